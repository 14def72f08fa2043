// The `with { type: 'json' }` of an import or a re-export.
import type { TSESTree } from '@typescript-eslint/utils';

import type { Entry } from '../../base/model/model.js';
import { isDataType } from '../../base/module-names.js';
import { nameOf, readSpecifier, tokensIn } from './entry-parts.js';

/** Older parsers know only `assertions`. */
interface Attributed {
  attributes?: TSESTree.ImportAttribute[];
  assertions?: TSESTree.ImportAttribute[];
}

export function readAttributes(
  entry: Entry,
  node: Attributed,
  sourceEnd: number,
  text: string,
): void {
  if (entry.end <= sourceEnd + ';'.length) return;
  const [token] = tokensIn(text, sourceEnd, entry.end);
  const keyword = token && text.slice(token.start, token.end);
  if (keyword !== 'with' && keyword !== 'assert') return;

  const isOlder = keyword === 'assert' && !node.attributes?.length;
  const attributes = (isOlder ? node.assertions : node.attributes) ?? [];
  const pairs = attributes.map(
    ({ key, value }) => `${nameOf(key)}: ${JSON.stringify(value.value)}`,
  );
  entry.variant += ` ${keyword} { ${pairs.sort().join(', ')} }`;
  entry.isInert ||= attributes.some(
    (it) => nameOf(it.key) === 'type' && isDataType(it.value.value),
  );

  const hasComment = text
    .slice(sourceEnd, entry.end)
    .replace(/"[^"]*"|'[^']*'/g, '')
    .includes('/');
  if (!hasComment) entry.attributes = attributes.map((it) => readSpecifier(it, it.key, it.key));
}
