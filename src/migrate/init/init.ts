// The `init` command: find the sorter, translate it, print the config, and say what comes next.
import { printable } from '../../utils/text.js';
import { translate } from '../index.js';
import type { Tool } from '../types.js';
import { configModule, isCommonJsTarget } from './config-module.js';
import { countChanges } from './count-changes.js';
import { findInEslint, loadEslint } from './find-eslint.js';
import { findInOtherFiles } from './find-others.js';
import { findInPrettier } from './find-prettier.js';
import { languagesFor } from './languages.js';
import { describePackage, type Finding, readManifest } from './project.js';
import { sourceFiles } from './source-files.js';
import { standInForMissingPlugins } from './stand-ins.js';

const say = (...lines: string[]): void =>
  void process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(''));

export async function init(cwd: string, from: Tool | undefined): Promise<string> {
  standInForMissingPlugins();
  const manifest = readManifest(cwd);
  const files = sourceFiles(cwd);
  const eslint = await loadEslint(cwd);
  const { findings: inEslint, configOf } = await findInEslint(eslint, cwd, files, manifest);
  const findings = [
    ...inEslint,
    ...(await findInPrettier(cwd, manifest)),
    ...findInOtherFiles(cwd, manifest, from),
  ];
  const finding = choose(findings, from);

  const { packageName, major } = finding ? describePackage(finding.tool, cwd, manifest) : {};
  const translation = finding && translate(finding.tool, finding.config, { major });
  const languages = languagesFor(files, cwd);
  if (finding && translation) {
    say(`Found ${finding.tool} in ${finding.place}.`, '', 'Notes:');
    say(
      ...[...translation.notes, ...finding.notes].map((note) => `  - ${note}`),
      '',
      'To finish the switch:',
    );
    say(`  - Remove ${finding.removal}.`);
    if (packageName) say(`  - Uninstall ${packageName}, unless you use it for something else.`);
  } else {
    say('Found no import sorter, so this is the recommended config.');
  }
  if (configOf) say('  - Add the printed lineup entries to your ESLint config.');
  for (const { files: patterns, advice } of configOf ? [] : languages.missing) {
    say(`  - To lint ${patterns.join(', ')} too, install ${advice} and run init again.`);
  }

  const counts = await countChanges(
    eslint,
    cwd,
    files,
    translation?.options,
    configOf,
    languages.available,
  );
  say(
    '',
    `${counts.changed.length} of ${counts.checked} files would change${counts.changed.length > 0 ? ':' : '.'}`,
  );
  say(...counts.changed.slice(0, 10).map((file) => `  ${file}`));
  if (counts.changed.length > 10) say(`  and ${counts.changed.length - 10} more`);
  if (counts.skipped.length > 0)
    say(`${counts.skipped.length} more could not be checked, such as ${counts.skipped[0] ?? ''}`);
  return configModule(translation?.options, languages.available, isCommonJsTarget(cwd, manifest));
}

function choose(findings: Finding[], from: Tool | undefined): Finding | undefined {
  const found = findings.map(({ tool, place }) => `${tool} (${place})`).join(', ');
  if (from === undefined) {
    if (findings.length > 1)
      throw new Error(`Found several sorters: ${found}. Choose one with --from <tool>.`);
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
