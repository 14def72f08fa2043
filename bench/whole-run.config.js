import { writeSync } from 'node:fs';

import { configFor } from './harness.js';

process.on('exit', () => writeSync(2, `\npeak ${process.resourceUsage().maxRSS}\n`));

export default await configFor(process.env.CONTENDER);
