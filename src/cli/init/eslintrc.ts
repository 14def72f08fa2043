// The older config format, which ESLint 10 cannot read for us.
import { dirname, join, relative } from 'node:path';

import { fieldsOf, isObject, stringsOf, type JsonObject } from '../../utils/json.js';
import { ignoreGlobs, readIgnoreFile } from './ignores.js';
import { firstFile, foldersUp, locate, readConfigFile } from './project.js';
import { presetOf } from './stand-ins.js';

const NAMES = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map(
  (extension) => `.eslintrc${extension}`,
);

interface Resolved {
  rules: JsonObject;
  settings: JsonObject;
}

export async function readEslintrc(
  cwd: string,
  manifest: JsonObject,
): Promise<{ config: JsonObject; place: string; notes: string[]; ignores: string[] } | undefined> {
  const inManifest = isObject(manifest.eslintConfig) && !firstFile([cwd], NAMES);
  const file = inManifest ? join(cwd, 'package.json') : firstFile(foldersUp(cwd), NAMES);
  if (!file) return undefined;
  const resolved: Resolved = { rules: {}, settings: {} };
  const notes: string[] = [];
  const config = inManifest ? manifest.eslintConfig : await readConfigFile(file);
  await apply(config, [file], resolved, notes);
  const ignores = [
    ...ignoreGlobs(stringsOf(fieldsOf(config).ignorePatterns)),
    ...readIgnoreFile(cwd, '.eslintignore'),
  ];
  return { config: { ...resolved }, place: relative(cwd, file), notes, ignores };
}

async function apply(
  value: unknown,
  chain: string[],
  resolved: Resolved,
  notes: string[],
): Promise<void> {
  const config = fieldsOf(value);
  for (const name of stringsOf(config.extends).filter((it) => !it.startsWith('eslint:'))) {
    const [, plugin, preset] = /^plugin:(.+)\/(.+)$/.exec(name) ?? [];
    const base = plugin ? undefined : locateBase(name, dirname(chain.at(-1) ?? ''));
    if (plugin) await apply(presetOf(plugin, preset ?? ''), chain, resolved, notes);
    else if (!base)
      notes.push(`The shared config ${name} is not installed, so its settings are not seen.`);
    else if (!chain.includes(base))
      await apply(await readConfigFile(base), [...chain, base], resolved, notes);
  }
  Object.assign(resolved.settings, config.settings);
  for (const [name, entry] of Object.entries(fieldsOf(config.rules))) {
    // A severity alone keeps the options that it inherits.
    const [severity, ...options] = [entry].flat();
    resolved.rules[name] = [
      severity,
      ...(options.length > 0 ? options : [resolved.rules[name]].flat().slice(1)),
    ];
  }
  for (const override of [config.overrides ?? []].flat().map(fieldsOf)) {
    const added = Object.entries(fieldsOf(override.rules)).filter(([name]) => /import/.test(name));
    const patterns = stringsOf(override.files).join(', ');
    if (added.some(([name]) => name in resolved.rules))
      notes.push(`The override for ${patterns} is not carried over.`);
    for (const [name, entry] of added) resolved.rules[name] ??= entry;
  }
}

function locateBase(name: string, folder: string): string | undefined {
  if (name.startsWith('.') || name.includes('eslint-config')) return locate(name, folder);
  const [, scope, rest] = /^(@[^/]+)(?:\/(.*))?$/.exec(name) ?? [];
  const prefixed = scope
    ? `${scope}/eslint-config${rest ? `-${rest}` : ''}`
    : `eslint-config-${name}`;
  return locate(prefixed, folder) ?? locate(name, folder);
}
