// node bench/measures.js <measure> <contender> <folder>: one measure in a fresh process, as JSON.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GCProfiler } from 'node:v8';

import { applyFixes } from '../tests/support/fixes.js';
import { configFor, median, timedLinter } from './harness.js';

const [measure, name, folder] = process.argv.slice(2);
const sources = () =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /\.(js|tsx?)$/.test(file))
    .sort()
    .map((file) => ({ file: join(folder, file), code: readFileSync(join(folder, file), 'utf8') }));

/** The median of further rounds over the same parsed texts, as in an editor that has warmed up. */
function replay(parsed, rounds, { verify, lap }) {
  return median(
    Array.from({ length: rounds }, () => {
      for (const { file, source } of parsed) verify(source, file);
      return lap();
    }),
  );
}

const MEASURES = {
  /** Fixes as `--fix` does, in up to ten passes, and saves the result. The last check counts too. */
  async fix() {
    const timed = await timedLinter(name, folder);
    const result = { mostPasses: 0, unfinished: 0 };
    const parsed = [];
    for (let { file, code } of sources()) {
      for (let passes = 0; ; passes++) {
        const messages = timed.verify(code, file);
        parsed.push({ file, source: timed.linter.getSourceCode() });
        if (passes < 10 && messages.some(({ fix }) => fix)) {
          code = applyFixes(code, messages);
          continue;
        }
        result.mostPasses = Math.max(result.mostPasses, passes);
        result.unfinished += Number(messages.length > 0);
        break;
      }
      writeFileSync(file, code);
    }
    return { ...result, fixFirst: timed.lap(), fixWarm: replay(parsed, 5, timed) };
  },

  async check() {
    const timed = await timedLinter(name, folder);
    const parsed = sources().map(({ file, code }) => {
      timed.verify(code, file);
      return { file, source: timed.linter.getSourceCode() };
    });
    return { checkFirst: timed.lap(), checkWarm: replay(parsed, 9, timed) };
  },

  async scale() {
    const { verify, lap } = await timedLinter(name, folder);
    const reversed = (count, line) =>
      Array.from({ length: count }, (_, index) => line(count - index)).join('');
    const shapes = {
      imports: (count) =>
        reversed(count, (n) => `// above ${n}\nimport a${n} from './m${n}'; // beside ${n}\n`),
      specifiers: (count) =>
        `import {\n${reversed(count, (n) => `  // above ${n}\n  a${n}, // beside ${n}\n`)}} from 'm';\n`,
    };
    let allocated = 0;
    const weighing = await configFor(name, (action) => (argument) => {
      const profiler = new GCProfiler();
      profiler.start();
      const before = process.memoryUsage().heapUsed;
      const result = action(argument);
      allocated += process.memoryUsage().heapUsed - before;
      for (const { beforeGC, afterGC } of profiler.stop().statistics) {
        allocated += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
      }
      return result;
    });
    const { linter } = await timedLinter(name, folder);
    const file = join(folder, 'a.js');
    const run = (code) => {
      const times = Array.from({ length: 9 }, () => (globalThis.gc(), verify(code, file), lap()));
      allocated = 0;
      linter.verify(code, weighing, file);
      return { ms: median(times), bytes: allocated };
    };
    // The large size runs first too, so that the small one is not measured on colder code.
    return Object.entries(shapes).map(
      ([shape, text]) => (
        run(text(10_000)),
        { shape, small: run(text(1_000)), large: run(text(10_000)) }
      ),
    );
  },

  /** Every file has a folder and sources of its own, so that every cache fills. */
  async growth() {
    const { verify } = await timedLinter(name, folder);
    const heaps = [];
    for (let n = 1; n <= 100_000; n++) {
      verify(
        `import b from './sibling-number-${n}';\nimport a from 'package-number-${n}';\n`,
        join(folder, `src/${n}/a.js`),
      );
      if (n % 5_000 === 0) heaps.push((globalThis.gc(), process.memoryUsage().heapUsed));
    }
    return { firstHalf: Math.max(...heaps.slice(0, 10)), secondHalf: Math.max(...heaps.slice(10)) };
  },
};

console.log(JSON.stringify(await MEASURES[measure]()));
