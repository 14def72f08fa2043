// Many files' holds -> the lines of code behind them.
import { pathFrom } from '../../base/path-from.js';
import { countLineBreaks, lineEnd, lineStart } from '../../base/text.js';
import type { Account, Accounts, Spot } from '../../load-order/accounts.js';
import type { Cause, CausedHold } from '../../load-order/holds.js';
import type { Effect } from '../../load-order/set-up/conflicts.js';
import { sentencesOf, verbFor, whyUnsure } from '../../load-order/words.js';
import { adviceFor, MOST_NAMED, OWN_ADVICE, registryAdvice } from './advice.js';
import type { HeldFile } from './held-file.js';
import { HEADLINES } from './holds.js';

/** Paths are relative to the working folder. */
export interface Finding {
  kind: 'cycle' | 'set-up' | 'mock' | 'too-many';
  file: string;
  line: number;
  code: string;
  /** Further lines of the file that do the same, and must be mended along with it. */
  alsoLines: number[];
  /** Where many modules write through this one line, their calls, as `file:line`. */
  callers: string[];
  /** What that line does, and what else takes part. */
  what: string[];
  /** The shortest cycle; for set-up, the file that writes and one that depends on it. */
  chain: string[];
  certain: boolean;
  /** Why the order only may matter. */
  doubt: string | null;
  advice: string;
  held: string[];
  /** Those of them that no other cause holds. */
  freed: string[];
}

/** From this many files on, a line that they all write through is the cause, and they are not. */
const FEWEST_CALLERS = 3;

interface Registry {
  spot: Spot;
  subject: string;
  calls: Finding[];
}

/** A reader in the project says more than a package that may be one. */
const weightOf = ({ certain, chain }: Pick<Finding, 'certain' | 'chain'>): number =>
  certain ? 2 : Number(chain.length > 1);

/** The one that holds most files first. */
export function findingsOf(files: readonly HeldFile[], accounts: Accounts, cwd: string): Finding[] {
  const findings = new Findings(accounts, cwd);
  for (const file of files) findings.add(file);
  return findings.sorted();
}

class Findings {
  private readonly findings = new Map<string, Finding>();
  private readonly byAccount = new Map<Account, Finding>();
  private readonly causes = new Map<Finding, Map<Account, Cause>>();
  private readonly byWrite = new Map<Effect, { finding: Finding; others: Set<unknown> }>();
  private readonly byTarget = new Map<string, Finding>();
  private readonly registries = new Map<string, Registry>();
  private readonly heldFiles = new Map<string, Set<Finding>>();

  constructor(
    private readonly accounts: Accounts,
    private readonly cwd: string,
  ) {}

  add(file: HeldFile): void {
    const found = new Set<Finding>();
    for (const { holds, importer } of file.chunks) {
      for (const hold of holds) {
        for (const cause of hold.causes())
          found.add(this.ofCause(cause) ?? this.ofOwnLine(cause, hold, file, importer.code.text));
      }
    }
    this.heldFiles.set(pathFrom(this.cwd, file.path), found);
  }

  sorted(): Finding[] {
    const joined = new Map([...this.registries.values()].flatMap((it) => this.joinCalls(it)));
    for (const [name, found] of this.heldFiles) {
      const causes = new Set([...found].map((it) => joined.get(it) ?? it));
      for (const { held, freed } of causes) {
        held.push(name);
        if (causes.size === 1) freed.push(name);
      }
    }
    for (const [finding, own] of this.causes)
      if (finding.held.length > 0) finding.advice ||= adviceFor(own, this.cwd);
    return [...this.findings.values()]
      .filter(({ held }) => held.length > 0)
      .sort(
        (a, b) =>
          b.held.length - a.held.length ||
          Number(b.certain) - Number(a.certain) ||
          (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1),
      );
  }

  /** To find the line of a write's other side runs that module again, so only a few are told. */
  private ofCause(cause: Cause): Finding | undefined {
    const { write, other } = cause.type === 'set-up' ? cause : {};
    const told = write && this.byWrite.get(write);
    if (told && typeof other === 'object' && told.others.size > MOST_NAMED) return told.finding;
    const account = this.accounts.of(cause);
    const finding = account && this.ofAccount(account, cause);
    if (finding && write && typeof other === 'object')
      this.byWrite.set(write, { finding, others: (told?.others ?? new Set()).add(other.module) });
    return finding;
  }

  /** Gives each call with the cause that it becomes a part of. */
  private joinCalls({ spot, subject, calls }: Registry): [Finding, Finding][] {
    const surest = calls.find((it) => it.certain) ?? calls[0];
    if (!surest || new Set(calls.map(({ file }) => file)).size < FEWEST_CALLERS) return [];
    const file = pathFrom(this.cwd, spot.path);
    const callers = calls
      .flatMap((it) => [it.line, ...it.alsoLines].map((line) => `${it.file}:${line}`))
      .sort();
    const { certain, doubt } = surest;
    const what = [
      `${verbFor(subject, true)}s ${subject} for ${callers.length} calls made while loading, such as ${callers.slice(0, 2).join(' and ')}`,
    ];
    const told = {
      chain: [file, surest.file],
      certain,
      doubt,
      what,
      advice: registryAdvice(calls.map(({ code }) => code)),
    };
    const finding = this.at({ kind: 'set-up', file, line: spot.line, code: spot.code, ...told });
    finding.callers = callers;
    return calls.map((it) => [it, finding]);
  }

  private noteCall(spot: Spot, subject: string, call: Finding): void {
    const id = `${spot.line} ${spot.path}`;
    const registry = this.registries.get(id) ?? { spot, subject, calls: [] };
    this.registries.set(id, registry);
    if (!registry.calls.includes(call)) registry.calls.push(call);
  }

  /**
   * One line is one cause, however much it needs or writes, and is told by its surest deed. A file's
   * further writes to the same package or object belong to it.
   */
  private ofAccount(account: Account, cause: Cause): Finding {
    const known = this.byAccount.get(account);
    if (known) return known;
    const { cwd } = this;
    const [{ path, line, code }] = account.spots;
    const doubt = whyUnsure(account) ?? null;
    const partner =
      account.kind === 'set-up' && typeof account.other === 'object'
        ? [account.other.spots[0].path]
        : [];
    const told = {
      what: sentencesOf(account, cwd),
      chain: (account.kind === 'cycle' ? account.chain : [path, ...partner]).map((it) =>
        pathFrom(cwd, it),
      ),
      certain: doubt === null,
      doubt,
      advice: '',
    };
    const target =
      account.kind === 'set-up' && account.target ? `${account.target} ${path}` : undefined;
    const finding =
      (target ? this.byTarget.get(target) : undefined) ??
      this.at({ kind: account.kind, file: pathFrom(cwd, path), line, code, ...told });
    if (target) this.byTarget.set(target, finding);
    if (finding.line === line && weightOf(told) > weightOf(finding)) Object.assign(finding, told);
    const lines = new Set([...finding.alsoLines, ...account.spots.map((it) => it.line)]);
    finding.alsoLines = [...lines].filter((it) => it !== finding.line).sort((a, b) => a - b);
    if (account.kind === 'set-up' && account.through)
      this.noteCall(account.through, account.whole, finding);
    this.byAccount.set(account, finding);
    this.causes.set(
      finding,
      (this.causes.get(finding) ?? new Map<Account, Cause>()).set(account, cause),
    );
    return finding;
  }

  /** For a cause that stands in the held file itself. */
  private ofOwnLine(
    cause: Cause,
    { above }: CausedHold,
    { path, text }: HeldFile,
    script: string,
  ): Finding {
    const offset = text.indexOf(script) + (cause.type === 'mock' ? cause.offset : above.start);
    const type =
      cause.type === 'mock' || cause.type === 'package' || cause.type === 'stylesheet'
        ? cause.type
        : 'too-many';
    const file = pathFrom(this.cwd, path);
    return this.at({
      kind: type === 'package' || type === 'stylesheet' ? 'set-up' : type,
      file,
      line: type === 'too-many' ? 1 : countLineBreaks(text, 0, offset) + 1,
      code:
        type === 'too-many'
          ? ''
          : text.slice(lineStart(text, offset), lineEnd(text, offset)).trim(),
      what: [`holds imports: ${HEADLINES[type]}`],
      chain: [file],
      certain: false,
      doubt:
        type === 'too-many'
          ? 'it was not worked out'
          : 'what the imports below it load is not looked into',
      advice: OWN_ADVICE[type],
    });
  }

  private at(fresh: Omit<Finding, 'held' | 'freed' | 'alsoLines' | 'callers'>): Finding {
    const id = `${fresh.kind} ${fresh.line} ${fresh.file}`;
    let finding = this.findings.get(id);
    if (!finding)
      this.findings.set(
        id,
        (finding = { ...fresh, alsoLines: [], callers: [], held: [], freed: [] }),
      );
    return finding;
  }
}
