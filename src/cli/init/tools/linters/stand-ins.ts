// A config that imports an uninstalled sorter cannot run. These stand in for the missing packages,
// with any rule that is asked for and with the presets that turn sorting on.
import Module, { createRequire, register } from 'node:module';

import type { JsonObject } from '../../../../base/json.js';
import { presetOf } from '../../../linter-configs/presets.js';
import { PACKAGES } from '../packages.js';

const NAMES = [...Object.values(PACKAGES), 'eslint-import-resolver-typescript'];
const FACTORY = 'eslint-plugin-lineup.stand-in';
const EXPORTS =
  'configs, flatConfigs, rules, importX, createNodeResolver, createTypeScriptImportResolver';

const RESOLVE_HOOK = `
export async function resolve(name, context, next) {
  try {
    return await next(name, context);
  } catch (error) {
    if (!${JSON.stringify(NAMES)}.includes(name)) throw error;
    const code = 'const it = globalThis[Symbol.for("${FACTORY}")]("' + name + '"); export default it; export const { ${EXPORTS} } = it;';
    return { url: 'data:text/javascript,' + encodeURIComponent(code), shortCircuit: true };
  }
}`;

export function standInForMissingPlugins(): void {
  const made = new Map<string, JsonObject>();
  const standIn = (name: string): JsonObject => {
    const plugin = made.get(name) ?? createPlugin(name);
    made.set(name, plugin);
    return plugin;
  };
  Object.assign(globalThis, { [Symbol.for(FACTORY)]: standIn });
  register(`data:text/javascript,${encodeURIComponent(RESOLVE_HOOK)}`);

  // On Node 20, hooks do not see `require`.
  const loader = Module as unknown as {
    _resolveFilename: (name: string, ...rest: unknown[]) => string;
  };
  const resolveFilename = loader._resolveFilename.bind(Module);
  loader._resolveFilename = (name, ...rest) => {
    try {
      return resolveFilename(name, ...rest);
    } catch (error) {
      if (!NAMES.includes(name)) throw error;
      const module = Object.assign(new Module(name), { exports: standIn(name), loaded: true });
      createRequire(import.meta.url).cache[name] = module;
      return name;
    }
  };
}

function createPlugin(name: string): JsonObject {
  const prefix = name.replace('eslint-plugin-', '');
  const anyRule = { meta: { schema: false }, create: (): object => ({}) };
  const presets = new Proxy(
    {},
    {
      get: (_, preset) => ({ plugins: { [prefix]: plugin }, ...presetOf(prefix, String(preset)) }),
    },
  );
  const plugin: JsonObject = {
    meta: { name },
    rules: new Proxy({}, { get: () => anyRule }),
    configs: presets,
    flatConfigs: presets,
    createNodeResolver: () => ({ name: 'node' }),
    createTypeScriptImportResolver: () => ({ name: 'typescript' }),
  };
  return Object.assign(plugin, { importX: plugin });
}
