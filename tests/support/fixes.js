/** One pass of `--fix`: a fix that touches an earlier one is left for the next. */
export function applyFixes(code, messages) {
  const offset = code.startsWith('\uFEFF') ? 1 : 0;
  const fixes = messages.flatMap(({ fix }) => fix ?? []);
  fixes.sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  let output = '';
  let copied = 0;
  let lastEnd = -1;
  for (const { range, text } of fixes) {
    if (range[0] <= lastEnd) continue;
    output += code.slice(copied, range[0] + offset) + text;
    lastEnd = range[1];
    copied = lastEnd + offset;
  }
  return output + code.slice(copied);
}
