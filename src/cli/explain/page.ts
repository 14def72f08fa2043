// A summary -> one page of text: each cycle with its cuts, and then the few causes that are left.
import { counted, printable, quote, withCommas } from '../../base/text.js';
import type { Step } from './cuts/steps.js';
import type { Finding } from './findings.js';
import { listOf, shortened } from './phrases.js';
import type { Cut, Cycle, Placed, Summary } from './summary.js';
import type { Unresolved } from './warnings.js';

const MOST_CUTS = 5;
/** Of one step, where each line says something new, and where all take the same from one file. */
const MOST_IMPORTS = 20;
const MOST_ALIKE = 5;
const [FEWEST_CAUSES, MOST_CAUSES] = [3, 6];
const MOST_UNRESOLVED = 5;
const LONGEST_CODE = 110;
/** Of a longer chain, only the ends are told. */
const MOST_LINKS = 6;

const indented = (lines: readonly string[]): string[] => lines.map((it) => it && `  ${it}`);
const freedBy = (cuts: readonly Cut[]): number => cuts.flatMap(({ freed }) => freed).length;

export function asText(summary: Summary): string {
  const { checked, held, cuts, cycles, causesAfterCuts: causes, unresolved } = summary;
  const [shownCuts, laterCuts] = [cuts.slice(0, MOST_CUTS), cuts.slice(MOST_CUTS)];
  const shown = causesThatMatter(causes);
  const holds = cuts.length > 0 ? 'still holds' : 'holds';
  const tellCauses = (cycle: number | null): string[] =>
    shown.filter((it) => it.cycle === cycle).flatMap((it) => ['', ...tellCause(it, holds)]);

  const lines = [`${counted(checked, 'file')} checked, ${withCommas(held)} held.`];
  if (held > 0)
    lines.push(
      'A held file keeps an import out of its sorted place, since the load order may matter.',
    );
  if (cuts.length > 0)
    lines.push(
      `${counted(cuts.length, 'cut')} would free ${withCommas(freedBy(cuts))} of the held files. A cut takes imports out of a cycle${cuts.length > 1 ? ', and is counted with those before it made' : ''}.`,
    );
  for (const [index, cycle] of cycles.entries()) {
    const own = [
      ...shownCuts.flatMap((it, at) => (it.cycle === index ? ['', ...tellCut(it, at + 1)] : [])),
      ...tellCauses(index),
    ];
    const isCut = shownCuts.some((it) => it.cycle === index);
    const example = isCut ? summary.causes.find((it) => it.cycle === index) : undefined;
    if (own.length > 0) lines.push('', ...tellCycle(cycle, example), ...indented(own));
  }
  const others = tellCauses(null);
  if (others.length > 0)
    lines.push(
      '',
      `Outside of cycles${cuts.length > 0 ? ', after the cuts' : ''}:`,
      ...indented(others),
    );

  if (shown.some(({ certain }) => !certain))
    lines.push(
      '',
      'To see all that holds one file, run explain on it. If none of that matters, sort its imports by hand: a sorted file is never held.',
    );

  const rest = [
    ...(laterCuts.length > 0
      ? [`${counted(laterCuts.length, 'more cut')}, freeing ${counted(freedBy(laterCuts), 'file')}`]
      : []),
    ...(causes.length > shown.length ? [counted(causes.length - shown.length, 'more cause')] : []),
  ];
  if (rest.length > 0)
    lines.push('', `Not shown: ${rest.join(', and ')}. --format json lists all.`);
  if (unresolved.length > 0) lines.push('', ...tellUnresolved(unresolved));
  return `${lines.map(printable).join('\n')}\n`;
}

/** Each in turn holds most of the files that no earlier one does. A few more may hold the same files in another way. */
export function causesThatMatter<Cause extends Placed<Finding>>(all: readonly Cause[]): Cause[] {
  const chosen = new Set<Cause>();
  const covered = new Set<string>();
  while (chosen.size < MOST_CAUSES) {
    const gains = all.map(({ held }) => held.filter((it) => !covered.has(it)).length);
    const most = gains.reduce((a, b) => Math.max(a, b), 0);
    const best = most > 0 && all[gains.indexOf(most)];
    if (!best) break;
    chosen.add(best);
    for (const it of best.held) covered.add(it);
  }
  const linesOf = ({ file, line, alsoLines }: Cause): string[] =>
    [line, ...alsoLines].map((it) => `${it} ${file}`);
  const isTold = (cause: Cause): boolean =>
    [...chosen].flatMap(linesOf).some((it) => linesOf(cause).includes(it));
  for (const it of all) if (chosen.size < FEWEST_CAUSES && !isTold(it)) chosen.add(it);
  return all.filter((it) => chosen.has(it));
}

export const chainOf = (chain: readonly string[]): string[] =>
  chain.length > MOST_LINKS
    ? [...chain.slice(0, 3), `${chain.length - 5} more`, ...chain.slice(-2)]
    : [...chain];

function tellCycle({ members, held }: Cycle, example: Finding | undefined): string[] {
  const names = members.length <= 3 ? listOf(members) : counted(members.length, 'module');
  return [
    `A cycle of ${names} holds ${counted(held.length, 'file')}.`,
    ...(example
      ? [
          `Its order matters because ${example.file}:${example.line} ${example.what.join(', and ')}.`,
        ]
      : []),
  ];
}

function tellCut({ imports, freed, steps }: Cut, number: number): string[] {
  return [
    `Cut ${number}: take out ${counted(imports.length, 'import')}, and ${counted(freed.length, 'file')} would sort.`,
    ...indented(steps.flatMap(tellStep)),
  ];
}

function tellStep({ advice, imports }: Step): string[] {
  const takes = imports.map(({ names, from }) =>
    names.length > 0 ? `takes ${listOf(names)} from ${from}` : `loads ${from}`,
  );
  const most = new Set(takes).size === 1 ? MOST_ALIKE : MOST_IMPORTS;
  const lines = imports.map(({ file, line }, index) => `${file}:${line} ${takes[index] ?? ''}`);
  if (lines.length > most + 1)
    lines.splice(most, Infinity, `and ${lines.length - most} more, which --format json lists`);
  return [advice, ...indented(lines)];
}

function tellCause(finding: Finding, holds: string): string[] {
  const { kind, file, line, code, alsoLines, what, chain, doubt, advice, held } = finding;
  const [first = '', ...rest] = what;
  const lines = `${alsoLines.length > 1 ? 'do lines' : 'does line'} ${listOf(alsoLines.map(String), 10)}`;
  return [
    `${file}:${line} ${holds} ${held.length > 2 ? counted(held.length, 'file') : listOf(held)}.`,
    ...indented([
      ...(code ? [`> ${shortened(code.replaceAll('\t', ' '), LONGEST_CODE)}`] : []),
      `It ${first}.${alsoLines.length > 0 ? ` So ${lines}.` : ''}`,
      ...rest.map((it) => `And ${it}.`),
      ...(kind === 'cycle' ? [`Cycle: ${chainOf(chain).join(' -> ')}`] : []),
      doubt === null
        ? 'The order is certain to matter.'
        : `The order may matter. Not certain: ${doubt}.`,
      `Change: ${advice}`,
    ]),
  ];
}

function tellUnresolved(unresolved: readonly Unresolved[]): string[] {
  const lines = unresolved.map(({ source, files }) => `${quote(source)} in ${listOf(files, 2)}`);
  if (lines.length > MOST_UNRESOLVED + 1)
    lines.splice(
      MOST_UNRESOLVED,
      Infinity,
      `and ${withCommas(lines.length - MOST_UNRESOLVED)} more, which --format json lists`,
    );
  return [
    "These sources look like the project's own, but lead to no file. They are sorted without regard to their load order.",
    ...indented(lines),
  ];
}
