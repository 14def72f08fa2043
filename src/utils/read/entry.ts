// One statement's facts. Anything that is not plainly an import gives no entry: it is code.
import type { TSESTree } from '@typescript-eslint/utils';

import type { Entry, Source } from '../../base/model/model.js';
import type { Config } from '../options/config.js';
import { readExport } from './exports.js';
import { readImport, readImportEquals } from './imports.js';
import { readRequire } from './requires.js';

export function readEntry(node: TSESTree.Node, code: Source, config: Config): Entry | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
      return readImport(node, code);
    case 'TSImportEqualsDeclaration':
      return readImportEquals(node, code);
    case 'VariableDeclaration':
      return config.requires && readRequire(node, code, config.requires.members);
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return config.exports && readExport(node, code);
    default:
      return undefined;
  }
}
