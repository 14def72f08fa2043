// What a module's code does with its values, with all else taken out: no types, operators or
// positions. Both sides of a branch stand, and a `for of` takes all its items at once.
//
//     if (a) b.c(() => d);   [Last, [Test, a], [Branch, [Call, [Get, b, 'c'], [[Function, 1]]]]]

export const enum Op {
  Local,
  SetLocal,
  /** A variable or an import of the module. */
  Top,
  SetTop,
  Global,
  SetGlobal,
  Get,
  /** `key in object`, which runs no getter. */
  Has,
  Set,
  /** A class's method with a computed name. */
  Define,
  Call,
  Function,
  Class,
  Object,
  List,
  Element,
  /** The value of the last. */
  Last,
  /** The value of any. */
  Any,
  /** It may not run. */
  Branch,
  /** The body of a loop that may walk a chain of objects. */
  Repeat,
  /** What it throws is caught. */
  Try,
  Throw,
  /** What a `catch` gets. */
  Caught,
  /** The code asks whether the value is there. */
  Test,
  /** The parts of a text, or the operands of another operator. */
  Join,
  /** What a `for of` gives. */
  Items,
  /** What a `for in` gives. */
  Keys,
  Return,
  Await,
  Require,
  Import,
  Decorate,
  /** A type that `emitDecoratorMetadata` reads as a value. */
  Metadata,
}

/** `undefined`, `null`, and code that does nothing. */
export const NOTHING = 0;
/** A value that holds no code: a number, a long text. */
export const PLAIN = 1;

/** Counts the places in a module's code. Unlike an offset, it stays when imports are sorted. */
export type Site = number;

export const enum Calling {
  New = 1,
  /** The result is thrown away. */
  Discards = 2,
  /** From some argument on, their places are not known. */
  Spreads = 4,
  /** It makes a decorator. */
  Decorates = 8,
  Super = 16,
  /** Its result is returned, and so thrown away if the caller does that. */
  Returned = 32,
  /** Its result only takes a call that is thrown away. */
  Chained = 64,
}

export const enum Member {
  Value,
  Getter,
  Setter,
  Spread,
  /** It inherits from the instances of this class. */
  Parent,
  Prototype,
}

export type Property = [kind: Member, key: Expr, value: Expr];
export type Method = [kind: Member, key: string, routine: number];

export type Expr =
  | typeof NOTHING
  | typeof PLAIN
  | string
  | [Op.Local, up: number, slot: number]
  | [Op.SetLocal, up: number, slot: number, value: Expr]
  | [Op.Top | Op.Global, name: string, Site]
  | [Op.SetTop | Op.SetGlobal, name: string, value: Expr, Site]
  | [Op.Get | Op.Has, object: Expr, key: Expr, Site]
  | [Op.Set, object: Expr, key: Expr, value: Expr, Site]
  | [Op.Define, object: Expr, Property]
  | CallExpr
  | [Op.Function, routine: number]
  | [Op.Class, routine: number, parent: Expr, methods: Method[], statics: Method[]]
  | [Op.Object, Property[], Site]
  | [Op.List, items: Expr[], Site]
  | [Op.Element, component: Expr, props: Expr]
  | [Op.Last | Op.Any | Op.Join, ...Expr[]]
  | [Op.Branch | Op.Repeat | Op.Try | Op.Test, Expr]
  | [Op.Items | Op.Keys | Op.Return | Op.Await | Op.Throw, Expr]
  | [Op.Caught]
  | [Op.Require | Op.Import, source: string, Site]
  | [Op.Decorate, decorator: Expr, target: Expr, key: Expr, Site]
  | [Op.Metadata, type: Expr, isGivenLazilyToo: boolean];

/** Without `self`, a callee that is a `Get` gives its object for `this`. */
export type CallExpr = [Op.Call, callee: Expr, values: Expr[], flags: number, Site, self?: Expr];

export const enum Trait {
  Async = 1,
  Generator = 2,
  /** It calls a hook and has JSX, or is a component's script, so it can run only while it is rendered. */
  Component = 4,
  UsesArguments = 8,
}

export const THIS_SLOT = 0;
export const ARGUMENTS_SLOT = 1;
export const FIRST_PARAMETER = 2;

/** A function, or the top level. Inner functions assign to its `sharedSlots`. */
export type Routine = [body: Expr, parameters: number, traits: number, sharedSlots: number[]];

export const isInert = (expr: Expr): boolean => typeof expr !== 'object';

/** Runs them in turn, for the value of the last. */
export function inTurn(parts: readonly Expr[]): Expr {
  const kept: [Op.Last, ...Expr[]] = [Op.Last];
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as Expr;
    if (index === parts.length - 1 || (typeof part === 'object' && part[0] !== Op.Local))
      kept.push(part);
  }
  return kept.length > 2 ? kept : (kept[1] ?? NOTHING);
}

export const branch = (expr: Expr): Expr => (isInert(expr) ? expr : [Op.Branch, expr]);
export const test = (expr: Expr): Expr => (isInert(expr) ? expr : [Op.Test, expr]);
