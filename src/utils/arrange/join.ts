import type { Attached, Statement } from '../../base/model/model.js';

/** One statement with the bindings and comments of all the members, in the place of the first. */
export function joinStatements(members: readonly [Statement, ...Statement[]]): Statement {
  const [host] = members;
  const written = members.toSorted((a, b) => a.entry.start - b.entry.start);
  const braces = written.flatMap(({ braceComments }) => braceComments ?? []);
  return {
    ...host,
    defaultBinding: written.find((it) => it.defaultBinding)?.defaultBinding,
    namespaceBinding: written.find((it) => it.namespaceBinding)?.namespaceBinding,
    specifiers: written.flatMap(({ kind, specifiers }) =>
      kind === host.kind ? specifiers : specifiers.map((specifier) => ({ ...specifier, kind })),
    ),
    parts: written.flatMap(({ parts, entry }) => parts ?? entry),
    comments: joinComments(written.map(({ comments }) => comments)),
    braceComments:
      braces.length > 0
        ? {
            opening: braces.flatMap(({ opening }) => opening),
            closing: braces.flatMap(({ closing }) => closing),
          }
        : undefined,
  };
}

/** A line ends at its first `//` comment, so those that would follow it go above. */
export function joinComments(all: Attached[]): Attached {
  const after = all.flatMap((comments) => comments.after);
  const room = after.findIndex(({ isLine }) => isLine) + 1 || after.length;
  return {
    above: [...all.flatMap((comments) => comments.above), ...after.slice(room)],
    before: all.flatMap((comments) => comments.before),
    after: after.slice(0, room),
  };
}
