import { configFor } from './harness.js';

export default await configFor(process.env.CONTENDER);
