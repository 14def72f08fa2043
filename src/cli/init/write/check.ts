// Whether the project works as planned with the files as they are now written.
import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';

import { pathFrom } from '../../../base/path-from.js';
import { DEFAULT_OPTIONS } from '../../../utils/options/defaults.js';
import type { Options } from '../../../utils/options/types.js';
import { reasonOf } from '../../linter-configs/files.js';
import { isInstalled, LINTERS, type LinterConfig } from '../../linter-configs/linter-config.js';
import { RULE } from '../../linter-configs/resolved.js';
import { readText } from '../find/read-source.js';
import type { Survey } from '../model.js';
import { prettier } from '../tools/prettier.js';
import type { Draft } from './draft.js';
import { formatWith, lint, type Message } from './programs.js';
import type { Transaction } from './transaction.js';

const MOST_LINTED = 50;

/** Throws unless each file gets the options that were planned for it, and the other rules that it had. */
export function compare(draft: Draft, after: Survey): void {
  const { cwd, styles, whole, survey: before, linters } = draft.project;
  const loadedBefore = (path: string): boolean =>
    !before.linters.some((it) => it.path === path && it.problem);
  const broken = after.linters.find((it) => it.problem && isInstalled(it) && loadedBefore(it.path));
  if (broken)
    throw new Error(
      `${pathFrom(cwd, broken.path)} does not load after the edit: ${broken.problem ?? ''}`,
    );
  const isAboutLinter = (note: string): boolean =>
    after.linters.some(({ path }) => note.includes(`${pathFrom(cwd, path)}:`));
  const fresh = after.notes.find((note) => !before.notes.includes(note) && !isAboutLinter(note));
  if (fresh) throw new Error(`After the edit: ${fresh}`);

  const same = (a?: Options, b?: Options): boolean =>
    !!a && isDeepStrictEqual({ ...DEFAULT_OPTIONS, ...a }, { ...DEFAULT_OPTIONS, ...b });
  for (const { paths, options } of draft.usesSettings ? whole.styles : styles) {
    for (const path of paths) {
      const [old, now] = [before.setups.get(path), after.setups.get(path)];
      if (!now) continue;
      const name = pathFrom(cwd, path);
      const { isIgnored } = linters.length > 0 ? (old ?? now) : now;
      const isDue = draft.adopted.has(path) && !isIgnored && !now.linter?.problem;
      if (
        ((isDue || draft.usesSettings) && !same(now.own?.options, options)) ||
        (isDue && !now.hasRule)
      )
        throw new Error(`After the edit, the config does not give ${name} the planned options.`);
      if (
        isDue &&
        linters.length > 0 &&
        !old?.linter?.problem &&
        now.otherRules !== old?.otherRules
      )
        throw new Error(`The edit would change which other rules apply to ${name}.`);
    }
  }
}

/** Gives a check that throws if Prettier, which could format a file before the edit, no longer can. */
export async function formatterCheck(
  { plugged, project }: Draft,
  { signal }: Transaction,
): Promise<() => Promise<void>> {
  const { cwd, whole } = project;
  const sample = whole.styles[0]?.paths.find((it) => existsSync(it));
  const works = async (path: string): Promise<boolean> =>
    (await formatWith([prettier], readText(path) || ';', path, cwd, signal)) !== undefined;
  const workedBefore = plugged.size > 0 && sample && (await works(sample));
  return async () => {
    if (workedBefore && !(await works(sample)))
      throw new Error(`With our plugin, Prettier cannot format ${pathFrom(cwd, sample)}.`);
  };
}

/** The linter fails with or without our edit, which is then no reason to take that back. */
export class AlreadyBroken extends Error {}

/**
 * Runs the linter on its config, on one file that it governs, and on those with renamed comments.
 * Gives nothing where it is not installed.
 */
export async function lintWith(
  config: LinterConfig,
  draft: Draft,
  after: Survey,
  transaction: Transaction,
): Promise<Message[] | undefined> {
  const isGoverned = (path: string): boolean => {
    const setup = after.setups.get(path);
    return setup?.linter?.top === config.path && !setup.isIgnored;
  };
  const [sample] =
    [...after.setups].find(
      ([path, { hasRule }]) =>
        hasRule && path !== config.path && isGoverned(path) && existsSync(path),
    ) ?? [];
  const files = [config.path, sample ?? [], draft.renamed]
    .flat()
    .filter(isGoverned)
    .slice(0, MOST_LINTED);
  if (files.length === 0) return isInstalled(config) ? [] : undefined;

  const failure = `${LINTERS[config.format]} fails with the new ${pathFrom(draft.project.cwd, config.path)}`;
  const { signal } = transaction;
  const messages = await lint(config, [...new Set(files)], signal).catch(async (error: unknown) => {
    const edited = [...draft.texts.keys()].map((path) => [path, readText(path)] as const);
    transaction.restore();
    const earlier =
      existsSync(config.path) &&
      (await lint(config, files.slice(0, 2), signal).then(() => undefined, reasonOf));
    if (!earlier) throw new Error(`${failure}: ${reasonOf(error)}`, { cause: error });
    for (const [path, text] of edited) transaction.write(path, text);
    throw new AlreadyBroken(earlier.slice(0, 200));
  });
  const ids = [RULE, ...[...draft.turnedOff].flatMap(({ ruleIds }) => ruleIds)];
  const fault = messages?.find(
    ({ text, ruleId }) =>
      text.startsWith('Error running JS plugin') ||
      (text.startsWith('Definition for rule') && ids.includes(ruleId)),
  );
  if (fault) throw new Error(`${failure}: ${fault.text}`);
  return messages;
}
