// Runs a generated program from one of its modules. ES modules need --experimental-vm-modules.
import vm from 'node:vm';

const PACKAGE = {
  mjs: "export const packaged = 'packaged';",
  cjs: "exports.packaged = 'packaged';",
};

const context = vm.createContext();
const reset = vm.runInContext(
  `(record) => {
    delete globalThis.zoo;
    delete Array.prototype.zoo;
    Object.assign(globalThis, { record, process: { env: {} } });
    return () => [process.env.ZOO, process.env.PARK, globalThis.zoo, [].zoo];
  }`,
  context,
);

/** Gives the values that the modules got, or nothing if the program threw. */
export async function execute(files, entry) {
  const values = {};
  const state = reset((name, value) => (values[name] = value));
  const extension = entry.split('.').at(-1);
  const load = extension === 'cjs' ? loadCommonJs : loadModules;
  try {
    for (const [file, exported] of await load({ ...files, pkg: PACKAGE[extension] }, entry)) {
      for (const name of Object.keys(exported))
        values[`${file} ${name}`] = plainValue(exported[name]);
    }
  } catch (error) {
    if (error.name === 'SyntaxError') throw error;
    return undefined;
  }
  return JSON.stringify([Object.entries(values).sort(), state()]);
}

const plainValue = (value) => (typeof value === 'string' ? value : (value?.text ?? typeof value));

async function loadModules(files, entry) {
  const modules = new Map();
  const moduleAt = (file) => {
    if (!modules.has(file)) modules.set(file, new vm.SourceTextModule(files[file], { context }));
    return modules.get(file);
  };
  await moduleAt(entry).link(moduleAt);
  await moduleAt(entry).evaluate();
  return [...modules].map(([file, { namespace }]) => [file, namespace]);
}

function loadCommonJs(files, entry) {
  const modules = new Map();
  const require = (file) => {
    if (!modules.has(file)) {
      const module = { exports: {} };
      modules.set(file, module);
      const run = vm.compileFunction(files[file], ['exports', 'require', 'module'], {
        parsingContext: context,
      });
      run(module.exports, require, module);
    }
    return modules.get(file).exports;
  };
  require(entry);
  return [...modules].map(([file, { exports }]) => [file, exports]);
}
