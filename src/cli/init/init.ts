// The `init` command: find the sorter, translate it, print the config, and say what comes next.
import { translate } from '../../migrate/index.js';
import type { Tool } from '../../migrate/types.js';
import { printable } from '../../utils/text.js';
import { configModule, isCommonJsTarget } from './config-module.js';
import { countChanges } from './count-changes.js';
import { findInEslint, loadEslint } from './find-eslint.js';
import { findInOtherFiles } from './find-others.js';
import { findInPrettier, PRETTIER_TOOLS } from './find-prettier.js';
import { literalGlob } from './ignores.js';
import { languagesFor } from './languages.js';
import type { Plan } from './plan.js';
import { declaredRange, describePackage, PACKAGES, readManifest, type Finding } from './project.js';
import { sourceFiles } from './source-files.js';
import { standInForMissingPlugins } from './stand-ins.js';

const say = (...lines: string[]): void =>
  void process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(''));

export async function init(cwd: string, from: Tool | undefined): Promise<string> {
  standInForMissingPlugins();
  const manifest = readManifest(cwd);
  const { files, generated } = sourceFiles(cwd);
  const eslint = await loadEslint(cwd);
  const { findings, configOf, legacy } = await findInEslint(eslint, cwd, files, manifest);
  if (!from || PRETTIER_TOOLS.includes(from))
    findings.push(...(await findInPrettier(cwd, manifest)));
  const finding = choose([...findings, ...findInOtherFiles(cwd, manifest, from)], from);

  const languages = languagesFor(files, cwd);
  const plan: Plan = {
    generated: configOf
      ? []
      : [...new Set([...generated.map(literalGlob), ...(legacy?.ignores ?? [])])],
    languages: languages.available,
  };
  const steps: string[] = [];
  if (finding) {
    const { packageName, major } = describePackage(finding.tool, cwd, manifest);
    const { options, notes } = translate(finding.tool, finding.config, { major });
    plan.rule = { options, warns: finding.warns ?? false, ignores: finding.ignores ?? [] };
    say(`Found ${finding.tool} in ${finding.place}.`);
    list('Notes:', [...notes, ...finding.notes]);
    steps.push(`Remove ${finding.removal}.`);
    if (packageName) steps.push(`Uninstall ${packageName}, unless you use it for something else.`);
  } else {
    say('Found no import sorter, so this is the recommended config.');
    const unused = Object.values(PACKAGES).filter((name) => declaredRange(manifest, name));
    list('Notes:', [
      ...unused.map((name) => `package.json lists ${name}, but no config turns its sorting on.`),
      "To keep the order of an editor's Organize Imports, run init --from typescript.",
    ]);
  }
  if (configOf) steps.push('Add the last printed entry, and its import, to your ESLint config.');
  if (legacy)
    steps.push(
      `Move your other rules out of ${legacy.place}: ESLint stops reading it once there is a flat config.`,
    );
  for (const { files: patterns, advice } of configOf ? [] : languages.missing) {
    steps.push(`To lint ${patterns.join(', ')} too, install ${advice} and run init again.`);
  }
  list('To do:', steps);

  const { checked, changed, skipped } = await countChanges(eslint, cwd, files, plan, configOf);
  say('', `${changed.length} of ${checked} files would change${changed.length > 0 ? ':' : '.'}`);
  say(...changed.slice(0, 10).map((file) => `  ${file}`));
  if (changed.length > 10) say(`  and ${changed.length - 10} more`);
  if (skipped.length > 0)
    say(`${skipped.length} more could not be checked, such as ${skipped[0] ?? ''}`);
  return configModule(plan, isCommonJsTarget(cwd, manifest));
}

function list(title: string, items: string[]): void {
  if (items.length > 0) say('', title, ...items.map((item) => `  - ${item}`));
}

function choose(findings: Finding[], from: Tool | undefined): Finding | undefined {
  const found = findings.map(({ tool, place }) => `${tool} (${place})`).join(', ');
  if (from === undefined) {
    if (findings.length > 1)
      throw new Error(`Found several possible sorters: ${found}. Choose one with --from <tool>.`);
    return findings[0];
  }
  // The fork is often registered under the name of the original.
  const twin = { import: 'import-x', 'import-x': 'import' }[from as string];
  const finding =
    findings.find(({ tool }) => tool === from) ?? findings.find(({ tool }) => tool === twin);
  if (finding) return { ...finding, tool: from };
  throw new Error(
    `Found no config for ${from}${found ? `, only for ${found}` : ''}. Run init where that config is.`,
  );
}
