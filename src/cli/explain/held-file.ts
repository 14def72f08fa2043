// What is kept of a held file until all files are checked.
import type { Entry, Source } from '../../base/model/model.js';
import type { Cause, CausedHold } from '../../load-order/holds.js';
import { mayMock } from '../../load-order/set-up/mocks.js';
import type { HeldChunk } from '../../pipeline/check.js';
import { realPathOf, resolveSources } from '../../project/resolve.js';
import type { Checked } from './check.js';

export interface HeldFile {
  path: string;
  text: string;
  chunks: HeldChunk[];
}

export function heldFileOf({ path, code: { text }, chunks }: Checked): HeldFile {
  const kept = chunks.map(({ importer, holds, ...orders }) => ({
    ...orders,
    importer: { ...importer, code: withoutTree(importer.code) },
    holds: holds.map(withCauses),
  }));
  return { path, text, chunks: kept };
}

/** Thousands of trees would fill the memory, and only the holds for a mock need one. */
function withoutTree(code: Source): Source {
  if (mayMock(code.text)) return code;
  const ast = { type: 'Program', body: [] } as unknown as Source['ast'];
  return { text: code.text, ast, getAllComments: () => [] };
}

/** A hold works out its causes each time that it is asked. This one does so once. */
export function withCauses(hold: CausedHold): CausedHold {
  let causes: Cause[] | undefined;
  return { ...hold, causes: () => (causes ??= [...hold.causes()]) };
}

const isRequire = ({ syntax }: Entry): boolean =>
  syntax === 'require' || syntax === 'import-equals';

export const pathsOf = (entry: Entry, real: string): readonly string[] =>
  resolveSources(entry.source, real, isRequire(entry));

/** The file itself, and what its held chunks load. */
export function pathsIn({ path, chunks }: HeldFile): string[] {
  const real = realPathOf(path);
  const entries = chunks.flatMap(({ written }) => written).filter(({ kind }) => kind === 'value');
  return [real, ...entries.flatMap((it) => pathsOf(it, real))];
}
