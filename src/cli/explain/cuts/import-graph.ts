// A copy of the modules' graph in which imports can be taken out, and put back.
import { componentsOf } from '../../../base/components.js';
import type { Module } from '../../../load-order/graph/module.js';
import { GraphTooLarge } from '../../../load-order/holds.js';
import { session } from '../../../pipeline/session.js';
import { UnreadableFile } from '../../../project/disk.js';
import { readModuleText, type ModuleText } from './module-text.js';

export interface Vertex {
  id: number;
  path: string;
  module: Module;
  /** By source. */
  links: Map<string, Link>;
  /** What it loads, with the changes that are made. */
  next: Vertex[];
}

/** A module's imports of one source. */
export interface Link {
  from: Vertex;
  source: string;
  to: readonly Vertex[];
  /** Where it leads instead, once it is changed. */
  instead?: readonly Vertex[];
}

export interface Redirect {
  link: Link;
  to: readonly Vertex[];
}

export class ImportGraph {
  readonly vertices: Vertex[] = [];
  private readonly byPath = new Map<string, Vertex>();
  private readonly log: [Link, before: Link['instead']][] = [];
  private readonly texts = new Map<Vertex, ModuleText>();

  /** Takes in the files, and all that they reach. */
  constructor(paths: Iterable<string>) {
    for (const path of paths) for (const module of modulesAt([path])) this.vertexOf(module);
    for (const from of this.vertices) {
      for (const { source, target } of from.module.edges) {
        const to = [...(from.links.get(source)?.to ?? []), this.vertexOf(target)];
        from.links.set(source, { from, source, to: [...new Set(to)] });
      }
      connect(from);
    }
  }

  at(paths: readonly string[]): Vertex[] {
    return paths.flatMap((it) => this.byPath.get(it) ?? []);
  }

  textOf(vertex: Vertex): ModuleText {
    let text = this.texts.get(vertex);
    if (!text) this.texts.set(vertex, (text = readModuleText(vertex.path)));
    return text;
  }

  /** Each after those that it reaches. One with several members is a cycle. */
  components(): Vertex[][] {
    return componentsOf(this.vertices, ({ next }) => next);
  }

  change(redirects: readonly Redirect[]): void {
    for (const { link, to } of redirects) {
      this.log.push([link, link.instead]);
      link.instead = to;
    }
    new Set(redirects.map(({ link }) => link.from)).forEach(connect);
  }

  /** Takes back the changes that the action makes. */
  trying<Result>(action: () => Result): Result {
    const { length } = this.log;
    const result = action();
    const made = this.log.splice(length).reverse();
    for (const [link, before] of made) link.instead = before;
    new Set(made.map(([link]) => link.from)).forEach(connect);
    return result;
  }

  private vertexOf(module: Module): Vertex {
    const { path } = module.unit;
    let vertex = this.byPath.get(path);
    if (!vertex) {
      vertex = { id: this.vertices.length, path, module, links: new Map(), next: [] };
      this.vertices.push(vertex);
      this.byPath.set(path, vertex);
    }
    return vertex;
  }
}

/** A held file's other imports may lead to what cannot be read. It then takes no part. */
export function modulesAt(paths: readonly string[]): Module[] {
  try {
    return session.graph.load(paths);
  } catch (error) {
    if (error instanceof UnreadableFile || error instanceof GraphTooLarge) return [];
    throw error;
  }
}

export const targetsOf = ({ instead, to }: Link): readonly Vertex[] => instead ?? to;

function connect(vertex: Vertex): void {
  vertex.next = [...vertex.links.values()].flatMap(targetsOf);
}
