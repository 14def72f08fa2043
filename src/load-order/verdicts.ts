// Keeps the holds of a chunk for as long as nothing that they follow from has changed.
import { shortHashOf } from '../base/dependencies.js';
import { flatMap } from '../base/flat-map.js';
import type { Hold } from '../base/model/model.js';
import type { View } from './analysis.js';
import { summarize } from './graph/components.js';
import type { Component, Module } from './graph/module.js';
import { projectHolds, type Item, type Plan } from './pairs.js';

/** A file seldom has more chunks with holds. */
const MOST_A_FILE = 4;

const nameOf = ({ unit }: Module): string => unit.cache?.nameOf(unit.path) ?? unit.path;

/** A hash of all that the holds can learn of a component, and of those that it reaches. */
const digestOf = summarize<Component, string>((component, below) => {
  let text = '';
  for (const module of component.members) {
    text += `\n${nameOf(module)} ${module.result.digest}`;
    for (const { source, use, form } of module.outline.loads) text += ` ${source}${use}${form}`;
    for (const { target, isCertain, place } of module.edges) {
      const other = target.component === component ? '' : below(target.component);
      text += ` ${place}${isCertain ? '!' : '?'}${target.place}${other}`;
    }
  }
  return shortHashOf(text);
});

/** As `projectHolds`, but without the causes. `items` begins with so many `earlier` ones. */
export function rememberedHolds(
  path: string,
  items: readonly Item[],
  earlier: number,
  view: View,
  plan: Plan,
): Hold[] {
  const entries = items.map(({ entry }) => entry);
  const places = new Map(entries.map((entry, place) => [entry, place]));
  const placesOf = (holds: readonly Hold[]): number[] =>
    flatMap(holds, ({ above, below }) => [places.get(above) ?? 0, places.get(below) ?? 0]);
  let text = `${earlier} ${Number(plan.removes)} ${placesOf(plan.known).join()} ${view.self ? nameOf(view.self) : ''}`;
  for (const entry of plan.sorted) text += `,${places.get(entry) ?? ''}`;
  for (const { imports } of items)
    for (const { source, module, leadsPackages } of imports)
      text += ` ${source}${leadsPackages ? '^' : ''} ${module ? `${module.place}${digestOf(module.component)}` : ''}`;
  const basis = shortHashOf(text);

  const { cache, verdicts } = view;
  const known = (cache ? cache.verdictsOf(path) : verdicts.get(path)) ?? [];
  let verdict = known.find(
    (it) =>
      it.basis === basis &&
      it.asked.every(([place, isSure]) => items[place]?.loadsSurely() === isSure),
  );
  if (!verdict) {
    const asked = new Map<number, boolean>();
    const watched = items.map((item, place) => ({
      ...item,
      loadsSurely: (): boolean => asked.set(place, item.loadsSurely()).get(place) === true,
    }));
    const pairs = placesOf(
      projectHolds(watched.slice(0, earlier), watched.slice(earlier), view, plan),
    );
    verdict = { basis, asked: [...asked], pairs };
    const kept = [verdict, ...known.slice(0, MOST_A_FILE - 1)];
    if (cache) cache.setVerdicts(path, kept);
    else verdicts.set(path, kept);
  }

  const holds: Hold[] = [];
  for (let at = 0; at < verdict.pairs.length; at += 2) {
    const [above, below] = [
      entries[verdict.pairs[at] as number],
      entries[verdict.pairs[at + 1] as number],
    ];
    if (above && below) holds.push({ above, below });
  }
  return holds;
}
