// A module's routines as bytes, of which each is unpacked alone. JSON takes several times as long
// for arrays that nest so deeply, and most routines are never looked at.
//
//     <count of routines> <where each starts, and where the texts do> <routines> <texts, as JSON>
import type { Routine } from '../facts/code.js';

type Part = number | string | boolean | readonly Part[];

/** The two lowest bits of each number that is written. */
const enum Tag {
  Number,
  Text,
  List,
  Flag,
}

const WORD = 4;
const LONGEST_NUMBER = 5;

let scratch = Buffer.allocUnsafeSlow(1 << 16);
let at = 0;
const texts = new Map<string, number>();

function reserve(bytes: number): void {
  if (at + bytes <= scratch.length) return;
  const larger = Buffer.allocUnsafeSlow(2 * (at + bytes));
  scratch.copy(larger, 0, 0, at);
  scratch = larger;
}

function write(part: Part): void {
  let number: number;
  if (typeof part === 'number') number = part * 4 + Tag.Number;
  else if (typeof part === 'object') number = part.length * 4 + Tag.List;
  else if (typeof part === 'boolean') number = Number(part) * 4 + Tag.Flag;
  else number = (texts.get(part) ?? texts.set(part, texts.size).size - 1) * 4 + Tag.Text;
  if (at + LONGEST_NUMBER > scratch.length) reserve(LONGEST_NUMBER);
  for (; number > 127; number >>>= 7) scratch[at++] = (number & 127) | 128;
  scratch[at++] = number;
  if (typeof part === 'object')
    for (let index = 0; index < part.length; index++) write(part[index] as Part);
}

/** The bytes hold until the next call. */
export function packCode(routines: readonly Routine[]): Buffer {
  at = 0;
  reserve((routines.length + 2) * WORD);
  scratch.writeUInt32LE(routines.length);
  at = (routines.length + 2) * WORD;
  for (let number = 0; number <= routines.length; number++) {
    scratch.writeUInt32LE(at, (number + 1) * WORD);
    if (number < routines.length) write(routines[number] as Part);
  }
  const json = JSON.stringify([...texts.keys()]);
  texts.clear();
  reserve(3 * json.length);
  return scratch.subarray(0, at + scratch.write(json, at));
}

export class PackedCode {
  private readonly texts: string[];
  private readonly routines = new Map<number, Routine>();
  private at = 0;

  constructor(private readonly bytes: Buffer) {
    this.texts = JSON.parse(bytes.toString('utf8', this.startOf(bytes.readUInt32LE()))) as string[];
  }

  /** The same object each time. */
  routine(number: number): Routine {
    let routine = this.routines.get(number);
    if (!routine) {
      this.at = this.startOf(number);
      this.routines.set(number, (routine = this.read() as Routine));
    }
    return routine;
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
