// Keeps the holds of a chunk for as long as nothing that they follow from has changed.
import { summarize } from '../base/components.js';
import { shortHashOf } from '../base/dependencies.js';
import { flatMap } from '../base/flat-map.js';
import type { Entry, Hold } from '../base/model/model.js';
import type { View } from './analysis.js';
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

export type Look = () => { view: View; items: readonly Item[] };

/** As `projectHolds`, but without the causes. `entries` begins with so many `earlier` ones. */
export function rememberedHolds(
  path: string,
  entries: readonly Entry[],
  earlier: number,
  plan: Plan,
  look: Look,
  recall: (question: string, work: () => number[]) => number[],
): Hold[] {
  const places = new Map(entries.map((entry, place) => [entry, place]));
  const placesOf = (holds: readonly Hold[]): number[] =>
    flatMap(holds, ({ above, below }) => [places.get(above) ?? 0, places.get(below) ?? 0]);
  let question = `${earlier} ${Number(plan.removes)} ${placesOf(plan.known).join()} `;
  for (const entry of plan.sorted) question += `,${places.get(entry) ?? ''}`;
  const pairs = recall(question, () => {
    const { view, items } = look();
    return pairsFor(path, question, view, items, (all) =>
      placesOf(projectHolds(all.slice(0, earlier), all.slice(earlier), view, plan)),
    );
  });

  const holds: Hold[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    const [above, below] = [entries[pairs[at] as number], entries[pairs[at + 1] as number]];
    if (above && below) holds.push({ above, below });
  }
  return holds;
}

function pairsFor(
  path: string,
  question: string,
  view: View,
  items: readonly Item[],
  judge: (items: Item[]) => number[],
): number[] {
  let text = `${question} ${view.self ? nameOf(view.self) : ''}`;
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
    const pairs = judge(watched);
    verdict = { basis, asked: [...asked], pairs };
    const kept = [verdict, ...known.slice(0, MOST_A_FILE - 1)];
    if (cache) cache.setVerdicts(path, kept);
    else verdicts.set(path, kept);
  }
  return verdict.pairs;
}
