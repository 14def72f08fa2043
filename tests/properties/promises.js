import fc from 'fast-check';

import { audit } from '../support/audit.js';
import { countBareSections } from '../support/checker.js';
import { lint } from '../support/lint.js';
import { outlineOf } from '../support/outline.js';
import { files } from './files.js';
import { HEADINGS, options } from './options.js';

/** The checker tells comments apart by their text, except the headings of `groups`. */
function numberHeadings(code, { groups = [] }) {
  const isConfigured = (word) => groups.some((it) => HEADINGS.includes(it) && it.includes(word));
  return code.replace(/Ours|Theirs|Boxed/g, (word, at) =>
    isConfigured(word) ? word : `${word} ${at}`,
  );
}

/** The known limit: a fix puts a comment at the top of a section, and the next pass reads it as a heading. */
function takesTwoPasses({ source, output, violations }, setup) {
  if (violations.length !== 1 || !violations[0].startsWith('one pass did not finish')) return false;
  const [before, after] = [source, lint(output, setup).source].map((it) =>
    countBareSections(outlineOf(it, setup.options)),
  );
  return after < before && audit(output, setup).violations.length === 0;
}

/** Throws with a shrunk example if a fix breaks a promise. Returns what the run came across. */
export function checkGeneratedFiles({ seed, numRuns }) {
  const counts = { parsed: 0, fixed: 0, rejected: 0, vouched: 0, twoPasses: 0 };
  const property = fc.property(
    files,
    fc.oneof(fc.constant({}), options, options),
    ({ code: written, language }, chosen) => {
      const code = numberHeadings(written, chosen);
      // The rule takes the next text under one name for the next pass of a fix.
      const file = `${seed}-${counts.parsed}.${language === 'typescript' ? 'ts' : 'js'}`;
      const setup = { file, language, options: chosen };
      const result = audit(code, setup);
      const { rejected, output, violations, vouched } = result;
      if (rejected) counts.rejected++;
      fc.pre(!rejected);
      counts.parsed++;
      counts.vouched += vouched;
      counts.fixed += Number(output !== code);
      if (takesTwoPasses(result, setup)) counts.twoPasses++;
      else if (violations.length > 0)
        throw new Error(`${violations.join('; ')}\nfixed to ${JSON.stringify(output)}`);
    },
  );
  fc.assert(property, { seed, numRuns, includeErrorInReport: true });
  return counts;
}
