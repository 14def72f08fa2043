import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

import { foldersUp } from '../linter-configs/files.js';

/** For the project's own programs. pnpm starts them with its store on NODE_PATH, and some plugins rely on that. */
export function environmentIn(folder: string): NodeJS.ProcessEnv {
  const stores = foldersUp(folder).map((it) => join(it, 'node_modules/.pnpm/node_modules'));
  const paths = [process.env.NODE_PATH ?? [], stores.filter((it) => existsSync(it))].flat();
  return { ...process.env, NO_COLOR: '1', NODE_PATH: paths.join(delimiter) };
}
