// Code that is handed to a package or to the host is taken to run at once, except for these.
import type { Node } from 'oxc-parser';

import { calleeName, forEachNode } from './nodes.js';
import type { Path } from './shared-state.js';

/** They wrap a function, or keep it for later. */
const DEFERRING = new Set([
  ...['memo', 'forwardRef', 'lazy', 'observer', 'createContext'],
  ...['defineComponent', 'defineAsyncComponent', 'defineStore'],
  ...['createSelector', 'createRegistrySelector', 'createAsyncThunk'],
  ...['debounce', 'throttle', 'memoize', 'promisify', 'deprecate', 'inherits'],
  ...['setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask', 'nextTick'],
  ...['requestAnimationFrame', 'addEventListener'],
]);
const CONTAINERS = /^(?:Object|Symbol|(?:Weak)?(?:Map|Set|Ref))$/;

/** `path` is that of a function of the host. */
export function defers(name: string | undefined, path: Path | undefined): boolean {
  if (path?.[0] === 'process' && (name === 'on' || name === 'once')) return true;
  return DEFERRING.has(name ?? '') || (CONTAINERS.test(path?.[0] ?? '') && name !== 'groupBy');
}

/** A function with JSX that calls a hook can run only while it is rendered. */
export function isComponent(body: Node | null): boolean {
  if (body?.type !== 'BlockStatement') return false;
  const callsHook = body.body.some(
    (statement) =>
      statement.type === 'VariableDeclaration' &&
      statement.declarations.some(
        ({ init }) => init?.type === 'CallExpression' && /^use[A-Z]/.test(calleeName(init) ?? ''),
      ),
  );
  let hasJsx = false;
  if (callsHook)
    forEachNode(body, ({ type }) => (hasJsx ||= type === 'JSXElement' || type === 'JSXFragment'));
  return hasJsx;
}
