// xo runs ESLint with its own rules, among them an order of imports.
import { basename, dirname } from 'node:path';

import { fieldsOf, type JsonObject } from '../../base/json.js';
import { fileIn, manifestWith, rangeIn, readConfigFile, scriptsNamed, versionOf } from './files.js';
import { flatResolver } from './flat.js';
import { presetOf } from './presets.js';
import type { Resolver } from './resolved.js';

const NAMES = [
  ...scriptsNamed('xo.config'),
  ...['', '.json', '.js', '.cjs'].map((extension) => `.xo-config${extension}`),
];
const IGNORED = ['**/{tmp,temp,vendor,dist,coverage}/**', '**/*.min.js'];

/** Without settings, the package.json that depends on xo stands for its config. */
export function xoConfigIn(folder: string): string | undefined {
  const manifest = rangeIn(folder, 'xo') ? fileIn(folder, ['package.json']) : undefined;
  return fileIn(folder, NAMES) ?? manifestWith(folder, 'xo') ?? manifest;
}

/** Before version 1, its settings were in the style of .eslintrc. */
export const isFlatXo = (path: string): boolean => (versionOf('xo', dirname(path))?.[0] ?? 1) >= 1;

async function xoSettings(path: string): Promise<unknown> {
  const content = await readConfigFile(path);
  return basename(path) === 'package.json' ? fieldsOf(content).xo : content;
}

export async function xoResolver(path: string): Promise<Resolver> {
  const prefix = isFlatXo(path) ? 'import-x' : 'import';
  const groups = ['builtin', 'external', 'parent', 'sibling', 'index'];
  const own = {
    rules: { [`${prefix}/order`]: ['error', { groups, 'newlines-between': 'never' }] },
  };
  const entries = [(await xoSettings(path)) ?? []].flat().map(fieldsOf);
  const spread = ({ ignores, overrides, ...rest }: JsonObject): unknown[] => [
    { ignores },
    [rest.extends].flat().includes('plugin:lineup/recommended-legacy') && presetOf('lineup', ''),
    rest,
    overrides,
  ];
  const config = [{ ignores: IGNORED }, own, isFlatXo(path) ? entries : entries.map(spread)];
  return flatResolver(path, config, /\.[cm]?[jt]sx?$/);
}
