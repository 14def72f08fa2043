// What perfectionist and oxfmt share: a group is named by modifiers and a selector, as `type-parent` is.

export const STYLE = '\\.(css|scss|sass|less|styl|pcss|sss)(\\?|$)';

export interface Named {
  selector: string;
  modifiers: string[];
}

/** Orders groups as the tool tries them. Takes all its selectors and modifiers, each in that order. */
export function byPrecedence(
  selectors: string[],
  modifiers: string[],
): (a: Named, b: Named) => number {
  const weight = (group: Named): number =>
    group.modifiers.reduce((sum, it) => sum + 2 ** -modifiers.indexOf(it), 0);
  return (a, b) =>
    selectors.indexOf(a.selector) - selectors.indexOf(b.selector) ||
    b.modifiers.length - a.modifiers.length ||
    weight(b) - weight(a);
}
