// Nested lists as bytes, of which each is unpacked alone. JSON takes several times as long for lists
// that nest as deeply as code does, and most of a module's functions are never looked at.
//
//     <count of lists> <where each starts, and where the texts do> <lists> <texts, as JSON>

export type Part = number | string | boolean | readonly Part[];

/** The two lowest bits of each number that is written. */
const enum Tag {
  Number,
  Text,
  List,
  Flag,
}

const WORD = 4;
const LONGEST_NUMBER = 5;

export function packLists(lists: readonly Part[]): Buffer {
  const texts = new Map<string, number>();
  let at = (lists.length + 2) * WORD;
  let bytes = Buffer.allocUnsafe(at + 64 * lists.length);
  const reserve = (count: number): void => {
    if (at + count > bytes.length) bytes = Buffer.concat([bytes], 2 * (at + count));
  };
  const write = (part: Part): void => {
    let number: number;
    if (typeof part === 'number') number = part * 4 + Tag.Number;
    else if (typeof part === 'object') number = part.length * 4 + Tag.List;
    else if (typeof part === 'boolean') number = Number(part) * 4 + Tag.Flag;
    else number = (texts.get(part) ?? texts.set(part, texts.size).size - 1) * 4 + Tag.Text;
    reserve(LONGEST_NUMBER);
    for (; number > 127; number >>>= 7) bytes[at++] = (number & 127) | 128;
    bytes[at++] = number;
    if (typeof part === 'object') for (const it of part) write(it);
  };
  bytes.writeUInt32LE(lists.length);
  for (let number = 0; number <= lists.length; number++) {
    bytes.writeUInt32LE(at, (number + 1) * WORD);
    if (number < lists.length) write(lists[number] as Part);
  }
  const json = JSON.stringify([...texts.keys()]);
  reserve(Buffer.byteLength(json));
  return bytes.subarray(0, at + bytes.write(json, at));
}

export class PackedLists<List> {
  private readonly texts: string[];
  private readonly lists = new Map<number, List>();
  private at = 0;

  constructor(private readonly bytes: Buffer) {
    this.texts = JSON.parse(bytes.toString('utf8', this.startOf(bytes.readUInt32LE()))) as string[];
  }

  /** The same object each time. */
  list(number: number): List {
    let list = this.lists.get(number);
    if (!list) {
      this.at = this.startOf(number);
      this.lists.set(number, (list = this.read() as List));
    }
    return list;
  }

  private startOf(number: number): number {
    return this.bytes.readUInt32LE((number + 1) * WORD);
  }

  private read(): Part {
    let number = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7)
      number |= ((byte = this.bytes[this.at++] as number) & 127) << shift;
    const tag: Tag = number & 3;
    const value = number >>> 2;
    if (tag === Tag.Number) return value;
    if (tag === Tag.Text) return this.texts[value] as string;
    if (tag === Tag.Flag) return value === 1;
    const list = new Array<Part>(value);
    for (let index = 0; index < value; index++) list[index] = this.read();
    return list;
  }
}
