// Finds the commands that run a sorter or a linter, and words our command to stand beside each.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

import { treeTest } from '../../../base/globs.js';
import type { Span } from '../../../base/model/model.js';
import { indentAt, lineEndingAt, startsLine } from '../../../base/text.js';
import { isInside } from '../../linter-configs/files.js';
import { PACKAGE } from '../../linter-configs/resolved.js';
import { spliced } from '../edit/splice.js';
import { PROGRAMS } from '../tools/index.js';
import { hasFlag, type Run } from '../tools/tool.js';
import type { Site } from './runner.js';
import { pipelinesIn, type Pipeline, type Word } from './shell.js';

export interface Call extends Run {
  /** Whose run it is. */
  tool: string;
  /** The program as it is called, which may be a wrapper. */
  program: string;
  args: string[];
  /** The files, folders, globs and variables that it works on. */
  paths: Word[];
  /** What stands before our name: `git diff | xargs npx`. */
  launcher: string;
  pipeline: Pipeline;
  /** It runs the tool through a package script. */
  via?: Span & {
    /** The script, if that is one plain command of the caller's own package. */
    command?: string;
    /** The caller's flags make it write where it would only check, or the reverse. */
    changesMode: boolean;
    /** The script names no files, so the caller's decide. */
    isOpen: boolean;
  };
  /** Where an earlier `cd` has led. */
  place?: string;
  /** It stands inside quotes, as under `sh -c`. */
  isNested?: boolean;
}

export type ScriptFinder = (name: string) => { text: string; isOwn: boolean } | undefined;

const MANAGER = /^(?:npm|pnpm|yarn|bun|node|turbo|nx|lerna)$/;
const LAUNCHER =
  /^(?:npx|pnpx|bunx|npm|pnpm|yarn|bun|exec|dlx|run|x|xargs|cross-env|env|time|dotenv|nx-cloud|record)$|^-|^\w+=/;
const NEEDLESS = /^(?:cross-env|env|time|dotenv)$|^\w+=/;
const NESTS = /^(?:(?:ba|z)?sh|concurrently|conc)$/;
const ACTION = /^(?:check|ci|fmt|fix|format|lint)$/;
const VARIABLE = /[$`]|^\{\w*\}$/;

/** `biome` for `./node_modules/.bin/biome` and for `@biomejs/biome@2`. */
const programIn = ({ value }: Word): string => basename(value).replace(/(?<=.)@.*|\.[cm]?js$/, '');

export const runsOurs = (command: string): boolean => /\blineup (?:check|fix)\b/.test(command);

export function callsIn(text: string, scriptNamed: ScriptFinder, offset = 0): Call[] {
  let place = '.';
  return pipelinesIn(text).flatMap((found) => {
    const [first, second] = found.commands[0] ?? [];
    if (first?.value === 'cd' && second && !VARIABLE.test(second.value))
      place = join(place, second.value);
    const here = place;
    if (found.after === ')') place = '.';
    const pipeline = { ...found, start: found.start + offset, end: found.end + offset };
    return found.commands.flatMap((words): Call | Call[] => {
      const pipe = text.slice(found.start, words[0]?.start);
      const call = directCall(words) ?? forwardedCall(words, scriptNamed, offset);
      if (call) return { ...call, launcher: pipe + call.launcher, pipeline, place: here };
      const quotes = words.some((it) => NESTS.test(programIn(it)))
        ? words.filter((it) => /^["']/.test(it.text))
        : [];
      return quotes
        .flatMap((it) => callsIn(it.text.slice(1, -1), scriptNamed, offset + it.start + 1))
        .map((it) => ({ ...it, isNested: true }));
    });
  });
}

function directCall(words: Word[]): Omit<Call, 'pipeline'> | undefined {
  for (const [at, word] of words.entries()) {
    const redirection = words.findIndex(
      ({ text }, index) => index > at && /^(?:[\d&]?>|<)/.test(text),
    );
    const rest = words
      .slice(at + 1, redirection < 0 ? undefined : redirection)
      .filter((it) => it.text !== '--');
    const [program, args] = [programIn(word), rest.map(({ value }) => value)];
    for (const { name: tool, runOf } of hasFlag(args, /^--(?:stdin|version|help)/)
      ? []
      : PROGRAMS) {
      const run = runOf?.(program, args);
      if (run)
        return {
          ...run,
          tool,
          program,
          args,
          paths: pathsAmong(rest, run),
          launcher: launcherOf(words.slice(0, at), word),
        };
    }
    // The word after a launcher's flag may be its value.
    if (
      !LAUNCHER.test(word.value) &&
      !/^-(?:-filter|-dir|-cwd|[CFIen])$/.test(words[at - 1]?.value ?? '')
    )
      break;
  }
  return undefined;
}

/** `npm run check -- --write` makes a script do something else than it does alone. */
function forwardedCall(
  words: Word[],
  scriptNamed: ScriptFinder,
  offset: number,
): Omit<Call, 'pipeline'> | undefined {
  if (!words[0] || !MANAGER.test(words[0].value)) return undefined;
  const at = words.findIndex(({ value }, index) => index > 0 && scriptNamed(value));
  const [name, dashes] = words.slice(at);
  const { text = '', isOwn } = scriptNamed(name?.value ?? '') ?? {};
  // The caller's arguments are added to the last command.
  const commands = pipelinesIn(text).flatMap((it) => it.commands);
  const script = commands.at(-1) ?? [];
  const [alone, whole] = [directCall(script), directCall([...script, ...words.slice(at + 1)])];
  if (!whole || !name) return undefined;
  const isPlain =
    isOwn &&
    commands.length === 1 &&
    script[0]?.text === whole.program &&
    words.slice(1, at).every((it) => /^(?:run|-s|--silent)$/.test(it.text));
  const via = {
    start: words[0].start + offset,
    end: (dashes?.text === '--' ? dashes : name).end + offset,
    command: isPlain ? text : undefined,
    changesMode: alone?.writes !== whole.writes,
    isOpen: !alone?.args.includes('--staged') && !alone?.paths.length,
  };
  // The script's own paths may start from another package's folder.
  return { ...whole, paths: whole.paths.filter((it) => words.includes(it)), launcher: '', via };
}

/** Whether a hook hands a script the staged files, which a command in that script would not get. */
export const narrows = ({ via, args, paths, isNested }: Call, { kind }: Site): boolean =>
  !!via?.isOpen &&
  ((kind === 'list' && !isNested) ||
    args.includes('--staged') ||
    paths.some(({ value }) => VARIABLE.test(value)));

/** The command line, with the script's own command in the place of its call. */
export function inlined({ command, kind }: Site, { via }: Call): string {
  const launcher = kind === 'script' || kind === 'list' ? '' : 'npx ';
  return via?.command ? spliced(command, via, launcher + via.command) : command;
}

/** A flag's value may be among them. Only the disk can tell. */
const pathsAmong = (words: Word[], { takesPath }: Run): Word[] =>
  words.filter(
    ({ value }, at) =>
      !/^[-!]/.test(value) &&
      (at > 0 || !ACTION.test(value)) &&
      !takesPath?.test(words[at - 1]?.value ?? ''),
  );

function launcherOf(words: Word[], program: Word): string {
  const text = words
    .filter(({ value }, at) => !NEEDLESS.test(value) && (at > 0 || value !== 'exec'))
    .map((it) => `${it.text} `)
    .join('');
  // These would fetch the newest release, rather than run the project's.
  return (
    text.replace(/(?:pnpx|(?:pnpm|yarn) dlx) /, 'npx ') +
    (/^.*\.bin\//.exec(program.text)?.[0] ?? '')
  );
}

/**
 * Our command for the same files, or nothing if none of `files` is among them.
 * `kind` is that of the site, and `start` is where it runs.
 */
export function commandBeside(
  call: Call,
  { kind }: Site,
  start: string,
  files: string[],
): string | undefined {
  const folder = resolve(start, call.place ?? '.');
  const isThere = ({ value }: Word): boolean =>
    VARIABLE.test(value) || /[*?{]/.test(value) || existsSync(resolve(folder, value));
  const covers = (value: string): boolean => {
    const path = resolve(folder, value);
    return (
      VARIABLE.test(value) ||
      files.some(existsSync(path) ? (it) => isInside(path, it) : treeTest(folder, [value]))
    );
  };
  const named = call.paths.filter(isThere);
  const paths = named.filter(({ value }) => covers(value));
  if (named.length > 0 ? paths.length === 0 : !covers('.')) return undefined;

  const getsFiles = kind === 'list' && !call.isNested;
  const isOnPath = kind === 'script' || kind === 'list';
  const launcher =
    isOnPath || /\b(?:npx|bunx|npm|pnpm|yarn|bun) |\.bin\//.test(call.launcher)
      ? call.launcher
      : `${call.launcher}npx `;
  // The short name is another package's, which these would fetch.
  const name = /\b(?:npx|bunx|x|npm exec)\b/.test(launcher) ? PACKAGE : 'lineup';
  const scope = getsFiles
    ? []
    : [...call.args.filter((it) => it === '--staged'), ...paths.map((it) => it.text)];
  return [launcher + name, call.writes ? 'fix' : 'check', ...scope].join(' ');
}

/** The command line, with ours before the call. */
export function chained(
  command: string,
  { pipeline, isNested }: Call,
  ours: string,
  kind: Site['kind'],
): string {
  const { start, end, before, after } = pipeline;
  const theirs = command.slice(start, end);
  // Under `sh -e`, a failure before `&&` would not stop the script.
  if (
    kind === 'strict' &&
    !isNested &&
    startsLine(command, start) &&
    after === '\n' &&
    !/^[&|!]/.test(before)
  )
    return spliced(
      command,
      pipeline,
      ours + lineEndingAt(command, start) + indentAt(command, start) + theirs,
    );
  return spliced(
    command,
    pipeline,
    /^(?:\|\||!)$/.test(before) ? `(${ours} && ${theirs})` : `${ours} && ${theirs}`,
  );
}
