// Reads another tool's config, and remembers what was never read so that nothing is dropped silently.
import { isObject, type JsonObject } from '../base/json.js';
import { printable } from '../base/text.js';
import { toRegExp } from '../utils/options/patterns.js';

interface Ledger {
  tool: string;
  notes: string[];
  opened: Settings[];
}

/** Whether a note is about a setting that never changed the tool's own order. */
export const isMoot = (note: string): boolean =>
  /(?:ignores it|matches nothing in \w+ there|which syntax is understood)\.$/.test(note);

export class Settings {
  private readonly unread: Set<string>;

  private constructor(
    private readonly fields: JsonObject,
    readonly path: string,
    private readonly ledger: Ledger,
  ) {
    this.unread = new Set(Object.keys(fields).filter((key) => fields[key] !== undefined));
    ledger.opened.push(this);
  }

  static of(config: unknown, tool: string): Settings {
    if (!isObject(config)) throw new Error(`The ${tool} config must be an object.`);
    return new Settings(config, '', { tool, notes: [], opened: [] });
  }

  /** Wraps an object from inside this one. */
  open(value: unknown, key: string): Settings {
    if (value !== undefined && !isObject(value)) this.reject(key, 'an object');
    return new Settings(value ?? {}, this.pathOf(key), this.ledger);
  }

  section(key: string): Settings {
    return this.open(this.raw(key), key);
  }

  keys(): string[] {
    return Object.keys(this.fields);
  }

  has(key: string): boolean {
    return (this.fields[key] ?? undefined) !== undefined;
  }

  raw(key: string): unknown {
    this.unread.delete(key);
    return this.fields[key] ?? undefined;
  }

  boolean(key: string): boolean | undefined {
    const value = this.raw(key);
    return value === undefined || typeof value === 'boolean'
      ? value
      : this.reject(key, 'true or false');
  }

  number(key: string): number | undefined {
    const value = this.raw(key);
    return value === undefined || typeof value === 'number' ? value : this.reject(key, 'a number');
  }

  string(key: string): string | undefined {
    const value = this.raw(key);
    return value === undefined || typeof value === 'string' ? value : this.reject(key, 'a string');
  }

  choice<const Values extends unknown[]>(
    key: string,
    ...values: Values
  ): Values[number] | undefined {
    const value = this.raw(key);
    if (value === undefined || values.includes(value)) return value;
    return this.reject(key, `one of ${values.map((it) => JSON.stringify(it)).join(', ')}`);
  }

  list(key: string): unknown[] | undefined {
    const value = this.raw(key);
    return value === undefined || Array.isArray(value) ? value : this.reject(key, 'a list');
  }

  strings(key: string): string[] | undefined {
    const list = this.list(key);
    return list === undefined || list.every((it) => typeof it === 'string')
      ? list
      : this.reject(key, 'a list of strings');
  }

  sections(key: string): Settings[] {
    return (this.list(key) ?? []).map((item, index) => this.open(item, `${key}[${index}]`));
  }

  /** Checks a regex found under `key`. */
  regex(source: unknown, key: string): string {
    const text = source instanceof RegExp ? source.source : source;
    try {
      if (typeof text === 'string' && toRegExp(text)) return text;
    } catch {
      // Rejected below, with the path.
    }
    return this.reject(key, `a valid regex, not ${JSON.stringify(text)}`);
  }

  reject(key: string, expected: string): never {
    throw new Error(
      printable(`In the ${this.ledger.tool} config, ${this.pathOf(key)} must be ${expected}.`),
    );
  }

  /** For keys that have nothing to do with sorting imports. */
  pass(isUnrelated: (key: string) => boolean): void {
    for (const key of this.unread) if (isUnrelated(key)) this.unread.delete(key);
  }

  /** Notes why a setting is not carried over, if it is given and is not one of the harmless values. */
  drop(key: string, reason: string, ...harmless: unknown[]): void {
    const value = this.raw(key);
    const isHarmless = harmless.some((it) => JSON.stringify(it) === JSON.stringify(value));
    if (value !== undefined && !isHarmless)
      this.note(`${this.pathOf(key)} is not carried over: ${reason}.`);
  }

  /** For a tool that passes over the keys which it does not know. */
  dropUnread(reason: string): void {
    for (const key of this.unread) this.drop(key, reason);
  }

  note(sentence: string): void {
    this.ledger.notes.push(sentence);
  }

  notes(): string[] {
    const unknown = this.ledger.opened.flatMap((settings) =>
      [...settings.unread].map(
        (key) => `${settings.pathOf(key)} is not carried over: lineup has nothing like it.`,
      ),
    );
    return [...new Set([...this.ledger.notes, ...unknown])];
  }

  private pathOf(key: string): string {
    // The options of a rule are named after the rule alone.
    return this.path && this.path !== 'rules' ? `${this.path}.${key}` : key;
  }
}
