// Comments that are written for people: headings, and wishes about order.

/** `endRemoveIf` and `END_remove-if` both give end, remove, if. */
export function wordsOf(text: string): string[] {
  return (
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** Without the stars of a docblock, and on one line. */
export function plainText(value: string): string {
  return value.replace(/^[\s*/]+|[\s*]+$/g, '').replace(/\s*[\r\n][\s*]*/g, ' ');
}

const RULE = '[-=*#~_+/─━═—]';
const DECORATED = new RegExp(
  `^\\s*${RULE}{3}|^\\s*${RULE}{2}\\s.*\\s${RULE}{2,}\\s*$|\\s${RULE}{3}\\s*$|^\\s*MARK:`,
);

/** `--- any words ---`, or a line of such characters alone. */
export function isDecorated(value: string): boolean {
  return DECORATED.test(value.replace(/^\*?\s*[\r\n][ \t]*\*?/, ''));
}

export function isRuleLine(value: string): boolean {
  return isDecorated(value) && wordsOf(value).length === 0;
}

/** Words that make a sentence, or a note on one import. */
const SENTENCE_WORDS = new Set(
  `a an the this that these it its we i you our is are was be has have do does don not no can cannot must should will
  for to because since until when if so but only just too very here why see use used uses using need needs needed
  required keep remove replace avoid fix fixes todo fixme hack xxx note nb warning workaround temporary deprecated
  big small tiny huge heavy slow fast broken`.split(/\s+/),
);
const SECTION_NOUN =
  /\b(?:imports|dependencies|deps|packages|modules|libraries|libs|components|hooks|utils|utilities|helpers|types|styles|assets|constants|services)\W*$/i;
const SENTENCE_MARK = /[.!?;,](?:\s|$)|[。！？；，`'"=]|:\/\/|^@\S+\s|\w\(/;
/** Scripts that put no spaces between words. */
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/gu;

/** Whether it names a kind of thing, as `Packages` does and `Too slow on phones` does not. */
export function isLabel(value: string): boolean {
  if (value.length > 200) return false;
  const text = plainText(value).replace(/^\d+[.)]\s+/, '');
  if (text.length > 60 || !/\p{L}/u.test(text)) return false;
  const words = text
    .toLowerCase()
    .split(/[\s:,&]+/)
    .filter(Boolean);
  const isSentenceWord = (word: string): boolean =>
    SENTENCE_WORDS.has(word.replace(/^\W+|\W.*/g, ''));
  if (SECTION_NOUN.test(text) && words.length <= 4)
    return !words.some((word) => isSentenceWord(word) && !/^(?:our|the|required|only)$/.test(word));
  const length = words.length + (text.match(UNSPACED)?.length ?? 0) / 4;
  return length <= 4 && !SENTENCE_MARK.test(text) && !words.some(isSentenceWord);
}

export function namesSection(value: string): boolean {
  return SECTION_NOUN.test(value);
}

/** `Internal dependencies` is about several imports, wherever it stands. */
export function namesImports(value: string): boolean {
  return /\w (?:dependencies|imports)\W*$/i.test(value);
}

const DO_NOT = "(?:do\\s?not|don'?’?t|never|must not|should not|no)";
const SECTION_WISH = new RegExp(
  [
    `${DO_NOT} (?:\\w+ )?(?:(?:auto-?|re-?)?sort|re-?order|re-?arrange|alphabeti[sz]e|organi[sz]e|shuffle)`,
    `(?:keep|preserve|maintain|retain|leave|mind|${DO_NOT} (?:change|touch|alter)) (?:\\S+ ){0,5}?(?<!\\bin )(?:order|ordering|unsorted|sequence)\\b`,
    '\\bin (?:this|that|the (?:following|same|given)|a (?:specific|particular|certain)) (?:exact |specific |particular )?order',
    '\\b(?:keep|stay|remain) (?:\\S+ ){0,3}?in order(?! to)',
    '(?<!\\bin )\\border(?:ing)? (?:\\S+ ){0,6}?(?:matters?|(?:is|are) (?:\\w+ )?(?:important|significant|critical|crucial|essential|intentional|deliberate|required|relevant))',
    '\\border[- ](?:sensitive|dependent)|(?:specifically|intentionally|deliberately) (?:un)?(?:ordered|sorted)',
  ].join('|'),
  'i',
);
const PLACE =
  '(?:first|last|before|after|above|below|prior|earl(?:y|ier)|(?:at|on) (?:the )?(?:very )?(?:top|bottom|end)|top)\\b';
const FILLER =
  '(?:always|be|is|are|get|stay|remain|come|go|run|happen|load|loaded|import|imported|required|included|kept|placed|listed|executed|evaluated|initiali[sz]ed|the|very|this|it|these|one|line|here)';
const IMPORT_WISH = new RegExp(
  [
    `\\b(?:must|should|needs? to|(?:make sure|ensure)(?: that)?|ha(?:s|ve) to|always|keep|leave|import(?:ed)?|load(?:ed)?|required?|stays?|comes?|goes|put|run)(?: ${FILLER})* ${PLACE}`,
    '\\b(?:import|load|require|keep) \\S+(?: \\S+)? (?:first|last|before)\\b',
    '\\bbefore (?:any|every)(?:thing)? ?(?:else|other)|\\bbefore (?:all|the) other|\\b(?:first|last) import\\b',
    `${DO_NOT} (?:re)?move (?:this|it)?\\W*(?:import|line|$)|${DO_NOT} move\\b(?! to)`,
    '^(?:\\S+ ){0,2}(?:first|last)\\W*$|(?:must|should|ha(?:s|ve) to) (?:precede|follow)|\\b(?:leave|keep) (?:this|it|me) here',
  ].join('|'),
  'i',
);

const ABOUT_PLACE =
  /sort|order|arrange|alphabet|organi|shuffle|sequence|move|precede|follow|\bhere|\b(?:first|last|before|after|above|below|prior|earl|top|bottom|end\b)/i;

export function mayWish(value: string): boolean {
  return ABOUT_PLACE.test(value);
}

/** Whether the text asks that one import stay where it is, or that its section keep its order. */
export function orderWish(text: string): 'import' | 'section' | undefined {
  if (SECTION_WISH.test(text) && !/(?:n't|not) matter|alphabetical order/i.test(text))
    return 'section';
  return IMPORT_WISH.test(text) ? 'import' : undefined;
}
