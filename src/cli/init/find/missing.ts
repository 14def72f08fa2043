// The packages for want of which a config does not load.

import { packageNameOf } from '../../../base/module-names.js';
import { fullConfigName } from '../../linter-configs/eslintrc.js';

const NOT_FOUND = /Cannot find (?:package|module) '(@?\w[^':]*)'/;
const SHARED = /(?:the shared config |Failed to load config ")(@?\w[^\s"]*)/;
const OF_PRETTIER = /the Prettier config "(@?\w[^"]*)" is not installed/;

export function missingPackageIn(reason: string): string | undefined {
  const source = (NOT_FOUND.exec(reason) ?? OF_PRETTIER.exec(reason))?.[1];
  if (source) return packageNameOf(source);
  const shared = /not installed|Failed to load/.test(reason) && SHARED.exec(reason)?.[1];
  return shared ? packageNameOf(fullConfigName(shared)) : undefined;
}
