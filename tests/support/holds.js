import { expect } from 'vitest';

import { importsOf } from './expect-fix.js';
import { applyFixes } from './fixes.js';
import { lint } from './lint.js';
import { createProject } from './project.js';

/** The sources after one pass, which must finish. */
export function orderAfterFix({ folder }, code, file = 'main.js', options) {
  const setup = { cwd: folder, file, options };
  const output = applyFixes(code, lint(code, setup).messages);
  expect(lint(output, setup).messages).toEqual([]);
  return [...output.matchAll(/(?:from |require\()'(.*?)'/g)].map(([, source]) => source);
}

/** Whether `./z` stays above `./a`. */
export const isHeld = (files, file, [z, a] = ['./z', './a']) =>
  orderAfterFix(createProject(files), importsOf(z, a), file)[0] === z;

/** Whether `./z` stays above the package, though it is not written above every package. */
export function holdsPackage(files, source) {
  const order = orderAfterFix(createProject(files), importsOf('aardvark', './z', source));
  return order.indexOf('./z') < order.indexOf(source);
}
