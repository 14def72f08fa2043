// Every place of the project that runs commands.
import { dirname } from 'node:path';

import { fieldsOf, stringsOf } from '../../../base/json.js';
import { pathFrom } from '../../../base/path-from.js';
import { fileIn, foldersUp, manifestIn, nearest } from '../../linter-configs/files.js';
import { Unsafe } from '../edit/script.js';
import { readText } from '../find/read-source.js';
import type { Project } from '../project.js';
import { callsIn, type Call, type ScriptFinder } from './calls.js';
import { ci } from './ci.js';
import { lintStaged } from './lint-staged.js';
import type { Runner, Site } from './runner.js';
import { hookScripts, lefthook, packageScripts, simpleGitHooks } from './scripts.js';

const RUNNERS = [packageScripts, lintStaged, simpleGitHooks, lefthook, hookScripts, ci];

const nearestProject = nearest((it) => fileIn(it, ['package.json', 'project.json']) && it);

export interface Place {
  path: string;
  /** Of the package or the repository that it belongs to. */
  folder: string;
  runner: Runner;
}

export interface Found {
  place: Place;
  site: Site;
  /** Among the sites of its place. */
  index: number;
  calls: Call[];
  /** Where it runs. */
  folder: string;
  /** `package.json:12` */
  label: string;
}

export class Runs {
  readonly all: Found[];

  constructor({ cwd, files }: Pick<Project, 'cwd' | 'files'>) {
    const packages = [...new Set(files.map((it) => dirname(it)))].flatMap(
      (it) => nearestProject(it) ?? [],
    );
    const folders = [...new Set([...foldersUp(cwd), ...packages])];
    const scripts = new Map(folders.map((it) => [it, fieldsOf(manifestIn(it).scripts)]));
    const places = folders.flatMap((folder) =>
      RUNNERS.flatMap((runner) => runner.filesIn(folder).map((path) => ({ path, folder, runner }))),
    );
    this.all = places.flatMap((place) => {
      const text = readText(place.path);
      // The caller's own package comes first. Turborepo and the like call the scripts of the others.
      const scriptNamed: ScriptFinder = (name) => {
        const lines = [scripts.get(place.folder) ?? {}, ...scripts.values()].flatMap((it) =>
          stringsOf(it[name]),
        );
        const text = lines.find((it) => !/^(?:turbo|nx|lerna)\b/.test(it));
        return text ? { text, isOwn: text === scripts.get(place.folder)?.[name] } : undefined;
      };
      return sitesOf(place, text).map((site, index) => ({
        place,
        site,
        index,
        calls: callsIn(site.command, scriptNamed),
        folder: site.folder ?? place.folder,
        label: `${pathFrom(cwd, place.path)}:${text.slice(0, site.start).split('\n').length}`,
      }));
    });
  }

  of(tool: string): (Found & { call: Call })[] {
    return this.all.flatMap((found) =>
      found.calls.filter((it) => it.tool === tool && !it.via).map((call) => ({ ...found, call })),
    );
  }
}

/** A file that does not parse runs nothing. */
export function sitesOf({ path, runner }: Place, text: string): Site[] {
  try {
    return runner.sitesIn(path, text).sort((a, b) => a.start - b.start);
  } catch (error) {
    if (error instanceof Unsafe) return [];
    throw error;
  }
}
