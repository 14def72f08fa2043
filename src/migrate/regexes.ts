// Regexes in options have no flags and no "and", so translators write those into the pattern.

/** A regex that matches where both do. */
export function bothRegexes(a: string | undefined, b: string | undefined): string | undefined {
  return a && b ? `^(?=.*?(?:${a}))(?=.*?(?:${b}))` : a || b || undefined;
}

/** Spells out the `i` flag for ASCII letters. */
export function ignoringCase(regex: string): string {
  const swap = (text: string): string =>
    text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase();
  return regex.replace(
    /\\(?:[pPu]\{.*?\}|u.{4}|x..|.)|\(\?<\w+>|\[(?:\\.|[^\]])*\]|[a-zA-Z]/g,
    (atom) => {
      if (atom.length === 1) return `[${atom}${swap(atom)}]`;
      if (!atom.startsWith('[')) return atom;
      return atom.replace(
        /\\(?:[pPu]\{.*?\}|u.{4}|x..|.)|([a-zA-Z](?:-[a-zA-Z])?)/g,
        (it, letters?: string) => (letters ? it + swap(it) : it),
      );
    },
  );
}
