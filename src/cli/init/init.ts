// The `init` command: study the project, then print or write its config, and say what comes next.
import { FLAT_CONFIGS } from '../linter-configs/eslint.js';
import { entriesOf } from './entries.js';
import { linterOf } from './hosts.js';
import { isLinterName, type Flags } from './model.js';
import { study, type Project } from './project.js';
import { SETTINGS_FILE } from '../../settings/settings.js';
import { jsonOf, say, sayReport } from './report/report.js';
import { isFlat } from './tools/linters/edit.js';
import {
  flatConfig,
  isCommonJsTarget,
  layeredConfig,
  outputFile,
  oxlintConfig,
} from './tools/linters/new-config.js';
import { snippet } from './tools/linters/switch.js';
import { settingsText } from './write/settings.js';
import { Transaction } from './write/transaction.js';
import { preview, write } from './write/write.js';

export async function init(cwd: string, flags: Flags): Promise<void> {
  const transaction = new Transaction(cwd);
  if (transaction.journal.exists()) {
    if (flags.write) transaction.journal.undo();
    const remedy = flags.write
      ? 'Its edits are undone, and this one starts anew.'
      : 'The next one undoes it, and starts anew.';
    say(`An earlier init --write was cut off halfway. ${remedy}`, '');
  }

  const project = await study(cwd, flags);
  const outcome = flags.write ? await write(project, transaction) : preview(project, transaction);
  // At a terminal, the report is to stay in view.
  if (!flags.write && !flags.json) process.stdout.write(configText(project));
  if (flags.write || !flags.json) sayReport(outcome, flags);
  if (flags.json) process.stdout.write(jsonOf(outcome));
  if (flags.write && !outcome.draft.setsUpAnything) process.exitCode = 1;
}

/** In the format of the file that it goes to, or else in that of the project's config. */
function configText(project: Project): string {
  const { cwd, host, linters } = project;
  const [linter] = linters;
  const target = outputFile(cwd);
  if (target ? target === SETTINGS_FILE : host && !isLinterName(host)) return settingsText(project);
  const isOxlint = target ? target.includes('oxlint') : linterOf(project) === 'oxlint';
  const entries = entriesOf(project, cwd, cwd);
  if (isOxlint) return oxlintConfig(project);
  const isLayered = target ? !FLAT_CONFIGS.includes(target) : linter && !isFlat(linter);
  if (isLayered) return layeredConfig(entries, false);
  // A person at a terminal adds it to the config that is there, and xo has plugins and parsers of its own.
  if (linter && !target && (process.stdout.isTTY || linter.format === 'xo'))
    return snippet(linter, entries, []);
  return flatConfig(project, isCommonJsTarget(cwd, target));
}
