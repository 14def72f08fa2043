// The plain data that the stages of `init` hand on: find -> learn -> write. All paths are absolute.
import type { Options, SpecifierOptions } from '../../index.js';
import type { Translation } from '../../migrate/types.js';
import type { LinterConfig } from '../linter-configs/linter-config.js';
import type { SourceFile } from './source-file.js';

/** The programs that can run our sorter. */
export const HOSTS = ['eslint', 'oxlint', 'xo', 'prettier', 'command'] as const;
export type Host = (typeof HOSTS)[number];
export type LinterName = Exclude<Host, 'prettier' | 'command'>;

export const isLinterName = (host: Host | undefined): host is LinterName =>
  !!host && host !== 'prettier' && host !== 'command';

export interface Flags {
  from?: string;
  host?: Host;
  json?: boolean;
  write?: boolean;
}

/** One sorter, with one set of settings. */
export interface Sorter {
  tool: string;
  /** The program that runs it, or `editor`. */
  carrier: string;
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
  /** The key that turns it on, for a formatter that has several. */
  setting?: string;
  warns: boolean;
  major?: number;
  /** No config names it: it runs because it is installed. */
  isImplied?: boolean;
  /** What a formatter's config keeps it away from. */
  exclusions?: Exclusion[];
}

export interface Linter extends LinterConfig {
  /** The config that gets our rule: for .eslintrc, the top of the cascade. */
  top: string;
  /** Why it cannot be loaded. */
  problem?: string;
  /** What a flat config exports. A composer is a promise with methods, as antfu's factory gives. */
  shape?: 'array' | 'object' | 'promise' | 'composer' | 'function';
  /** Of a config that others share: the name of the export that holds its entries. */
  exported?: string;
  lintsMarkdown: boolean;
  /** The prefixes of its plugins. */
  plugins: string[];
  /** The prefixes of the rules that are on and that sort no imports. */
  busyPlugins: string[];
}

export interface Formatting {
  /** The formatter's name. */
  program?: string;
  lineWidth?: number;
  /** Present if the formatter ends wrapped names with a comma, but not wrapped calls. */
  trailingComma?: true;
  /** Present if the formatter sorts the names in braces. */
  names?: { tool: string; place: string; order: SpecifierOptions };
}

/** What the configs say about a file. Files about which they say the same share one object. */
export interface Setup {
  /** The linter that is to run our rule. */
  linter?: Linter;
  /** One that is not, since `--host` names another program. Its sorter is still turned off. */
  rival?: Linter;
  isIgnored: boolean;
  /** The linter has our rule on already. */
  hasRule?: boolean;
  /** The .lineuprc.json that applies. */
  settings?: string;
  /** The options that it gets already, from that file or from our rule. */
  own?: Pick<Style, 'options' | 'warns'>;
  /** The Prettier config that lists our plugin. */
  plugin?: { home: string; isLast: boolean };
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
  /** It takes back what a shared config turns on. */
  isOff?: boolean;
}
