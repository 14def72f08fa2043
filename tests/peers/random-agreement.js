// A random config against the real tool, on made-up files.
import { translate } from 'eslint-plugin-lineup/migrate';

import { measureAgreement } from './agreement.js';
import { randomConfig } from './random-configs.js';
import { oddSamples } from './samples.js';

export { RANDOM_TOOLS } from './random-configs.js';

/** The notes with which a translation says that it does not give the tool's order of imports. */
const ADMITS_DIFFERENCE = /^The order inside/;

export async function measureRandomConfig(tool, seed) {
  for (let attempt = 0; ; attempt++) {
    const config = randomConfig(tool, `${seed} ${attempt}`);
    if (translate(tool, config).notes.some((note) => ADMITS_DIFFERENCE.test(note))) continue;
    return { config, ...(await measureAgreement(tool, config, oddSamples(6, seed))) };
  }
}
