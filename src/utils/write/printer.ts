import type { Chunk, Statement } from '../../base/model/model.js';
import { countLineBreaks } from '../../base/text.js';
import type { Config } from '../options/config.js';
import { printAnew, printOneLine, styleOf, type ChunkStyle, type Page } from './anew.js';
import { rewriteInPlace, withAttributes } from './in-place.js';

/** Gives the text of a chunk's statements, without the comments around them. */
export class Printer {
  private style?: ChunkStyle;
  private sizes?: Map<Statement, number>;

  constructor(
    private readonly chunk: Chunk,
    readonly text: string,
    private readonly config: Config,
  ) {}

  print(statement: Statement): string {
    const { entry, parts, attributes } = statement;
    const printed = this.printClause(statement);
    return attributes
      ? withAttributes(printed, parts?.[0] ?? entry, attributes, this.text)
      : printed;
  }

  isMultiline(statement: Statement): boolean {
    return countLineBreaks(this.print(statement)) > 0;
  }

  private printClause(statement: Statement): string {
    const { entry, parts, specifiers } = statement;
    if (parts) return printAnew(statement, parts, this.page());
    // A wrapped list that has lost names may fit on a line now.
    const mayUnwrap =
      specifiers.length < entry.specifiers.length &&
      countLineBreaks(this.text, entry.start, entry.sourceStart) > 0;
    const line = mayUnwrap ? printOneLine(statement, [entry], this.page()) : undefined;
    return line ?? rewriteInPlace(entry, specifiers, this.text);
  }

  private page(): Page {
    const { chunk, text, config } = this;
    this.style ??= styleOf(
      chunk.statements.map((it) => it.entry),
      text,
    );
    return { text, config, chunkStyle: this.style };
  }

  /** The length without the semicolon, a line ending counting as one on every platform. */
  measure(statement: Statement): number {
    this.sizes ??= new Map();
    let size = this.sizes.get(statement);
    if (size === undefined) {
      size = this.print(statement).replaceAll('\r\n', '\n').replace(/;$/, '').length;
      this.sizes.set(statement, size);
    }
    return size;
  }
}
