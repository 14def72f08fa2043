// Names each check of the order that would end in silence, and that no edit of ours can keep.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

import { pathFrom } from '../../../base/path-from.js';
import { foldersUp, isInside, versionOf } from '../../linter-configs/files.js';
import { LINTERS } from '../../linter-configs/linter-config.js';
import { PACKAGE } from '../../linter-configs/resolved.js';
import { readText } from '../find/read-source.js';
import type { Call } from '../runners/calls.js';
import { Runs } from '../runners/index.js';
import { filesNamed } from '../runners/runner.js';
import { toolNamed } from '../tools/index.js';
import { PACKAGES } from '../tools/packages.js';
import { Draft } from './draft.js';

export const gateSteps = (draft: Draft, runs: Runs): string[] => [
  ...oldNames(draft, runs),
  ...otherConfigs(draft, runs),
  ...unreached(draft, runs),
];

/** A command line can name the old sorter itself, as `prettier --plugin` does. */
function oldNames({ turnedOff }: Draft, runs: Runs): string[] {
  const names = [...turnedOff].flatMap(({ tool, ruleIds }) =>
    [PACKAGES[tool] ?? [], ruleIds].flat(),
  );
  return runs.all.flatMap(({ site, label }) => {
    const name = names.find((it) => site.command.includes(it));
    return name
      ? `${label} still names ${name}. In its place, run: npx ${PACKAGE} check (or fix)`
      : [];
  });
}

const configOf = ({ args }: Call, folder: string): string | undefined => {
  const words = args.flatMap((it) => it.split(/(?<=^--config)=/));
  const name = words.find((_, at) => /^(?:-c|--config)$/.test(words[at - 1] ?? ''));
  return name && resolve(folder, name);
};

/** The runs of a linter that will not read the config which has our rule. */
function otherConfigs({ switched, project }: Draft, runs: Runs): string[] {
  const { cwd, survey } = project;
  const configs = [...switched, ...survey.linters].map(({ path }) => path);
  return [...new Set(switched.map(({ format }) => LINTERS[format]))].flatMap((linter) =>
    runs.of(linter).flatMap(({ call, folder, label }) => {
      const config = configOf(call, folder);
      if (config && !configs.includes(config) && existsSync(config))
        return `${label} runs ${linter} with ${pathFrom(cwd, config)}, which init does not edit. Turn off any sorter there, and before it, add: lineup check`;
      if (call.program !== 'next') return [];
      const [major = 15] = versionOf('next', folder) ?? [];
      const isFlat = switched.some(
        ({ format, path }) => format === 'flat' && isInside(dirname(path), folder),
      );
      const reason =
        major > 15 ? `is gone from Next ${major}` : 'reads no flat config before Next 15';
      return major > 15 || (major < 15 && isFlat)
        ? `In ${label}, next lint ${reason}, so it will not check the order. In its place, write: eslint .`
        : [];
    }),
  );
}

/** Where the rule alone is to sort, it does so only where something runs the linter. */
function unreached(draft: Draft, runs: Runs): string[] {
  const { cwd, styles, survey, unlinted, sorters } = draft.project;
  const [config] = draft.switched;
  const old = [...draft.turnedOff].find((it) => !draft.replaced.has(it));
  if (!config || draft.runsCommand || draft.plugged.size > 0) return [];
  if (!old && (sorters.length > 0 || draft.adopted.size === 0)) return [];

  const linter = LINTERS[config.format];
  const own = runs.of(linter);
  const targets = own.flatMap(({ call, folder }) => {
    // A glob counts for the whole folder that it starts from.
    const named = call.paths
      .map(({ value }) => resolve(folder, value.replace(/[^/]*[*?{[$].*/, '')))
      .filter((it) => existsSync(it));
    return named.length > 0 ? named : [folder];
  });
  const missed = styles
    .flatMap(({ paths }) => paths)
    // Where a script leaves out some files, only those that were sorted lose anything.
    .filter(
      (path) =>
        survey.setups.get(path)?.sorters.length && !targets.some((it) => isInside(it, path)),
    );
  const where =
    own.length > 0 && missed[0]
      ? ` on ${missed.length} of the files, such as ${pathFrom(cwd, missed[0])}`
      : '';
  const since = old ? `once ${old.tool} stops sorting, ` : '';
  const steps = [];
  if (own.length === 0 || where)
    steps.push(
      `No script runs ${linter}${where}, so ${since}nothing checks the order. Add "lint:imports": "lineup check" to the scripts in package.json, and run it in CI.`,
    );
  if (unlinted[0] && !draft.usesSettings)
    steps.push(
      `No linter checks ${unlinted.length} of the files that the old sorter covers, such as ${pathFrom(cwd, unlinted[0])}. To keep them sorted, make a linter's config cover them.`,
    );
  return steps;
}

const ON_SAVE = {
  eslint: 'source.fixAll.eslint',
  xo: 'source.fixAll.xo',
  oxlint: 'source.fixAll.oxc',
};

/** The editor settings by which something sorted on save. */
export function editorSteps(draft: Draft): string[] {
  const { cwd } = draft.project;
  const stopped = [...draft.turnedOff].filter((it) => !draft.replaced.has(it));
  const [config] = draft.switched;
  const action = config && ON_SAVE[LINTERS[config.format]];
  const folders = new Set([...foldersUp(cwd), ...stopped.map(({ place }) => dirname(place))]);
  return [...folders]
    .flatMap(filesNamed('.vscode/settings.json', '.zed/settings.json'))
    .flatMap((path) => {
      const name = pathFrom(cwd, path);
      const text = readText(path).replace(/^\s*\/\/.*|"[^"\n]*":\s*(?:false|"never")/gm, '');
      const steps =
        /"source\.(?:organize|sort)Imports(?:\.ts)?"/.test(text) &&
        (draft.adopted.size > 0 || draft.turnedOff.size > 0)
          ? [
              `In ${name}, remove "source.organizeImports": the editor's own order would undo ours on each save.`,
            ]
          : [];
      const old = stopped.find(({ carrier }) => toolNamed(carrier)?.onSave?.test(text));
      if (!old || (action && (text.includes(action) || text.includes('"source.fixAll"'))))
        return steps;
      const isZed = name.includes('.zed');
      const command = isZed
        ? `put first in "formatter": { "external": { "command": "npx", "arguments": ["${PACKAGE}", "fix", "--stdin-filepath", "{buffer_path}"] } }`
        : `install the extension Run on Save, and add: "emeraldwalk.runonsave": { "commands": [{ "cmd": "npx ${PACKAGE} fix \\"\${file}\\"" }] }`;
      const rule = isZed
        ? `add to "code_actions_on_format": "${action}": true`
        : `add to "editor.codeActionsOnSave": "${action}": "explicit"`;
      return [
        ...steps,
        `In ${name}, ${old.carrier} no longer sorts on save. For that, ${action ? rule : command}`,
      ];
    });
}
