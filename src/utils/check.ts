// The pipeline for one file: read -> classify -> arrange -> write.
import { relative } from 'node:path';

import { arrange, type Arranging } from './arrange/arrange.js';
import { chunksOf, chunksWithoutPins, placeEntries } from './classify/chunks.js';
import { placerFor } from './classify/placer.js';
import type { Chunk, Fix, Run, Source, Span, Statement } from './model.js';
import type { Config } from './options/config.js';
import { BrokenFile } from './project/json-file.js';
import { NO_PROJECT, projectOf } from './project/project.js';
import { isMisdecoded } from './read/encoding.js';
import { readRuns } from './read/runs.js';
import { printable } from './text.js';
import { fixChunk } from './write/fix.js';
import type { Problem } from './write/messages.js';
import { findHeldImports } from './write/pins.js';
import { Printer } from './write/printer.js';
import { findProblems } from './write/problems.js';
import { joinTouching } from './write/ranges.js';

export interface Verdict {
  problems: Problem[];
  /** Shared by all the problems. */
  fix?: Fix;
}

interface File extends Omit<Arranging, 'measurer'> {
  text: string;
}

const MOST_IMPORTS = 50_000;

/** A file to check, and what its host knows of it. */
export interface Input {
  code: Source;
  ruleId: string;
  /** For a code block in Markdown, this names the block and `physicalFilename` the file. */
  filename: string;
  physicalFilename: string;
  cwd: string;
  /** Where the unused names end. It takes scope analysis, which only a linter has. */
  findUnused?: (runs: readonly Run[], jsxFactories: readonly string[]) => Set<number>;
}

export function checkFile(input: Input, config: Config): Verdict[] {
  const { code, filename, physicalFilename } = input;
  const runs = readRuns(code, input.ruleId, config);
  if (runs.length === 0) return [];

  const project = config.project ? projectOf(physicalFilename) : NO_PROJECT;
  if (project instanceof BrokenFile) {
    const data = {
      file: printable(relative(input.cwd, project.path)),
      reason: printable(project.message),
    };
    return [refusal((runs[0] as Run).entries[0] as Span, 'brokenProjectFile', data)];
  }

  const { text } = code;
  const unused = config.keepUnused && input.findUnused?.(runs, project.jsxFactories);
  const file: File = { text, config, place: placerFor(config, project), unused };
  const verdicts: Verdict[] = [];
  for (let index = 0; index < runs.length; index++) checkRun(runs[index] as Run, file, verdicts);

  const first = verdicts.find(({ fix }) => fix);
  if (!first) return verdicts;
  if (isMisdecoded(text, filename, physicalFilename)) {
    const refused = refusal(first.problems[0] as Problem, 'invalidEncoding', {});
    return [...verdicts.filter(({ fix }) => !fix), refused];
  }
  const fixes = joinTouching(verdicts.map(({ fix }) => fix));
  return verdicts.map(({ problems }, index) => ({ problems, fix: fixes[index] }));
}

function checkRun(run: Run, { text, config, place, unused }: File, verdicts: Verdict[]): void {
  const statements = placeEntries(run, place);
  const chunks = chunksOf(run, statements);
  for (let index = 0; index < chunks.length; index++) {
    const chunk = chunks[index] as Chunk;
    if (chunk.statements.length > MOST_IMPORTS) {
      verdicts.push(tooManyImports(chunk));
      continue;
    }
    const printer = new Printer(chunk, text, config.lineWidth);
    const arrangement = arrange(chunk, { config, place, measurer: printer, unused });
    const problems = findProblems(chunk, arrangement, text, config);
    if (problems.length > 0)
      verdicts.push({ problems, fix: fixChunk(chunk, arrangement, printer, config) });
  }

  const isOneChunk = chunks[0]?.statements === statements;
  if (isOneChunk) return;
  for (const chunk of chunksWithoutPins(run, statements)) {
    const measurer = new Printer(chunk, text, config.lineWidth);
    const arrangement = arrange(chunk, { config, place, measurer, unused });
    verdicts.push({ problems: findHeldImports(chunk, arrangement, config) });
  }
}

function tooManyImports({ statements }: Chunk): Verdict {
  const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  const data = { count: withCommas(statements.length), limit: withCommas(MOST_IMPORTS) };
  return refusal((statements[0] as Statement).entry, 'tooManyImports', data);
}

function refusal(
  { start, end }: Span,
  messageId: Problem['messageId'],
  data: Problem['data'],
): Verdict {
  return { problems: [{ start, end, messageId, data }] };
}
