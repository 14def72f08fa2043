// node bench/load.js <plugin>: the milliseconds that it takes to load, once ESLint itself has.
import { loadPlugin } from '../tests/peers/plugins.js';

await import('eslint');
const start = performance.now();
await loadPlugin(process.argv[2]);
console.log(performance.now() - start);
