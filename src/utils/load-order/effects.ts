// What modules do to shared state while they load.
import { summarize } from './components.js';
import { DEEP, type Code } from './facts/facts.js';
import type { Component, Module } from './graph.js';
import { Tracer } from './trace.js';

/** Something that a module does to shared state while it loads. */
export interface Effect {
  module: Module;
  key: string;
  isWrite: boolean;
  /** How many of the module's loads are done by then. */
  loadsBefore: number;
  /** Where the code is, which may be a function of another module. */
  site: { module: Module; offset: number };
}

/** Past this, a module is taken to do what the code that it can call may do. */
const MOST_VISITS = 2_000;

/** Finds one kind of effect, reading deeply only the modules whose text or imports could have it. */
export class EffectFinder {
  constructor(
    private readonly mentions: (text: string) => boolean,
    private readonly pick: (code: Code) => [key: string, offset: number, isWrite: boolean][],
  ) {}

  /** The first such effect in code that others can call, by which they would have it too. */
  private readonly offered: (component: Component) => Effect | undefined = summarize<
    Component,
    Effect | undefined
  >((component) => {
    if (!this.isSuspect(component)) return undefined;
    for (const module of component.members) {
      const { units, imports, exports, stars } = module.file.facts;
      const names = new Set([...exports.values(), ...stars]);
      for (const { code } of units.values()) {
        const [effect] = this.effectsIn(code[DEEP], module, module, 0);
        if (effect) return effect;
        for (const { name } of code[DEEP].uses) names.add(name);
      }
      for (const [name, binding] of imports) {
        const target = names.has(name) ? module.loadedTarget(binding)?.component : undefined;
        const effect = target && target !== component ? this.offered(target) : undefined;
        if (effect) return effect;
      }
    }
    return undefined;
  });

  effectsOf(component: Component): Effect[] {
    return this.isSuspect(component) ? component.members.flatMap((it) => this.trace(it)) : [];
  }

  private isSuspect({ members, dependencies }: Component): boolean {
    return (
      dependencies.some((it) => this.offered(it)) ||
      members.some(({ file }) => this.mentions(file.text))
    );
  }

  private trace(module: Module): Effect[] {
    const effects: Effect[] = [];
    let loadsBefore = 0;
    const tracer = new Tracer(
      {
        enters: ({ component }) => this.offered(component) !== undefined,
        runs: (code, owner) =>
          void effects.push(...this.effectsIn(code, owner, module, loadsBefore)),
      },
      MOST_VISITS,
    );
    for (const step of module.file.facts.steps) {
      ({ loadsBefore } = step);
      if (tracer.trace(step.code, module)) continue;
      const offered = this.offered(module.component);
      if (offered) effects.push({ ...offered, module, loadsBefore });
    }
    return effects;
  }

  private effectsIn(code: Code, owner: Module, module: Module, loadsBefore: number): Effect[] {
    return this.pick(code).map(([key, offset, isWrite]) => ({
      module,
      key,
      isWrite,
      loadsBefore,
      site: { module: owner, offset },
    }));
  }
}
