import { requireForEslint9 } from '../support/languages.js';

export async function loadPlugin(name) {
  if (name === 'import') return requireForEslint9('eslint-plugin-import');
  const module = await import(`eslint-plugin-${name}`);
  return module.default ?? module;
}
