// An import, a require or a directive without comments, attributes, escapes or keywords for names,
// as the ESTree node that a parser would give. Anything else is not read.

export interface PlainNode {
  type: string;
  range: [number, number];
  [field: string]: unknown;
}

/** `import { type as as }` and its like are for a real parser. */
const NAME = String.raw`(?!(?:type|typeof|as|from)\b)[\w$]+`;
const STRING = String.raw`('[^'\\\r\n]*'|"[^"\\\r\n]*")`;
const LIST = String.raw`\{([\w$\s,:]*)\}`;

const DIRECTIVE = new RegExp(`${STRING};?`, 'y');
const IMPORT = new RegExp(
  String.raw`import (?:(type )?(?:(${NAME})(?:, (?=[*{])|(?= from))|(?=[*{]))(?:\* as (${NAME})|${LIST})? from )?${STRING};?`,
  'y',
);
const REQUIRE = new RegExp(
  String.raw`(const|let|var) (?:(${NAME})|${LIST}) = require\(${STRING}\)((?:\.[\w$]+)*);?`,
  'y',
);
const SPECIFIER = new RegExp(
  String.raw`\s*((type )?(${NAME})(?: as (${NAME}))?)\s*(?:,|(?=\}))`,
  'y',
);
const PROPERTY = new RegExp(String.raw`\s*(()([\w$]+)(?:: ([\w$]+))?)\s*(?:,|(?=\}))`, 'y');
const LIST_END = /\s*\}/y;

export function readPlainStatement(text: string, start: number): PlainNode | undefined {
  return readImport(text, start) ?? readRequire(text, start) ?? readDirective(text, start);
}

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

function identifier(name: string, start: number): PlainNode {
  return { type: 'Identifier', name, range: [start, start + name.length] };
}

function literal(quoted: string, text: string, from: number): PlainNode {
  const start = text.indexOf(quoted, from);
  return { type: 'Literal', value: quoted.slice(1, -1), range: [start, start + quoted.length] };
}

function readDirective(text: string, start: number): PlainNode | undefined {
  const match = matchAt(DIRECTIVE, text, start);
  if (!match) return undefined;
  return {
    type: 'ExpressionStatement',
    expression: literal(match[1] ?? '', text, start),
    range: [start, DIRECTIVE.lastIndex],
  };
}

function readImport(text: string, start: number): PlainNode | undefined {
  const match = matchAt(IMPORT, text, start);
  if (!match) return undefined;
  const { 0: whole, 1: type = '', 2: name, 3: namespace, 4: list, 5: source = '' } = match;
  const specifiers =
    list === undefined ? [] : readList(SPECIFIER, text, text.indexOf('{', start) + 1);
  if (!specifiers) return undefined;
  const binding = (kind: string, local: PlainNode): PlainNode => ({
    type: kind,
    local,
    range: local.range,
  });
  if (namespace)
    specifiers.unshift(
      binding(
        'ImportNamespaceSpecifier',
        identifier(namespace, text.indexOf('*', start) + '* as '.length),
      ),
    );
  if (name)
    specifiers.unshift(
      binding('ImportDefaultSpecifier', identifier(name, start + 'import '.length + type.length)),
    );
  return {
    type: 'ImportDeclaration',
    importKind: type ? 'type' : 'value',
    specifiers,
    source: literal(source, text, start),
    range: [start, start + whole.length],
  };
}

function readRequire(text: string, start: number): PlainNode | undefined {
  const match = matchAt(REQUIRE, text, start);
  if (!match) return undefined;
  const { 0: whole, 1: kind = '', 2: name, 4: quoted = '', 5: members = '' } = match;
  const nameStart = start + kind.length + 1;
  const properties = name ? [] : readList(PROPERTY, text, nameStart + 1);
  if (!properties) return undefined;

  const source = literal(quoted, text, start);
  const callee = identifier('require', source.range[0] - 'require('.length);
  let init: PlainNode = {
    type: 'CallExpression',
    callee,
    arguments: [source],
    range: [callee.range[0], source.range[1] + 1],
  };
  for (const member of members.split('.').slice(1)) {
    const property = identifier(member, init.range[1] + 1);
    init = {
      type: 'MemberExpression',
      object: init,
      property,
      range: [init.range[0], property.range[1]],
    };
  }
  const id = name ? identifier(name, nameStart) : { type: 'ObjectPattern', properties };
  return {
    type: 'VariableDeclaration',
    kind,
    declarations: [{ id, init }],
    range: [start, start + whole.length],
  };
}

/** The items after an opening brace. */
function readList(pattern: RegExp, text: string, from: number): PlainNode[] | undefined {
  const items: PlainNode[] = [];
  let at = from;
  for (let match; (match = matchAt(pattern, text, at)); at += match[0].length) {
    const { 1: whole = '', 2: type = '', 3: name = '', 4: alias } = match;
    const start = text.indexOf(whole, at);
    const range: PlainNode['range'] = [start, start + whole.length];
    const left = identifier(name, start + type.length);
    const right = alias ? identifier(alias, range[1] - alias.length) : left;
    items.push(
      pattern === PROPERTY
        ? { type: 'Property', key: left, value: right, range }
        : {
            type: 'ImportSpecifier',
            importKind: type ? 'type' : 'value',
            imported: left,
            local: right,
            range,
          },
    );
  }
  return matchAt(LIST_END, text, at) ? items : undefined;
}
