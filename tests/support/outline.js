// What a file imports, where its code lies and what its comments touch.
// The checker's own reading: it shares nothing with the rule.

const BREAK = /\r\n|[\r\n\u2028\u2029]/g;
export const breaksIn = (text) => text.match(BREAK)?.length ?? 0;

const nameOf = (node) => node.name ?? node.value;

function statementsOf(node) {
  const body = Array.isArray(node.body) ? node.body : (node.body?.body ?? []);
  const isBlock = ({ type }) =>
    /^(TSModuleDeclaration|DeclareModule|SvelteScriptElement)$/.test(type);
  return body.flatMap((child) => (isBlock(child) ? statementsOf(child) : child));
}

function moduleOf({ source, phase, attributes }) {
  const pairs = (attributes ?? []).map(({ key, value }) => `${nameOf(key)}=${value.value}`);
  return [source?.value ?? '', phase ?? '', ...pairs.sort()].join(' ').trim();
}

function readImport(node) {
  const module = moduleOf(node);
  const outer = node.importKind ?? 'value';
  const bindings = node.specifiers.map((it) => ({
    local: it.local.name,
    kind: outer === 'value' ? (it.importKind ?? 'value') : outer,
    name: it.imported ? nameOf(it.imported) : it.type,
  }));
  const loadsVerbatim = outer === 'value';
  const loadsElided =
    bindings.length === 0 ? loadsVerbatim : bindings.some(({ kind }) => kind === 'value');
  return { module, bindings, loadsVerbatim, loadsElided };
}

function readRequire({ declarations, kind }) {
  if (declarations.length !== 1 || !declarations[0].init) return undefined;
  const { id, init } = declarations[0];
  const members = [];
  let call = init;
  for (; call.type === 'MemberExpression' && !call.computed; call = call.object)
    members.push(call.property.name);
  const source = call.arguments?.length === 1 && call.arguments[0].value;
  if (
    call.type !== 'CallExpression' ||
    call.callee.name !== 'require' ||
    typeof source !== 'string'
  )
    return undefined;
  const isPlain = (it) => it.type === 'Property' && !it.computed && it.value.type === 'Identifier';
  if (id.type !== 'Identifier' && !(id.properties?.length && id.properties.every(isPlain)))
    return undefined;
  const pairs = id.properties?.map(({ key, value }) => [nameOf(key), value.name]) ?? [
    ['', id.name],
  ];
  const bindings = pairs.map(([name, local]) => ({
    local,
    kind,
    name: [...members, name].join('.'),
  }));
  return { module: source, bindings, loadsVerbatim: true, loadsElided: true };
}

function readExport(node) {
  if (node.declaration || node.specifiers?.length === 0) return undefined;
  const names = node.specifiers?.map((it) => [
    it.local && nameOf(it.local),
    nameOf(it.exported),
    it.exportKind,
  ]);
  const bindings = (names ?? [['*', node.exported ? nameOf(node.exported) : '*']]).map(
    ([name, local, inner]) => ({
      local,
      name,
      kind: [node.exportKind, inner].includes('type') ? 'export type' : 'export',
    }),
  );
  const loads = Boolean(node.source) && node.exportKind !== 'type';
  return { module: moduleOf(node), bindings, loadsVerbatim: loads, loadsElided: loads };
}

/** The statement's facts if these options let it move, or nothing if it is code. */
function readMovable(node, { requires = true, exports, movable }) {
  if (node.type === 'ImportDeclaration') {
    const isStyle = /\.s?css$/.test(node.source.value);
    const mayMove = movable?.some((matcher) => matcher !== 'style' || isStyle);
    return node.specifiers.length > 0 || mayMove ? readImport(node) : undefined;
  }
  if (node.moduleReference?.type === 'TSExternalModuleReference') {
    const loads = node.importKind !== 'type';
    const bindings = [{ local: node.id.name, kind: node.importKind, name: '=' }];
    return {
      module: node.moduleReference.expression.value,
      bindings,
      loadsVerbatim: loads,
      loadsElided: loads,
    };
  }
  if (node.type === 'VariableDeclaration' && requires) return readRequire(node);
  if (/^Export(All|Named)Declaration$/.test(node.type) && exports) return readExport(node);
  return undefined;
}

function gapsBetween(source, left, right) {
  const all = [left, ...source.getCommentsBefore(right), right];
  return all.slice(1).map(({ range }, index) => source.text.slice(all[index].range[1], range[0]));
}

/** Takes ESLint's `SourceCode`. */
export function outlineOf(source, options = {}) {
  const { text } = source;
  const imports = statementsOf(source.ast).flatMap((node) => {
    const facts = readMovable(node, options);
    if (!facts) return [];
    const [before, last] = source.getLastTokens(node, 2);
    const isGuard = last.value === ';' && gapsBetween(source, before, last).some(breaksIn);
    const bindings = facts.bindings.map((it) => ({
      ...it,
      id: `${facts.module}|${it.kind}|${it.name}|${it.local}`,
    }));
    return {
      ...facts,
      bindings,
      node,
      start: node.range[0],
      end: (isGuard ? before : last).range[1],
    };
  });
  const comments = source.getAllComments().map((token) => {
    const [start, end] = token.range;
    return { token, start, end, text: text.slice(start, end) };
  });
  const flat = (comment) => comment.replace(/\s+/g, ' ');
  const configured = (options.groups ?? [])
    .flatMap((it) => (typeof it === 'string' && it.match(/\/\/.*|\/\*[^]*?\*\//g)) || [])
    .map(flat);
  const isHeading = (comment) => configured.includes(flat(comment.text));
  const headings = comments.filter(isHeading);
  return { source, text, imports, comments: comments.filter((it) => !isHeading(it)), headings };
}
