import type { Fix, Span } from '../../base/model/model.js';

export const messages = {
  misplaced: '{{name}} should come {{side}} {{other}}.{{more}}',
  unsortedSpecifiers: '{{name}} should come {{side}} {{other}}.{{more}}',
  duplicate: '{{source}} is imported more than once; merge the imports.{{more}}',
  unmergedType: 'This type import should join the value import of {{source}}.{{more}}',
  inlineType: '{{name}} should be in a type import of its own.{{more}}',
  missingBlankLine: 'There should be a blank line above {{source}}.{{more}}',
  extraBlankLine: 'There should be {{allowed}} blank line above {{source}}.{{more}}',
  blankLinesAfter: 'There should be {{count}} after the last {{statement}}.{{more}}',
  missingHeading: 'The heading {{heading}} should stand above {{source}}.{{more}}',
  extraHeading: 'The heading {{heading}} does not belong here.{{more}}',
  unused: '{{name}} is imported but never used.{{more}}',
  removeName: 'Remove {{name}}.',
  held: '{{source}} stays below {{other}}, out of its sorted place, because {{reason}}.',
  sortAnyway: 'Sort {{source}} anyway. This may break the program.',
  heldUnused: '{{source}} is never used, but stays above {{other}}, because {{reason}}.',
  removeAnyway: 'Remove {{source}} anyway. This may break the program.',
  pinned: 'A directive keeps this as it is.',
  lostPin:
    'ESLint has deleted the directive that pinned {{source}} for another sorter. It needs one for this rule.',
  tooManyImports:
    'These {{count}} imports are left alone: at most {{limit}} are sorted together. Split them with a comment and a blank line.',
  loadOrderUnknown:
    'The imports are left alone, since their load order cannot be checked: {{reason}}. To sort them anyway, set "loadOrder": "ignore".',
  invalidEncoding:
    'The imports need fixing, but this file is not valid UTF-8, and ESLint would write it back with characters lost. Save it in the UTF-8 encoding.',
  brokenProjectFile:
    'The imports are left alone, since {{file}} cannot be {{step}}: {{reason}}. Repair it, or set "project": false.',
  conflictingOptions:
    'The imports are left alone, since this rule has options of its own and {{file}} has others. Keep the options in one of the two places.',
  brokenSettings: 'The imports are left alone. {{reason}}',
};

export type MessageId = keyof typeof messages;

/** The message of the suggestion that a problem of each kind offers. */
export const suggestionIds: Partial<Record<MessageId, MessageId>> = {
  unused: 'removeName',
  held: 'sortAnyway',
  heldUnused: 'removeAnyway',
};

export interface Problem extends Span {
  messageId: MessageId;
  data: Record<string, string>;
  /** An edit that an editor offers, and that `--fix` does not make. */
  suggestion?: Fix;
}
