// A summary -> a Mermaid diagram of the best cuts, and of the causes that matter.
import { counted, printable, withCommas } from '../../base/text.js';
import type { Finding } from './findings.js';
import { causesThatMatter, chainOf } from './page.js';
import { listOf } from './phrases.js';
import type { Cut, Summary } from './summary.js';

const MOST_DRAWN = 5;
const MOST_ARROWS = 8;

/** In a label, Mermaid reads `#35;` as a character, and nothing else that is left here as syntax. */
const label = (text: string): string =>
  `"${printable(text).replace(/[^\p{L}\p{N} ./,_-]/gu, (it) => `#${it.codePointAt(0) ?? 0};`)}"`;

export function asMermaid(summary: Summary): string {
  const { checked, held, cuts, causesAfterCuts } = summary;
  // One cause shows why each cycle with a cut matters. The others are those that the cuts leave.
  const reasons = [...new Set(cuts.slice(0, MOST_DRAWN).map(({ cycle }) => cycle))].flatMap(
    (cycle) => summary.causes.find((it) => it.cycle === cycle) ?? [],
  );
  const causes = [...reasons, ...causesThatMatter(causesAfterCuts).slice(0, MOST_DRAWN)];
  const lines = [
    'flowchart LR',
    `  total[${label(`${counted(checked, 'file')} checked, ${withCommas(held)} held`)}]`,
    ...cuts.slice(0, MOST_DRAWN).flatMap(drawCut),
    ...causes.flatMap(drawCause),
  ];
  return `${lines.join('\n')}\n`;
}

function drawCut({ steps, freed }: Cut, index: number): string[] {
  const imports = steps.flatMap((it) => it.imports);
  const targets = [...new Set(imports.map(({ from }) => from))];
  const title = `Cut ${index + 1}. Without ${counted(imports.length, 'import')}, ${counted(freed.length, 'file')} would sort`;
  const arrows = imports.slice(0, MOST_ARROWS).map(({ file, line, names, from }, at) => {
    const target = `cut${index}t${targets.indexOf(from)}[${label(from)}]`;
    const what = label(`cut ${listOf(names, 3)}`.trim());
    return `    cut${index}n${at}[${label(`${file}, line ${line}`)}] --x|${what}| ${target}`;
  });
  if (imports.length > MOST_ARROWS)
    arrows.push(`    cut${index}more[${label(`and ${imports.length - MOST_ARROWS} more`)}]`);
  return [`  subgraph cut${index}[${label(title)}]`, ...arrows, '  end'];
}

function drawCause(
  { kind, file, line, chain, what, held, certain }: Finding,
  index: number,
): string[] {
  const files = chainOf(chain).slice(1, kind === 'cycle' ? -1 : undefined);
  const shown = kind === 'cycle' || files.length > 0 ? files : what.slice(-1);
  const id = (place: number): string => `c${index}n${place}`;
  const first = `${certain ? '==>' : '-.->'}|${kind === 'cycle' ? 'uses while loading' : 'sets up'}|`;
  return [
    `  subgraph c${index}[${label(`${index + 1}. ${kind}, holds ${counted(held.length, 'file')}`)}]`,
    `    ${id(0)}[[${label(`${file}, line ${line}`)}]]`,
    ...shown.map(
      (name, at) => `    ${id(at)} ${at === 0 ? first : '-->'} ${id(at + 1)}[${label(name)}]`,
    ),
    ...(kind === 'cycle' ? [`    ${id(shown.length)} --> ${id(0)}`] : []),
    '  end',
  ];
}
