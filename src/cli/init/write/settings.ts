// .lineuprc.json, which holds the options where anything but a linter sorts.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

import { pathFrom } from '../../../base/path-from.js';
import { SETTINGS_FILE } from '../../../settings/settings.js';
import { DEFAULT_OPTIONS } from '../../../utils/options/defaults.js';
import type { Options } from '../../../utils/options/types.js';
import { foldersUp, isInside } from '../../linter-configs/files.js';
import { linesOf } from '../../linter-configs/patterns.js';
import { PACKAGE } from '../../linter-configs/resolved.js';
import { JSON_STYLE, print, styleOf } from '../edit/print.js';
import { entriesOf } from '../entries.js';
import type { Project } from '../project.js';
import { Draft } from './draft.js';

const SCHEMA = `node_modules/${PACKAGE}/dist/lineuprc.schema.json`;

export const hasSettings = ({ survey, cwd }: Project): boolean =>
  [...survey.setups.values()].some(({ settings }) => settings && isInside(dirname(settings), cwd));

/** Here a glob that matches a folder takes in all that is below it. */
const forFilesAlone = (glob: string): string => glob.replace(/\/\*$/, '/*.*');

export function settingsText({ whole, cwd }: Project): string {
  const entries = entriesOf(whole, cwd, cwd);
  const [first, ...others] = entries;
  const main = first?.options ?? {};
  // An override inherits each option that it does not set.
  const defaults = Object.entries(DEFAULT_OPTIONS).filter(([key]) => key in main);
  const overrides = others
    .filter(({ options }) => !isDeepStrictEqual(options, main))
    .map(({ files, options }) => ({
      files: files?.map(forFilesAlone),
      ...Object.fromEntries(
        Object.entries({ ...Object.fromEntries(defaults), ...options }).filter(
          ([key, value]) => !isDeepStrictEqual(value, main[key as keyof Options]),
        ),
      ),
    }));
  const ignores = [...new Set(entries.flatMap((it) => it.ignores ?? []))].map(forFilesAlone);
  const schema = foldersUp(cwd)
    .map((it) => join(it, SCHEMA))
    .find((it) => existsSync(it));
  const settings = {
    ...(schema && { $schema: pathFrom(cwd, schema).replace(/^(?!\.)/, './') }),
    ...main,
    ...(ignores.length > 0 && { ignores }),
    ...(overrides.length > 0 && { overrides }),
  };
  const { indent } = styleOf(linesOf(cwd, 'package.json').join('\n'), true);
  return `${print(settings, { ...JSON_STYLE, indent, width: 80 }, '', 80)}\n`;
}

export function writeSettings(draft: Draft): void {
  const { project } = draft;
  if (draft.usesSettings && !hasSettings(project))
    draft.keep(
      { path: join(project.cwd, SETTINGS_FILE), text: settingsText(project) },
      'the options',
    );
}
