// The pipeline for one file: read -> classify -> arrange -> write.
import { MissingParser } from '../base/dependencies.js';
import type { Run, Source, Span } from '../base/model/model.js';
import { pathFrom } from '../base/path-from.js';
import { printable } from '../base/text.js';
import { GraphTooLarge, holdsAmong, type Importer } from '../load-order/holds.js';
import { UnreadableFile } from '../project/disk.js';
import { BrokenFile } from '../project/json-file.js';
import { NO_PROJECT, projectOf, type Project } from '../project/project.js';
import { kindsOf } from '../utils/classify/kinds.js';
import { placerFor } from '../utils/classify/placer.js';
import { stylesheetHolds } from '../utils/classify/stylesheets.js';
import type { Config } from '../utils/options/config.js';
import { isMisdecoded } from '../utils/read/encoding.js';
import { findLostPins } from '../utils/read/lost-pins.js';
import { isMdx } from '../utils/read/mdx.js';
import { findOwnDirectives } from '../utils/read/own-directives.js';
import { readRuns } from '../utils/read/runs.js';
import type { Problem } from '../utils/write/messages.js';
import { joinTouching } from '../utils/write/ranges.js';
import { restorePins } from '../utils/write/restore-pins.js';
import { checkChunks } from './check-chunks.js';
import { UnknownOrder, type FindHolds, type Holding } from './chunk-stages.js';
import { session } from './session.js';
import { refusal, type Verdict } from './verdict.js';

export type { Verdict };

/** With all that it takes to ask for its holds again. */
export type HeldChunk = Holding & { importer: Importer };

/** A file to check, and what its host knows of it. */
export interface Input {
  code: Source;
  ruleId: string;
  /** For a code block in Markdown, this names the block and `physicalFilename` the file. */
  filename: string;
  physicalFilename: string;
  cwd: string;
  /** Told of each chunk in which holds keep an import from its place. It costs nothing. */
  onHeld?: (chunk: HeldChunk) => void;
  /** Those holds are to come with their causes, which no cache keeps. */
  wantsCauses?: boolean;
  memo?: Importer['memo'];
  /** A linter's fix of another rule may have removed a disable comment since the last pass. */
  followsOtherFixes?: boolean;
  /** Where the unused names end. It takes scope analysis, which only a linter has. */
  findUnused?: (runs: readonly Run[], jsxFactories: readonly string[]) => Set<number>;
}

export function checkFile(input: Input, config: Config): Verdict[] {
  // In MDX, a heading would turn the imports under it into prose, and blank lines are syntax.
  const verdicts = checkImports(
    input,
    isMdx(input.filename) ? { ...config, headings: new Set(), blankLinesAfter: undefined } : config,
  );
  for (const span of findOwnDirectives(input.code, input.ruleId))
    verdicts.push(refusal(span, 'pinned', {}));
  return verdicts;
}

function checkImports(input: Input, config: Config): Verdict[] {
  const { code, filename, physicalFilename, ruleId, cwd } = input;
  const runs = readRuns(code, ruleId, config, filename);
  if (runs.length === 0) return [];

  const project = config.project ? projectOf(physicalFilename) : NO_PROJECT;
  if (project instanceof BrokenFile) {
    const data = {
      file: printable(pathFrom(cwd, project.path)),
      step: project.unreadable ? 'read' : 'parsed',
      reason: printable(project.message),
    };
    return [refusal((runs[0] as Run).entries[0] as Span, 'brokenProjectFile', data)];
  }

  const { text } = code;
  const unused = config.keepUnused && input.findUnused?.(runs, project.jsxFactories);
  const findHolds: FindHolds = (written, sorted) => {
    try {
      return holdsAmong(importerOf(input, runs, config, project), written, sorted);
    } catch (error) {
      if (error instanceof MissingParser || error instanceof GraphTooLarge)
        throw new UnknownOrder(error.message);
      if (error instanceof UnreadableFile) throw new UnknownOrder(error.sentence(cwd));
      throw error;
    }
  };
  const onHeld = (holding: Holding): void =>
    input.onHeld?.({ ...holding, importer: importerOf(input, runs, config, project) });
  const place = placerFor(config, project);
  const setting = { text, config, place, unused, findHolds, onHeld, cwd, path: physicalFilename };
  const lost = input.followsOtherFixes ? findLostPins(filename, runs, text) : [];
  const verdicts: Verdict[] =
    lost.length > 0 ? restorePins(lost, ruleId, text) : checkChunks(runs, setting);

  const first = verdicts.find(({ fix }) => fix);
  if (!first) return verdicts;
  if (isMisdecoded(text, filename, physicalFilename)) {
    const refused = refusal(first.problems[0] as Problem, 'invalidEncoding', {});
    return [...verdicts.filter(({ fix }) => !fix), refused];
  }
  const fixes = joinTouching(verdicts.map(({ fix }) => fix));
  return verdicts.map(({ problems }, index) => ({ problems, fix: fixes[index] }));
}

function importerOf(
  { code, filename, physicalFilename, wantsCauses = false, memo }: Input,
  runs: readonly Run[],
  config: Config,
  project: Project,
): Importer {
  // A code block in Markdown is no module of the project.
  const readsOthers = config.keepsLoadOrder && filename === physicalFilename;
  const isOwn = (source: string): boolean => {
    const kinds = kindsOf(source, config, project);
    return (
      kinds.includes('workspace') || !(kinds.includes('external') || kinds.includes('builtin'))
    );
  };
  const path = readsOthers ? physicalFilename : undefined;
  const entries = runs.flatMap((it) => it.entries);
  return {
    session,
    code,
    entries,
    path,
    isOwn,
    stylesheetHolds: (chunk) => stylesheetHolds(chunk, placerFor(config, project)),
    removes: config.keepUnused !== undefined,
    wantsCauses: wantsCauses || config.reportsHolds,
    memo,
  };
}
