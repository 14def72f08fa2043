// Every outside tool but the linters, which share `linters/`.
import type { Sorter } from '../model.js';
import { biome } from './biome.js';
import { deno, dprint } from './dprint.js';
import { LINTER_PROGRAMS } from './linters/programs.js';
import { formatImports } from './organizers.js';
import { oxfmt } from './oxfmt.js';
import { prettier } from './prettier.js';
import type { Program, Tool } from './tool.js';

/** Of several formatters, an earlier one is likelier to be in use: many a deno.json is only for publishing. */
export const TOOLS: Tool[] = [oxfmt, dprint, biome, prettier, deno, formatImports];

export const PROGRAMS: Program[] = [...TOOLS, ...LINTER_PROGRAMS];

export const toolNamed = (name: string | undefined): Tool | undefined =>
  TOOLS.find((it) => it.name === name);

export const isInLinter = ({ carrier }: Sorter): boolean =>
  LINTER_PROGRAMS.some(({ name }) => name === carrier);

export const isInFormatter = ({ carrier }: Sorter): boolean => !!toolNamed(carrier)?.retire;
