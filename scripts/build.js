// Bundles the entry points, since a few files load several times faster than hundreds.
import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

import { build } from 'esbuild';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The bundle needs two fields of package.json, not the list of development tools. */
const slimManifest = {
  name: 'slim-manifest',
  setup({ onLoad }) {
    onLoad({ filter: /package\.json$/ }, () => ({
      contents: JSON.stringify({ name, version }),
      loader: 'json',
    }));
  },
};

/** Copies a declaration file and those that it imports. The rest describe internals. */
function publishTypes(from, file, seen = new Set()) {
  if (seen.has(file)) return;
  seen.add(file);
  cpSync(join(from, file), join('dist', file));
  for (const [, path] of readFileSync(join(from, file), 'utf8').matchAll(/from '(\..*)\.js'/g)) {
    publishTypes(from, join(dirname(file), `${path}.d.ts`), seen);
  }
}

/** The disk cache of another build is not used. */
function hashOfSource() {
  const files = readdirSync('src', { recursive: true }).filter((it) => it.endsWith('.ts'));
  return hash(
    'sha1',
    files
      .sort()
      .map((it) => readFileSync(join('src', it), 'utf8'))
      .join(),
  );
}

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: [
    'src/index.ts',
    'src/api/index.ts',
    'src/prettier/index.ts',
    'src/migrate/index.ts',
    'src/cli/main.ts',
    // `init` starts this as a process of its own, and looks for it beside its own code.
    { in: 'src/cli/init/find/surveyor.ts', out: 'shared/surveyor' },
  ],
  outdir: 'dist',
  outbase: 'src',
  bundle: true,
  splitting: true,
  chunkNames: 'shared/[hash]',
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  plugins: [slimManifest],
  define: { BUILD: JSON.stringify(hashOfSource()) },
});

async function writeSchema(file, title, module, name) {
  const options = { entryPoints: [module], bundle: true, format: 'esm', write: false };
  const [{ text }] = (await build(options)).outputFiles;
  const { [name]: schema } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  const whole = { $schema: 'http://json-schema.org/draft-07/schema#', title, ...schema };
  writeFileSync(join('dist', file), `${JSON.stringify(whole, null, 2)}\n`);
}

await writeSchema(
  'schema.json',
  'Options of lineup/import-order',
  'src/utils/options/schema.ts',
  'optionsSchema',
);
await writeSchema(
  'lineuprc.schema.json',
  '.lineuprc.json',
  'src/settings/schema.ts',
  'settingsSchema',
);

const declarations = mkdtempSync(join(tmpdir(), 'lineup-types-'));
try {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--declaration', '--emitDeclarationOnly', '--outDir', declarations];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
  for (const folder of ['', 'api', 'prettier', 'migrate'])
    publishTypes(declarations, join(folder, 'index.d.ts'));
} catch (error) {
  // tsc has printed its own errors.
  if (!error.status) throw error;
  process.exitCode = error.status;
} finally {
  rmSync(declarations, { recursive: true });
}
