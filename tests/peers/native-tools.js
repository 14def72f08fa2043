// The sorters that are not written in JavaScript. Each makes one pass over a text.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, extname, join } from 'node:path';

/** Runs a command over many texts. One that the command complains of gives nothing. */
function runOnFiles({ binary, words, configName }, config, jobs) {
  const cwd = mkdtempSync(join(tmpdir(), 'lineup-peer-'));
  try {
    const names = jobs.map(({ file }, index) => `sample-${index}${extname(file)}`);
    for (const [index, name] of names.entries()) writeFileSync(join(cwd, name), jobs[index].code);
    writeFileSync(join(cwd, configName), JSON.stringify(config));
    const { status, stdout, stderr } = spawnSync(process.execPath, [binary, ...words, ...names], {
      cwd,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    const faulty = new Set(status === 0 ? [] : `${stdout}${stderr}`.match(/sample-\d+\.\w+/g));
    if (status !== 0 && faulty.size === 0) throw new Error(`${binary} failed:\n${stderr}`);
    return names.map((name) =>
      faulty.has(name) ? undefined : readFileSync(join(cwd, name), 'utf8'),
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Calls that are made together with one config share a process. */
function batched(command) {
  const waiting = new Map();
  const flush = (config) => {
    const jobs = waiting.get(config);
    waiting.delete(config);
    try {
      for (const [index, text] of runOnFiles(command, config, jobs).entries())
        jobs[index].resolve(text);
    } catch (error) {
      for (const { reject } of jobs) reject(error);
    }
  };
  return (config, code, { file = 'a.ts' } = {}) =>
    new Promise((resolve, reject) => {
      if (!waiting.has(config)) {
        waiting.set(config, []);
        setImmediate(flush, config);
      }
      waiting.get(config).push({ code, file, resolve, reject });
    });
}

const folderOf = (name, require) => dirname(require.resolve(`${name}/package.json`));

export const biome = (require) =>
  batched({
    binary: join(folderOf('@biomejs/biome', require), 'bin/biome'),
    words: [
      'check',
      '--write',
      '--linter-enabled=false',
      '--formatter-enabled=false',
      '--max-diagnostics=none',
    ],
    configName: 'biome.json',
  });

export const oxfmt = (require) =>
  batched({
    binary: join(folderOf('oxfmt', require), 'bin/oxfmt'),
    words: [],
    configName: '.oxfmtrc.json',
  });

export function dprint(require, requireHost = require) {
  let formatter;
  let configured;
  return (config, code, { file = 'a.ts' } = {}) => {
    formatter ??= requireHost('@dprint/formatter').createFromBuffer(
      readFileSync(require('@dprint/typescript').getPath()),
    );
    if (config !== configured) {
      formatter.setConfig({}, config.typescript ?? {});
      const [problem] = formatter.getConfigDiagnostics();
      configured = problem ? undefined : config;
      if (problem) throw new Error(`${problem.propertyName}: ${problem.message}`);
    }
    return formatter.formatText({ filePath: file, fileText: code });
  };
}
