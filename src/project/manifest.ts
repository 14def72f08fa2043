// What a package.json says about the imports of its files.
import { fieldsOf, type JsonObject } from '../base/json.js';
import { namesMatching, workspacePatterns } from './workspaces.js';

export interface Manifest {
  json: JsonObject;
  folder: string;
  /** With those of the packages around it, which it can import too. */
  dependencies: ReadonlySet<string>;
  /** The packages under its `workspaces`, and under those of the packages around it. */
  members: readonly string[];
  /** The repository's own packages that it can import. */
  workspaces: ReadonlySet<string>;
}

const FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
/** A `file:` tarball is a package like any other. */
export const LINKED = /^(?:workspace:|link:|portal:|file:(?!.*\.(?:tgz|tar|tar\.gz)$))/;
/** An alias, a URL or a repository is installed even where a workspace has that name. */
export const ELSEWHERE = /^(?!catalog:).*[:/]/;

/** The names and ranges of all kinds of dependencies. */
export function declaredIn(json: JsonObject): [string, unknown][] {
  return FIELDS.flatMap((field) => Object.entries(fieldsOf(json[field])));
}

export function manifestOf(json: JsonObject, folder: string, outer?: Manifest): Manifest {
  // `{ "type": "module" }` marks a folder of a package, and is no package itself.
  if (outer && Object.keys(json).join() === 'type') return outer;
  const declared = declaredIn(json);
  const members = [...(outer?.members ?? []), ...namesMatching(workspacePatterns(json), folder)];
  const workspaces = new Set(members);
  for (const [name, range] of declared) {
    if (LINKED.test(String(range))) workspaces.add(name);
    else if (ELSEWHERE.test(String(range))) workspaces.delete(name);
  }
  const dependencies = new Set([...(outer?.dependencies ?? []), ...declared.map(([name]) => name)]);
  return { json, folder, dependencies, members, workspaces };
}
