// A config file that is edited in place. Each edit is made on the text, which is then read anew.
import { indentAt } from '../../../base/text.js';
import { JSON_STYLE, print, styleOf, type TextStyle } from './print.js';
import { nodesIn, programOf, referencesTo, Unsafe } from './script.js';
import { spliced, withItem, withoutItem, withoutSpan } from './splice.js';
import {
  languageOf,
  treeOf,
  type Collection,
  type Item,
  type Language,
  type Tree,
} from './tree.js';

const PRUNED = ['rules', 'plugins', 'jsPlugins'];

export class Document {
  readonly language: Language;
  readonly style: TextStyle;

  constructor(
    readonly path: string,
    public text: string,
  ) {
    this.language = languageOf(path, text);
    const style = styleOf(text, this.language !== 'script' && !path.endsWith('.json5'));
    // Inside brackets, YAML reads JSON on one line.
    this.style =
      this.language === 'yaml' ? { ...JSON_STYLE, ending: style.ending, width: Infinity } : style;
  }

  tree(): Tree {
    return treeOf(this.text, this.path, this.language);
  }

  find(test: (item: Item) => boolean): Item | undefined {
    return this.tree()
      .collections.flatMap(({ items }) => items)
      .find(test);
  }

  textOf({ valueSpan }: Item): string {
    return this.text.slice(valueSpan.start, valueSpan.end);
  }

  /** For the setting of a rule. */
  isOff(item: Item): boolean {
    return /^[[\s-]*['"]?(?:off|allow|0)\b/.test(this.textOf(item));
  }

  /** Also removes the `rules` or `plugins` that this leaves empty. Tells whether there was anything. */
  remove(test: (item: Item) => boolean): boolean {
    const before = this.text;
    for (let item = this.find(test); item; item = this.find(test)) {
      let doomed = item;
      while (doomed.holder.owner && this.isNeedlessWithout(doomed)) doomed = doomed.holder.owner;
      this.text = withoutItem(this.text, doomed);
    }
    if (this.text !== before && this.language === 'script') this.removeOrphans(before);
    return this.text !== before;
  }

  /** Sets each item that passes the test and has another value. */
  replace(test: (item: Item) => boolean, value: string | boolean): void {
    const next = (): Item | undefined => this.find((item) => item.scalar !== value && test(item));
    for (let item = next(); item; item = next()) this.assign(item, value);
  }

  /** Makes the objects on the way that are not there yet. */
  set(keys: string[], value: unknown): void {
    const { holder, item, rest } = this.follow(keys);
    const [key, ...inner] = rest;
    if (item) return this.assign(item, value);
    const nested = inner.reduceRight((content, name) => ({ [name]: content }), value);
    this.text = withItem(this.text, holder, key, nested, this.style);
  }

  /** Adds to a list, unless it has the value. */
  push(keys: string[], value: unknown): void {
    const { item } = this.follow(keys);
    if (!item) return this.set(keys, [value]);
    if (item.collection?.kind !== 'list')
      throw new Unsafe(`"${keys.join('.')}" is not written as a list`);
    if (!item.collection.items.some(({ scalar }) => scalar === value))
      this.text = withItem(this.text, item.collection, undefined, value, this.style);
  }

  /** A constant that only a removed setting used would be reported as unused. */
  private removeOrphans(before: string): void {
    const [old, program] = [programOf(before, this.path), programOf(this.text, this.path)];
    const exported = program.body.flatMap((it) =>
      it.type === 'ExportNamedDeclaration' ? it.declaration : [],
    );
    const orphan = [...nodesIn(program)].find((node) => {
      if (
        node.type !== 'VariableDeclaration' ||
        node.declarations.length > 1 ||
        exported.includes(node)
      )
        return false;
      const [{ id, init }] = node.declarations;
      const isData = init && ![...nodesIn(init)].some(({ type }) => /Call|Await|New/.test(type));
      if (id.type !== 'Identifier' || !isData) return false;
      return referencesTo(id.name, program).length === 1 && referencesTo(id.name, old).length > 1;
    });
    if (!orphan) return;
    this.text = withoutSpan(this.text, orphan);
    this.removeOrphans(before);
  }

  assign(item: Item, value: unknown): void {
    if (item.collection?.isBlock || item.valueSpan.start === item.start)
      throw new Unsafe(`"${item.key ?? ''}" is set in a way that we cannot change`);
    this.text = spliced(
      this.text,
      item.valueSpan,
      print(value, this.style, indentAt(this.text, item.start)),
    );
  }

  private follow(keys: string[]): { holder: Collection; item?: Item; rest: string[] } {
    let holder = this.tree().root;
    for (const [index, key] of keys.entries()) {
      if (holder?.kind !== 'object')
        throw new Unsafe(
          `${index > 0 ? `"${keys[index - 1] ?? ''}"` : 'it'} is not written as a plain object`,
        );
      const item: Item | undefined = holder.items.findLast((it) => it.key === key);
      // A new `rules` would hide those that a spread brings. One more rule among them hides nothing.
      if (!item && holder.items.some(({ isSpread }) => isSpread) && holder.owner?.key !== 'rules')
        throw new Unsafe(`"${key}" may come from a spread`);
      if (!item || index === keys.length - 1) return { holder, item, rest: keys.slice(index) };
      holder = item.collection;
    }
    throw new Error('A path needs a key.');
  }

  private isNeedlessWithout(item: Item): boolean {
    const { holder } = item;
    const rest =
      this.text.slice(holder.owner?.start, item.start) + this.text.slice(item.end, holder.end);
    if (holder.items.length > 1 || /\/[/*]|#/.test(rest)) return false;
    const { key, holder: outer } = holder.owner as Item;
    if (key === undefined)
      return holder.kind === 'object' && this.language === 'script' && !outer.owner;
    // Alone in its entry, `ignores` would apply to all of ESLint. After a spread, an empty value still hides one.
    const matters = outer.items.some((it) => it.key === 'ignores' || it.isSpread);
    return PRUNED.includes(key) && !matters && (outer.items.length > 1 || !outer.isBlock);
  }
}
