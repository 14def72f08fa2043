// Comments of known tools that speak of a range or of the whole file, so that their place has meaning.

const RANGE_MARKER =
  /^[\s*/]*(?:[\w-]{1,24}[-:]\s?(?:disable|enable)(?![\w-])(?<!ts-import-sorter:\s?disable)|[\w-]{1,24}-ignore-(?:start|end|all|file)\b|#\s?(?:(?:end)?region|ifn?def|if|elif|else|endif)\b|(?:end)?region(?:\s|$)|<\/?editor-fold|@formatter:o(?:n|ff)|(?:istanbul|[cv]8) ignore (?:start|stop|end|file)|node:coverage (?:disable|enable)|flowlint\s)/;
const OPENING_PRAGMA =
  /^(?:\*?!|\/\s*<(?:reference|amd-)|\s*(?:eslint(?:-env)?\s+[\w@"'/-]+\s*(?:[:,]|$)|sort-imports-ignore)|[\s*]*(?:Copyright\b|SPDX-))/;
const BLOCK_PRAGMA = /^\s*(?:globals?|exported|jshint|jslint)\s/;
const TAG_PRAGMA =
  /(?:^|[\s*/])@(?:ts-(?:no)?check|ts-self-types|(?:no)?flow|jsx\w*|(?:jest|vitest)-environment(?:-options)?|licen[cs]e|preserve|copyright|(?:no)?format|(?:no)?prettier|generated|file(?:overview)?|module|packageDocumentation|refresh)(?![\w/-])/;

export function isPragma(value: string, isLine: boolean): boolean {
  return (
    RANGE_MARKER.test(value) ||
    OPENING_PRAGMA.test(value) ||
    (!isLine && BLOCK_PRAGMA.test(value)) ||
    (value.includes('@') && TAG_PRAGMA.test(value))
  );
}
