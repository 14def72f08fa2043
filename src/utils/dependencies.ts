// `require` loads these faster than `import` does, and can wait until one is needed.
import { createRequire } from 'node:module';

import type * as Jsonc from 'jsonc-parser';
import type * as Minimatch from 'minimatch';

const require = createRequire(import.meta.url);

export const isCoreModule = require('is-core-module') as (name: string, node: string) => boolean;

export const loadJsonc = (): typeof Jsonc => require('jsonc-parser') as typeof Jsonc;

export const loadMinimatch = (): typeof Minimatch => require('minimatch') as typeof Minimatch;
