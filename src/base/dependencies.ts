// `require` loads these faster than `import` does, and can wait until one is needed.
import type * as Crypto from 'node:crypto';
import { createRequire } from 'node:module';

import type * as Diff from 'diff';
import type Globals from 'globals';
import type ignore from 'ignore';
import type * as Jsonc from 'jsonc-parser';
import type * as Minimatch from 'minimatch';
import type * as Oxc from 'oxc-parser';
import type * as Yaml from 'yaml';

import { codeOf, mayPass, retrying, withSpareDescriptor } from './retry.js';

const requireOnce = createRequire(import.meta.url);
/** The first try has the spare too, since Node remembers an ES module that failed to load. */
const require = (name: string): unknown =>
  retrying(() => withSpareDescriptor((): unknown => requireOnce(name)));

export const isCoreModule = require('is-core-module') as (name: string, node: string) => boolean;

let crypto: typeof Crypto | undefined;

/** For telling contents apart, not for secrets. */
export const hashOf = (data: string | Buffer): string =>
  (crypto ??= require('node:crypto') as typeof Crypto).hash('sha1', data, 'base64url');

export const shortHashOf = (data: string | Buffer): string => hashOf(data).slice(0, 12);

export const parserVersion = (): string =>
  (require('oxc-parser/package.json') as { version: string }).version;

export const loadDiff = (): typeof Diff => require('diff') as typeof Diff;

export const loadGlobals = (): typeof Globals => require('globals') as typeof Globals;

export const loadIgnore = (): typeof ignore => require('ignore') as typeof ignore;

export const loadJsonc = (): typeof Jsonc => require('jsonc-parser') as typeof Jsonc;

export const loadMinimatch = (): typeof Minimatch => require('minimatch') as typeof Minimatch;

export const loadYaml = (): typeof Yaml => require('yaml') as typeof Yaml;

/** The parser is native code, which a platform may lack or an install may have left out. */
export class MissingParser extends Error {}

let parser: typeof Oxc | MissingParser | undefined;

export function loadParser(): typeof Oxc {
  try {
    parser ??= require('oxc-parser') as typeof Oxc;
  } catch (error) {
    const [reason] = (error as Error).message.split(/\n|\. /);
    // Node's `require` of an ES module cannot look into the archives of Yarn's Plug'n'Play.
    const advice = process.versions.pnp ? 'run "yarn unplug --recursive oxc-parser"' : reason;
    const failure = new MissingParser(`oxc-parser cannot load (${advice ?? ''})`, { cause: error });
    if (mayPass(codeOf(error))) throw failure;
    parser = failure;
  }
  if (parser instanceof MissingParser) throw parser;
  return parser;
}
