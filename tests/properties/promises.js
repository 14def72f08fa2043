import fc from 'fast-check';

import { audit } from '../support/audit.js';
import { files } from './files.js';
import { HEADINGS, options } from './options.js';

/** The checker tells comments apart by their text, except the headings of `groups`. */
function numberHeadings(code, { groups = [] }) {
  const isConfigured = (word) => groups.some((it) => HEADINGS.includes(it) && it.includes(word));
  return code.replace(/Ours|Theirs|Boxed/g, (word, at) =>
    isConfigured(word) ? word : `${word} ${at}`,
  );
}

/** Throws with a shrunk example if a fix breaks a promise. Returns what the run came across. */
export function checkGeneratedFiles({ seed, numRuns }) {
  const counts = { parsed: 0, fixed: 0, rejected: 0, vouched: 0 };
  const property = fc.property(
    files,
    fc.oneof(fc.constant({}), options, options),
    ({ code: written, language }, chosen) => {
      const code = numberHeadings(written, chosen);
      // The rule takes the next text under one name for the next pass of a fix.
      const file = `${seed}-${counts.parsed}.${language === 'typescript' ? 'ts' : 'js'}`;
      const { rejected, output, violations, vouched } = audit(code, {
        file,
        language,
        options: chosen,
      });
      if (rejected) counts.rejected++;
      fc.pre(!rejected);
      counts.parsed++;
      counts.vouched += vouched;
      counts.fixed += Number(output !== code);
      if (violations.length > 0)
        throw new Error(`${violations.join('; ')}\nfixed to ${JSON.stringify(output)}`);
    },
  );
  fc.assert(property, { seed, numRuns, includeErrorInReport: true });
  return counts;
}
