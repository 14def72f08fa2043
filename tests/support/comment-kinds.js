// What the checker knows of comments. It shares nothing with the rule, and knows less: each pattern
// is either a comment that surely must stay, or one that surely must travel.

export const DIRECTIVE =
  /^\W*(?:(?:es|ox)lint-disable-(next-)?line|(@ts-expect-error|@ts-ignore|\$FlowFixMe|prettier-ignore(?!-)))/;

const MARKERS = [
  /^\W*((es|ox)lint-(disable|enable)(?!-)|#((end)?region|ifdef)|[cv]8 ignore (start|stop)|[\w-]+-ignore-(start|end))/,
  /^(\/\*!|#!|\/\/\/ *<reference|\/\* global )/,
  /@(ts-nocheck|flow|jsx\w*|(jest|vitest)-environment|license)(\s|$)/,
];
export const isMarker = ({ text }) => MARKERS.some((marker) => marker.test(text));

/** Inside a statement, these go where the statement goes. */
export const isBlockMarker = ({ text }) =>
  /^\W*(@(ifdef|else|endif)\b|(BEGIN|END)[: ]|\w+:(start|end)\b|tslint:(disable|enable)(?!-))/.test(
    text,
  );

/** With a blank line above it, such a comment stays. */
export const isHeading = ({ text }) => /^[\s/*]*(\w+ dependencies|Packages)[\s\d/*]*$/.test(text);

/** With a blank line above it, such a comment still travels. */
export const isSentence = ({ text }) => /\b(note|TODO|because|needed)\b/.test(text);

/** Nothing crosses the import below it. */
export const asksForPlace = ({ text }) => /must be first|keep this order/.test(text);

export const isDeclarationDoc = ({ text }) =>
  /^\/\*\*[^]*@(type|satisfies|deprecated)\b|@internal\b/.test(text);
