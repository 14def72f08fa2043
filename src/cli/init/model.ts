// The plain data that the rooms of `init` hand on: find -> learn -> write. All paths are absolute.
import type { Options, SpecifierOptions } from '../../index.js';
import type { Translation } from '../../migrate/types.js';
import type { LinterConfig } from '../linter-configs/linter-config.js';
import type { OwnRule } from '../linter-configs/resolved.js';
import type { SourceFile } from './source-file.js';

/** One sorter, with one set of settings. */
export interface Sorter {
  tool: string;
  /** What runs it. */
  carrier: 'linter' | 'prettier' | 'biome' | 'oxfmt' | 'dprint' | 'editor';
  /** The config that governs its files. */
  place: string;
  /** The file that holds its settings, where `place` only names a shared config. */
  home?: string;
  /** None if its settings cannot be read, and then `problem` says why. */
  translation?: Translation;
  problem?: string;
  /** Its groups are not the tool's defaults. */
  hasOwnGroups?: boolean;
  /** The rules to turn off, as the config names them. */
  ruleIds: string[];
  warns: boolean;
  major?: number;
  /** No config names it: it runs because it is installed. */
  isImplied?: boolean;
}

export interface Linter extends LinterConfig {
  /** The config that gets our rule: for .eslintrc, the top of the cascade. */
  top: string;
  /** Why it cannot be loaded. */
  problem?: string;
  /** What a flat config exports. A composer is a promise with methods, as antfu's factory gives. */
  shape?: 'array' | 'object' | 'promise' | 'composer' | 'function';
  lintsMarkdown: boolean;
  /** The prefixes of its plugins. */
  plugins: string[];
  /** The prefixes of the rules that are on and that sort no imports. */
  busyPlugins: string[];
}

export interface Formatting {
  lineWidth?: number;
  /** Present if the formatter ends wrapped names with a comma, but not wrapped calls. */
  trailingComma?: true;
  /** Present if the formatter sorts the names in braces. */
  names?: { tool: string; place: string; order: SpecifierOptions };
}

/** What the configs say about a file. Files about which they say the same share one object. */
export interface Setup {
  linter?: Linter;
  isIgnored: boolean;
  /** Our rule, if it is on already. */
  own?: OwnRule;
  sorters: Sorter[];
  /** The configs that could have turned a sorter on for it. */
  places: string[];
  /** A digest of the other rules that are on, to see that an edit has left them alone. */
  otherRules: string;
  formatting?: Formatting;
}

export interface Member {
  file: SourceFile;
  setup: Setup;
}

export interface Survey {
  setups: Map<string, Setup>;
  /** Also those that cannot be loaded, and so govern no file. */
  linters: Linter[];
  notes: string[];
  /** The configs that cannot be loaded, each with the package that it lacks, if that is why. */
  unloaded: { place: string; missing?: string }[];
}

/** Files that get the same options. */
export interface Style {
  options: Options;
  warns: boolean;
  paths: string[];
}

/** A glob, relative to the folder, that the old set-up left alone. */
export interface Exclusion {
  folder: string;
  glob: string;
}

export interface Plan {
  exclusions: Exclusion[];
  /** The main one comes first. */
  styles: Style[];
  /** Files that the linter would check, but that our rule must leave alone. */
  leftAlone: string[];
  /** Those of them that are not source. A few stand for their whole folder. */
  generated: string[];
}

/** A later entry overrides an earlier one. */
export interface Entry {
  files?: string[];
  ignores?: string[];
  options: Options;
  warns: boolean;
}
