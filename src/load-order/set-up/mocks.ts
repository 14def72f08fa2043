// Test runners hoist `vi.mock` and `jest.mock` above the imports. A factory then runs as soon as the
// mocked module is first loaded, and finds only those imports that have loaded before.
import { mayLoad } from '../knowledge/behaviour.js';
import { append } from '../../base/multi-map.js';
import type { Node } from 'oxc-parser';

import { bindingsOf } from '../../base/model/clause.js';
import type { Entry, Hold, Source } from '../../base/model/model.js';
import { calleeName, declaredBy, forEachNode, namesIn, stringOf } from '../../base/parse/nodes.js';

interface Mock {
  source: string | undefined;
  offset: number;
  /** The top-level names that its factory may use. */
  names: ReadonlySet<string>;
}

const MOCK = /^(?:mock|unstable_mockModule|mockRequire)$/;

const TEST_RUNNERS = /^(?:vitest|@jest\/globals|@rstest\/core|bun:test)$/;

export interface MockCause {
  type: 'mock';
  offset: number;
}

export const mayMock = (text: string): boolean =>
  text.includes('ock') && /\.\s*(?:mock|unstable_mockModule|mockRequire)\s*[(<]/.test(text);

/** `isOwn` tells the sources that are the project's own, any of which may load the mocked module. */
export function mockHolds(
  code: Source,
  entries: readonly Entry[],
  isOwn: (source: string) => boolean,
): (Hold & { causes: () => MockCause[] })[] {
  const mocks = mayMock(code.text) ? mocksIn(code) : [];
  if (mocks.length === 0) return [];
  const mayTrigger = ({ source }: Entry): boolean =>
    isOwn(source) || mocks.some((mock) => mayLoad(source, mock.source));
  return entries.flatMap((above, index) => {
    const names = TEST_RUNNERS.test(above.source)
      ? []
      : bindingsOf(above).map(({ alias }) => alias);
    const mock = mocks.find((it) => names.some((name) => it.names.has(name)));
    if (!mock) return [];
    const causes = (): MockCause[] => [{ type: 'mock', offset: mock.offset }];
    const below = entries
      .slice(index + 1)
      .filter((it) => it.source !== above.source && mayTrigger(it));
    return below.map((entry) => ({ above, below: entry, causes }));
  });
}

function mocksIn(code: Source): Mock[] {
  // The linter's tree and our parser's are both ESTree.
  const body = code.ast.body as unknown as Node[];
  const declarations = declarationsIn(body);
  const mocks: Mock[] = [];
  for (const statement of body) {
    forEachNode(statement, (node) => {
      if (node.type !== 'CallExpression' || !MOCK.test(calleeName(node) ?? '')) return;
      const [target, factory] = node.arguments;
      if (!target || !factory) return;
      const names = namesIn(factory);
      for (const name of names) for (const it of declarations.get(name) ?? []) namesIn(it, names);
      const source = stringOf(target.type === 'ImportExpression' ? target.source : target);
      mocks.push({ source, offset: node.range?.[0] ?? node.start, names });
    });
  }
  return mocks;
}

function declarationsIn(body: readonly Node[]): Map<string, Node[]> {
  const declarations = new Map<string, Node[]>();
  const add = (id: Node | null, node: Node): void => {
    for (const name of declaredBy(id)) append(declarations, name, node);
  };
  for (const statement of body) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration')
      add(node.id, node);
    if (node?.type === 'VariableDeclaration')
      for (const { id, init } of node.declarations) if (init) add(id, init);
  }
  return declarations;
}
