import { findViolations } from './checker.js';
import { applyFixes } from './fixes.js';
import { lint } from './lint.js';
import { outlineOf } from './outline.js';
import { isVouchedFor } from './quick-path.js';

/** A report that only suggests an edit remains by design. */
const isFault = ({ suggestions }) => !suggestions;

/** Fixes the text in one pass and checks every promise. `setup` is that of `lint`. */
export function audit(code, setup = {}) {
  const first = lint(code, setup);
  if (first.fatal) return { rejected: first.fatal.message, output: code, violations: [] };
  const { source } = first;
  const messages = first.messages.filter(isFault);
  const output = applyFixes(code, messages);
  // Whatever oxlint's quick path vouches for, the full check must find clean.
  const isPlainScript = /\.[cm]?[jt]sx?$/.test(setup.file ?? 'a.ts');
  const vouches = (text) => isPlainScript && isVouchedFor(text, setup);
  let vouched = Number(vouches(code));
  const disagreements =
    vouched && first.messages.length > 0 ? ['the quick path passed a faulty file'] : [];
  const result = (...violations) => ({
    output,
    messages,
    source,
    vouched,
    violations: [...violations, ...disagreements],
  });
  if (output === code) return messages.length > 0 ? result('reported, but not changed') : result();

  const second = lint(output, setup);
  if (second.fatal) return result(`the result does not parse: ${second.fatal.message}`);
  vouched += Number(vouches(output));
  const { options } = setup;
  return result(
    ...findViolations(outlineOf(source, options), outlineOf(second.source, options), options),
    ...second.messages
      .filter(isFault)
      .slice(0, 1)
      .map(({ message }) => `one pass did not finish: ${message}`),
  );
}
