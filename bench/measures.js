// node bench/measures.js <measure> <contender> <folder>: one measure in a fresh process, as JSON.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { GCProfiler } from 'node:v8';

import { applyFixes } from '../tests/support/fixes.js';
import { configFor, median, timedLinter } from './harness.js';

const [measure, name, folder] = process.argv.slice(2);
const read = (file) => ({
  file: join(folder, file),
  code: readFileSync(join(folder, file), 'utf8'),
});
const sources = () =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /\.(js|tsx?)$/.test(file))
    .sort()
    .map(read);
const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);

const MEASURES = {
  /** Fixes as `--fix` does, in up to ten passes, and saves the results. The last check counts too. */
  async fix() {
    const { verify, lap } = await timedLinter(name, folder);
    let mostPasses = 0;
    const fixed = sources().map(({ file, code }) => {
      let [text, passes] = [code, 0];
      for (
        let messages;
        (messages = verify(text, file)).some(({ fix }) => fix) && passes < 10;
        passes++
      )
        text = applyFixes(text, messages);
      mostPasses = Math.max(mostPasses, passes);
      return { file, text };
    });
    for (const { file, text } of fixed) writeFileSync(file, text);
    return { ms: lap(), mostPasses };
  },

  async check() {
    const { verify, lap } = await timedLinter(name, folder);
    for (const { file, code } of sources()) verify(code, file);
    return { ms: lap() };
  },

  /** One unsorted file on top of a graph. */
  async graph() {
    const { verify, lap } = await timedLinter(name, folder);
    const { file, code } = read('main.js');
    verify("import b from 'b';\nimport a from 'a';\n", file);
    const before = (lap(), heap());
    const reports = verify(code, file).length;
    return { ms: lap(), bytes: heap() - before, reports };
  },

  /** An editor saves an unsorted file twice, and again after a file is added. Then a cycle is closed in another file. */
  async editor() {
    const { verify, lap } = await timedLinter(name, folder);
    const file = join(folder, 'src/main.js');
    const code = [
      ...['./zoo', './rxjs/index', './ra-ui-materialui/index', './ant'],
      './@wordpress/block-editor/index',
    ]
      .map((source, index) => `import * as m${index} from '${source}';\n`)
      .join('');
    writeFileSync(
      join(folder, 'src/zoo.js'),
      "import { ant } from './ant';\nexport const zoo = ant;\n",
    );
    writeFileSync(join(folder, 'src/ant.js'), 'export const ant = 1;\n');
    const isHeld = (text) => {
      const output = applyFixes(text, verify(text, file));
      return output.indexOf('./zoo') < output.indexOf('./ant');
    };
    writeFileSync(file, code);
    if (isHeld(code)) throw new Error('The imports are held before the edit.');
    const first = lap();
    writeFileSync(file, `${code}run();\n`);
    // Long enough for the rule to look at every file again.
    await setTimeout(2_500);
    isHeld(`${code}run();\n`);
    const second = lap();
    writeFileSync(join(folder, 'src/new.js'), '');
    await setTimeout(2_500);
    isHeld(code);
    const afterNewFile = lap();

    writeFileSync(join(folder, 'src/ant.js'), "import './zoo';\nexport const ant = 1;\n");
    const edited = performance.now();
    while (!isHeld(code) && performance.now() - edited < 60_000) await setTimeout(100);
    return { first, second, afterNewFile, seenAfter: performance.now() - edited };
  },

  async scale() {
    const { verify, lap, linter } = await timedLinter(name, folder);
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
    const file = join(folder, 'a.js');
    const run = (code) => {
      const times = Array.from({ length: 5 }, () => (globalThis.gc(), verify(code, file), lap()));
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
    for (let n = 1; n <= 60_000; n++) {
      verify(
        `import b from './b-${n}';\nimport a from './a-${n}';\n`,
        join(folder, `src/${n}/a.js`),
      );
      if (n % 3_000 === 0) heaps.push(heap());
    }
    return { firstHalf: Math.max(...heaps.slice(0, 10)), secondHalf: Math.max(...heaps.slice(10)) };
  },
};

console.log(JSON.stringify(await MEASURES[measure]()));
