// Prettier lets one plugin own a parser: the last in its list. Ours passes the work to the one before.
import type { Parser, ParserOptions } from 'prettier';

type LazyParser = Parser | (() => Promise<Parser>);

/** Marks ours, also those of another copy of this package. */
const HANDS_ON = Symbol.for('eslint-plugin-lineup');

/** A parser that lets `prepare` change the text first. */
export function parserBefore(
  astFormat: string,
  pragmas: object,
  prepare: (text: string, options: ParserOptions) => string,
): Parser {
  const parser = {
    ...pragmas,
    [HANDS_ON]: true,
    astFormat,
    preprocess(text: string, options: ParserOptions) {
      const prepared = prepare(text, options);
      const { owner, isBuiltIn } = displaced(options);
      const handOn = (it: Parser): string | Promise<string> =>
        it.preprocess ? it.preprocess(prepared, options) : prepared;
      // Early versions of Prettier 3 do not wait here. Its own parsers have nothing to wait for.
      if (isBuiltIn) return prepared;
      return typeof owner === 'function' ? owner().then(handOn) : handOn(owner);
    },
    async parse(text: string, options: ParserOptions): Promise<unknown> {
      const { owner } = displaced(options);
      const loaded = typeof owner === 'function' ? await owner() : owner;
      // Prettier has copied these from our parser, which has none.
      Object.assign(options, { locStart: loaded.locStart, locEnd: loaded.locEnd });
      // Some plugins still take their options third, as under Prettier 2.
      return (loaded.parse as (...words: unknown[]) => unknown)(text, options, options);
    },
  };
  return parser as unknown as Parser;
}

function displaced({ plugins, parser }: ParserOptions): { owner: LazyParser; isBuiltIn: boolean } {
  const name = parser as string;
  for (let index = plugins.length - 1; index >= 0; index--) {
    const owner = (plugins[index] as { parsers?: Record<string, LazyParser> }).parsers?.[name];
    if (owner && !(HANDS_ON in owner))
      return { owner, isBuiltIn: index === 0 && typeof owner === 'function' };
  }
  throw new Error(
    `The parser "${name}" needs its plugin, listed before eslint-plugin-lineup/prettier.`,
  );
}
