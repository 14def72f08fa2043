// All that the command and the translators may use of the rule. A lint check keeps them out of `utils/`.

// The options.
export { configFor, type Config } from './utils/options/config.js';
export * as defaults from './utils/options/defaults.js';
export { isHeading, specificity } from './utils/options/groups.js';
export { compileMatcher, type Subject } from './utils/options/matchers.js';
export { OptionError } from './utils/options/option-error.js';
export type { Measurer } from './utils/options/orders.js';
export { toList, toRegExp } from './utils/options/patterns.js';

// The project's files.
export { bundlerAliasesIn } from './project/bundler-aliases.js';
export { BrokenFile, readJsonFile } from './project/json-file.js';
export { NO_PROJECT, projectOf, type Project } from './project/project.js';
export { readDecoded } from './project/text-file.js';

// A file's imports, and where each goes.
export { interleave } from './utils/arrange/interleave.js';
export { sortStatements } from './utils/arrange/sort.js';
export { chunksOf, placeEntries } from './utils/classify/chunks.js';
export { kindsOf } from './utils/classify/kinds.js';
export { formsOf, placerFor } from './utils/classify/placer.js';
export { bindingsOf, hasBindings, isExport } from './base/model/clause.js';
export type { Entry, Pin, Run, Source, Span, Statement } from './base/model/model.js';
export { parseHead } from './base/parse/head.js';
export { parse, parseSource } from './base/parse/parse.js';
export { SOURCE_FILE } from './base/parse/scripts.js';
export { readRuns } from './utils/read/runs.js';
export { ruleNames } from './utils/read/vocabulary/directives.js';

// The whole check.
export { checkFile, type Input } from './pipeline/check.js';

// Why an import is held.
export { Accounts, doorsOf, type Account, type Deed, type Spot } from './load-order/accounts.js';
export type { Cause, CausedHold } from './load-order/holds.js';
