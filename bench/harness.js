// Runs a contender under ESLint 9, the newest that all of them support, with a clock on its rules.
import { loadPlugin } from '../tests/peers/plugins.js';
import { languageOf, languageOptionsFor, requireForEslint9 } from '../tests/support/languages.js';
import { CONTENDERS } from './contenders.js';

const EMPTY = { rules: { empty: { create: () => ({ Program() {} }) } } };

/** `around` wraps `create` and every listener. Reports, and so fixes, are made inside those. */
export async function configFor(name, around) {
  const { plugin: pluginName, rules: used } = CONTENDERS[name];
  const { rules } = pluginName ? await loadPlugin(pluginName) : EMPTY;
  const wrap = ({ meta, create, ...rest }) => ({
    meta,
    create(context) {
      const listeners = around(create.bind({ meta, ...rest }))(context);
      return Object.fromEntries(
        Object.entries(listeners).map(([key, listener]) => [key, listener && around(listener)]),
      );
    },
  });
  const names = Object.keys(used);
  return [
    ...['js', 'ts', 'tsx'].map((extension) => ({
      files: [`**/*.${extension}`],
      languageOptions: languageOptionsFor(languageOf(extension)),
    })),
    {
      linterOptions: { noInlineConfig: true },
      plugins: {
        bench: {
          rules: Object.fromEntries(names.map((it) => [it, around ? wrap(rules[it]) : rules[it]])),
        },
      },
      rules: Object.fromEntries(names.map((it) => [`bench/${it}`, ['error', ...used[it]]])),
    },
  ];
}

export async function timedLinter(name, cwd) {
  let elapsed = 0;
  const config = await configFor(name, (action) => (argument) => {
    const start = performance.now();
    const result = action(argument);
    elapsed += performance.now() - start;
    return result;
  });
  const linter = new (requireForEslint9('eslint').Linter)({ cwd });
  return {
    linter,
    verify: (code, file) =>
      linter.verify(code, config, file).filter(({ ruleId }) => ruleId?.startsWith('bench/')),
    /** The milliseconds spent inside the rules since the last call. */
    lap() {
      const total = elapsed;
      elapsed = 0;
      return total;
    },
  };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
