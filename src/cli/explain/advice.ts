// What to change so that a cause holds no file. tests/explain/advice.test.js carries out each kind.
import { pathFrom } from '../../base/path-from.js';
import type { Account, CycleAccount, SetUpAccount, Spot } from '../../load-order/accounts.js';
import { Form } from '../../load-order/facts/facts.js';
import { chainTo, type Edge } from '../../load-order/graph/module.js';
import type { Cause } from '../../load-order/holds.js';
import { MOCKS, subjectOf } from '../../load-order/knowledge/subjects.js';
import { placeOf } from '../../load-order/words.js';
import { readModuleText } from './cuts/module-text.js';
import { listOf } from './phrases.js';

/** Of the modules on the other side of a write, only so many are sure to be known. */
export const MOST_NAMED = 5;

/** For the causes that stand in the held file itself. */
export const OWN_ADVICE = {
  mock: 'Have the factory import what it uses itself, with await import() or require(), and take that import off the top of the file.',
  stylesheet: 'Put them in order by hand, if no rule of one overrides a rule of another.',
  package: 'Pin this import with the comment "// must be first", and the others sort below it.',
  'too-many':
    'Split the imports into shorter runs, each under a blank line and a comment such as "// Routes".',
};

const ACCEPT =
  'If the order matters, accept it: in each held file, pin the upper import with the comment "// must be first". If it does not, put the imports in order by hand.';
const FOR_DECORATORS = `A decorator cannot move. ${ACCEPT}`;

const BARE = "Take no names from it: write import '…' or require('…').";

const isDecorator = (code: string): boolean => code.startsWith('@');

/** For a line that many modules write through. Takes the code of their calls. */
export const registryAdvice = (calls: readonly string[]): string =>
  calls.some(isDecorator)
    ? FOR_DECORATORS
    : 'Make all of those calls in one module, in the order that they have now. Import that module in each one that reads the result while loading.';

/** Takes all that one line does, since the advice must lift all of its holds. */
export function adviceFor(causes: ReadonlyMap<Account, Cause>, cwd: string): string {
  const accounts = [...causes.keys()];
  const unfollowed = accounts.find(({ doubt }) => doubt === 'unknown');
  if (unfollowed)
    return unfollowed.gaveUp
      ? 'Move the work that it does while loading into a function that runs later. If the file is generated, keep its data in JSON.'
      : "Mend the syntax of this file, so that it can be read. Flow's types count as wrong syntax here.";
  const needs = accounts.filter((it) => it.kind === 'cycle');
  return needs.length > 0
    ? forNeeds(needs, causes, cwd)
    : forSetUp(
        accounts.filter((it) => it.kind === 'set-up'),
        [...causes.values()],
        cwd,
      );
}

function forNeeds(
  needs: readonly CycleAccount[],
  causes: ReadonlyMap<Account, Cause>,
  cwd: string,
): string {
  const [{ name, on, spots, through }] = needs as [CycleAccount];
  const declarer = needs.find((it) => !it.chain.includes(it.on));
  if (needs.every(({ doubt }) => doubt === 'copy'))
    return `Take the names that are wanted from the modules that declare them, and not all of ${pathFrom(cwd, on)}.`;
  if (needs.every(({ doubt }) => doubt?.endsWith('metadata')))
    return `Name the type through an alias, such as "type ${name}Ref = ${name}", which the metadata does not follow. Give a decorator that needs the class a function that returns it.`;
  const barrels = needs.map((it) => barrelOf(it, causes.get(it)));
  if (barrels[0] !== undefined && !barrels.includes(undefined)) {
    const home = declarer ? pathFrom(cwd, declarer.on) : 'the module that declares it';
    return `In ${pathFrom(cwd, (through ?? spots[0]).path)}, import ${declarer?.name ?? name} from ${home}, and not through ${pathFrom(cwd, barrels[0])}.`;
  }
  const base = needs.find((it) => it.spots.some(({ code }) => code.includes(`extends ${it.name}`)));
  if (!base)
    return `Move ${spots.length > 1 ? 'these uses' : 'this use'} into a function that runs later.`;
  const barrel = barrelIn(base.chain, causes.get(base));
  return `A class cannot wait for its base, so break the cycle: ${pathFrom(cwd, base.on)} must not lead back to this file.${barrel ? ` Start by having its modules import from each other, and not through ${pathFrom(cwd, barrel)}.` : ''}`;
}

/** A module that leads on through the cycle by a re-export. */
function barrelIn(chain: readonly string[], cause?: Cause): string | undefined {
  const passesOn = ({ form, target }: Edge): boolean =>
    (form === Form.Star || form === Form.PassedOn) && chain.includes(target.unit.path);
  const members = cause && 'need' in cause ? cause.need.by.component.members : [];
  return members.find(({ unit, edges }) => chain.includes(unit.path) && edges.some(passesOn))?.unit
    .path;
}

/** The module that only passes the name on to its user. A function's own module is none. */
function barrelOf(
  { on, isPassedOn, through, spots }: CycleAccount,
  cause?: Cause,
): string | undefined {
  const relays = cause && 'need' in cause ? cause.need.relays?.map(({ unit }) => unit.path) : [];
  const paths = relays ?? (isPassedOn ? [on] : []);
  return paths.includes((through ?? spots[0]).path) ? undefined : paths[0];
}

function forSetUp(all: readonly SetUpAccount[], causes: Cause[], cwd: string): string {
  const [{ spots, target }] = all as [SetUpAccount];
  const [{ path, line }] = spots;
  if (isDecorator(spots[0].code)) return FOR_DECORATORS;
  const writer = pathFrom(cwd, path);
  const main = all.find(({ needsMainPart }) => needsMainPart)?.other;
  if (typeof main === 'string' && all.every(({ needsMainPart }) => needsMainPart))
    return `Write import '${main}' or require('${main}') above this line.`;

  const others = all.flatMap(({ other, isWriteLast }) =>
    typeof other === 'object' ? { ...other.spots[0], isWrite: other.isWrite, isWriteLast } : [],
  );
  const filesOf = (some: readonly Spot[]): string => {
    const names = [...new Set(some.map((it) => pathFrom(cwd, it.path)))];
    return names.length > MOST_NAMED
      ? `each module that uses it while loading (such as ${listOf(names.slice(0, 2))})`
      : listOf(names);
  };
  const earlier = others.filter(({ isWriteLast }) => isWriteLast);
  const later = others.filter(({ isWriteLast }) => !isWriteLast);
  const rivals = others.filter(({ isWrite }) => isWrite);
  const { tieOf, hasExports } = readModuleText(path);
  const tie = tieOf(line);
  const isPackage = all.every((it) => it.isPackage);
  // What a module needs for itself cannot go where nothing imports it.
  const isTied = tie === 'uses' || (tie === 'declares' && isPackage);
  const staysHere =
    isTied ||
    target?.startsWith('object ') ||
    rivals.length > 0 ||
    (!isPackage && earlier.length > 0);
  if (!staysHere || others.length < all.length) {
    if (isTied)
      return `This line works on the module's own values, so it cannot load first. ${ACCEPT}`;
    const isMock = causes.some((it) => 'write' in it && subjectOf(it.write.key) === MOCKS);
    const where = isMock
      ? 'each test file that needs the mock'
      : 'each entry (a file that is run, not imported) that leads to it today';
    const start = hasExports
      ? `Move this out of ${writer}, into a module of its own. Load that`
      : `Load ${writer}`;
    const news =
      earlier.length > 0 ? ` It then comes before ${filesOf(earlier)}, and not after.` : '';
    return `${start} at the top of ${where}, below any set-up that it needs, and nowhere else. ${BARE}${news}`;
  }
  if (rivals.length > 0 && !tie)
    return `Move this write, and what ${filesOf(rivals)} ${new Set(rivals.map((it) => it.path)).size > 1 ? 'write' : 'writes'}, into one module, in the order that they have now. Import that module in each one that reads the result while loading.`;
  const putOff = `the code at ${listOf(others.map((it) => placeOf(it, cwd)))} into a function that runs later.`;
  if (causes.some(wouldCloseCycle))
    return `These files are in a cycle, or an import between them would close one. Move ${putOff}`;
  return [
    earlier.length > 0 && `Import ${filesOf(earlier)} at the top of ${writer}.`,
    later.length > 0 && `Import ${writer} at the top of ${filesOf(later)}.`,
    BARE,
    `Whatever loads the importer then runs the imported file too. If some program must not, instead move ${putOff}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The one that runs first leads to the other. */
function wouldCloseCycle(cause: Cause): boolean {
  if (cause.type !== 'set-up' || typeof cause.other !== 'object') return false;
  const [writer, other] = [cause.write.module, cause.other.module];
  return (cause.isWriteLast ? chainTo([other], writer) : chainTo([writer], other)) !== undefined;
}
