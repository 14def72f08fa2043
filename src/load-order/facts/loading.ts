// What one module does while it loads, as plain data. It follows from its facts and from those of
// the modules whose code it runs. Other modules stand here by their place in a list beside it.
import type { Limit } from '../limits.js';
import type { Site } from './code.js';

/** Why something may happen, where it does not for certain. */
export type Doubt =
  /** It lies in a branch or a loop. */
  | 'branch'
  /** It lies in code that is handed to a package, which may or may not run that at once. */
  | 'package'
  /** Only `emitDecoratorMetadata` reads it. */
  | 'metadata'
  /** The same, for a class that a decorator beside it is given in a function too. */
  | 'lazy-metadata'
  /** Only where ES modules are compiled to CommonJS. */
  | 'compiled'
  /** It takes all of the other's exports at once, and may or may not use the late ones. */
  | 'copy'
  /** The code cannot be read, or followed, to its end. */
  | 'unknown';

const BY_WEIGHT: (Doubt | undefined)[] = [
  undefined,
  'branch',
  'compiled',
  'metadata',
  'package',
  'copy',
  'unknown',
  'lazy-metadata',
];

/** The surest first. */
export const rankOf = (doubt: Doubt | undefined): number => BY_WEIGHT.indexOf(doubt);

/** As `upTo`: as far as may be, so that the place of each of its loads counts. */
export const EVERY_STAR = '*';

/** A use of another module's value. */
export interface Need {
  on: number;
  /** How far `on` must have come: past so many loads, or past this one. By default, to its end. */
  upTo?: number | string;
  /** The modules that pass the value on, and can do so before they have loaded it. */
  relays?: number[];
  doubt?: Doubt;
  /** The code asks whether the value is there, so it may count on its absence. */
  isTested?: boolean;
}

/** A subject and a key in it, with a bar between them: `env|PORT`. */
export type StateKey = string;

export interface Write {
  key: StateKey;
  /** For a call of a package's function, its name. */
  method?: string;
  /** Such writes can come in any order, and twice. */
  adds?: boolean;
  /** Names the writes of which any one will do, as with loading `.env`. */
  sameAs?: string;
  /** It lies in a call that can change places with another of its kind, as two listeners can. */
  commutes?: boolean;
  /** It fills a cache or counts on, which a module that does so too cannot tell. */
  isLazy?: boolean;
  /** Of a lazy write: its function is sure to be called. */
  servesImporters?: boolean;
  /** The module also uses that state in a way that this write of its own does not serve. */
  isReadPast?: boolean;
  /** Any package may depend on it. */
  isForAll?: boolean;
  doubt?: Doubt;
}

/** What it does once so many of its loads are done. */
export interface Step {
  after: number;
  /** Each is a subject, and then the keys in it. */
  reads: [subject: string, ...names: string[]][];
  writes: Write[];
}

export interface Loading {
  needs: Need[];
  steps: Step[];
  /** What it loads through a glob, an awaited `import()` or a function's `require`. */
  indirect: number[];
  /** The sources of those imports that TypeScript may drop, as their names are no plain values. */
  unsure: string[];
  /** Not all of its code could be followed, for this limit. */
  gaveUp?: Limit;
}

/** Where a need, a read or a write stands. Only `explain` asks, so these are not kept. */
export interface Place {
  /** In the loading module's own code. The first is the one that the rest of this is about. */
  origins: Site[];
  doubt: Doubt | undefined;
  /** The code that does it, which may be a function of another module. */
  path: string;
  site: Site;
  /** The value that is used. */
  name: string;
  /** Who is handed the code, under the doubt `package`. */
  handedTo: string | undefined;
}
