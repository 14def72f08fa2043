// `init --write`: edits the files, checks the result, and puts everything back if that fails.
import { dirname } from 'node:path';

import { pathFrom } from '../../../base/path-from.js';
import { nearestPackage, packageFolder, SCRIPT } from '../../linter-configs/files.js';
import { isInstalled, LINTERS } from '../../linter-configs/linter-config.js';
import { PACKAGE, RULE } from '../../linter-configs/resolved.js';
import { showProgress } from '../../progress.js';
import { survey } from '../find/survey.js';
import { lacks } from '../host.js';
import type { Survey } from '../model.js';
import type { Project } from '../project.js';
import { compare, lintWith } from './check.js';
import { Draft, type Paste } from './draft.js';
import { heirsIn, trueHeirs } from './heirs.js';
import { leftoverSteps, stubbornRules } from './leftovers.js';
import { commandTo } from './packages.js';
import { renameDirectives, retireFormatters } from './retire.js';
import { fixOurLines, format, formattedAmong, withImportsInOrder } from './style.js';
import { switchLinters, type Stubborn } from './switch-linters.js';
import { Transaction } from './transaction.js';

export interface Outcome {
  touched: string[];
  pastes: Paste[];
  steps: string[];
  /** Our rule is on somewhere. */
  isSwitched: boolean;
  otherFixers: string[];
}

const refusal = (steps: string[]): Outcome => ({
  touched: [],
  pastes: [],
  steps: [...new Set(steps), 'Then run init --write again.'],
  isSwitched: false,
  otherFixers: [],
});

export async function write(project: Project): Promise<Outcome> {
  if (project.survey.setups.size === 0) return refusal(['Mend the config that cannot be read.']);
  const missing = lacks(project);
  if (missing.length > 0) return refusal(missing);

  const transaction = new Transaction();
  let heirs = heirsIn(project);
  const draftWith = (stubborn: Stubborn): Draft => {
    const draft = new Draft(project, (path) => transaction.original(path));
    switchLinters(draft, stubborn, heirs);
    retireFormatters(draft);
    renameDirectives(draft);
    return draft;
  };
  let draft = draftWith(new Map());
  const unreachable = withoutPlugin(draft);
  if (unreachable.length > 0) return refusal(unreachable);
  const outcome = (after: Survey, steps: string[]): Outcome => ({
    touched: transaction.changed(),
    pastes: draft.pastes,
    steps: [...new Set([...draft.steps, ...steps, ...leftoverSteps(draft, after)])],
    isSwitched: draft.switched.length > 0,
    otherFixers: [...draft.otherFixers].sort(),
  });
  if (draft.texts.size === 0) return outcome(project.survey, []);

  return transaction.run(async () => {
    showProgress('Checking the new configs');
    let after = await apply(draft, transaction);
    const { size } = heirs;
    heirs = trueHeirs(heirs, project, after);
    if (heirs.size < size) after = await apply((draft = draftWith(new Map())), transaction);
    const stubborn = stubbornRules(draft, after);
    if (stubborn.size > 0) after = await apply((draft = draftWith(stubborn)), transaction);
    compare(draft, after);
    await format(await formattedAmong(draft, transaction), project.cwd, transaction);
    const steps = await runLinters(draft, after, transaction);
    showProgress('');
    return outcome(after, steps);
  });
}

/** `npx` can run the command without the package being installed in the project. */
function withoutPlugin({ switched, project: { cwd } }: Draft): string[] {
  return switched.flatMap(({ path }) => {
    if (packageFolder(PACKAGE, dirname(path))) return [];
    const folder = nearestPackage(dirname(path)) ?? cwd;
    return `${pathFrom(cwd, path)} could not load ${PACKAGE}. Run: ${commandTo('add', [PACKAGE], folder, cwd)}`;
  });
}

function apply({ project, texts, switched }: Draft, transaction: Transaction): Promise<Survey> {
  transaction.restore();
  for (const [path, text] of texts)
    transaction.write(path, withImportsInOrder(path, text, project));
  const scripts = [...texts.keys()].filter((path) => SCRIPT.test(path));
  const files = [...new Set([...project.survey.setups.keys(), ...scripts])];
  return survey(
    { cwd: project.cwd, files, standsIn: !switched.every(isInstalled) },
    transaction.signal,
  );
}

async function runLinters(
  draft: Draft,
  after: Survey,
  transaction: Transaction,
): Promise<string[]> {
  const { cwd } = draft.project;
  const steps: string[] = [];
  for (const config of draft.switched) {
    const { path } = config;
    const linter = LINTERS[config.format];
    showProgress(`Running ${linter} with ${pathFrom(cwd, path)}`);
    const messages = await lintWith(config, draft, after, transaction);
    if (!messages)
      steps.push(
        `Install the project's packages and run ${linter}: without it, the new config could not be tried.`,
      );
    for (const { fix, ruleId, path: file } of messages ?? [])
      if (fix && ruleId !== RULE && file !== path) draft.otherFixers.add(ruleId);
    for (const message of messages ?? [])
      if (message.text.startsWith('Unused') && message.text.includes(RULE))
        steps.push(
          `Delete the comment that disables ${RULE} in ${pathFrom(cwd, message.path)}: it has nothing to suppress.`,
        );
    if (draft.texts.has(path)) await fixOurLines(config, messages ?? [], transaction);
  }
  return steps;
}
