/** `a, b and c`, each once. */
export function listOf(items: Iterable<string>, most = 6): string {
  const all = [...new Set(items)];
  const shown =
    all.length > most ? [...all.slice(0, most - 1), `${all.length - most + 1} more`] : all;
  return [shown.slice(0, -1).join(', '), ...shown.slice(-1)].filter(Boolean).join(' and ');
}

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;
