// What a file shows of its order: which statement stands right above which.
import { isExport } from '../../../base/model/clause.js';
import type { Statement } from '../../../base/model/model.js';
import { countLineBreaks } from '../../../base/text.js';
import type { Options } from '../../../index.js';
import type { Project } from '../../../project/project.js';
import { chunksOf, placeEntries } from '../../../utils/classify/chunks.js';
import { kindsOf } from '../../../utils/classify/kinds.js';
import { formsOf, placerFor } from '../../../utils/classify/placer.js';
import { configFor, type Config } from '../../../utils/options/config.js';
import type { Subject } from '../../../utils/options/matchers.js';
import { readRuns } from '../../../utils/read/runs.js';
import { RULE } from '../../linter-configs/resolved.js';
import { neighboursIn } from '../lists.js';
import { aliasesOf, projectFor, type SourceFile } from '../source-file.js';

export interface Item {
  file: SourceFile;
  statement: Statement;
  /** One object for all the imports that no matcher can tell apart. */
  subject: Subject;
}

export interface Pair {
  file: SourceFile;
  above: Item;
  below: Item;
  hasGap: boolean;
  hasComment: boolean;
}

export interface Evidence {
  items: Item[];
  imports: Pair[];
  requires: Pair[];
  exports: Pair[];
}

// Some sorters take `require('x').member` for code, so it shows no order.
const READING: Options = { requires: { members: false }, exports: { partitionByNewLine: false } };

const known = new WeakMap<SourceFile, Evidence>();
const subjects = new Map<Project, Map<string, Subject>>();

export function evidenceOf(file: SourceFile): Evidence {
  const evidence = known.get(file) ?? gather(file);
  known.set(file, evidence);
  return evidence;
}

/** The same for a pair that many files repeat, which was one decision. */
export const sourcesOf = ({ above, below }: Pair): string =>
  `${above.subject.source}\n${below.subject.source}`;

/** Whether the file has two imports whose order could be wrong. */
export function showsOrder(file: SourceFile): boolean {
  const { imports, requires } = evidenceOf(file);
  return imports.length + requires.length > 0;
}

function gather(file: SourceFile): Evidence {
  const project = projectFor(file);
  const config = configFor({ ...READING, ...aliasesOf([file]) });
  const evidence: Evidence = { items: [], imports: [], requires: [], exports: [] };
  const place = placerFor(config, project);
  for (const run of readRuns(file.code, RULE, config)) {
    for (const { statements } of chunksOf(run, placeEntries(run, place))) {
      const items = statements.map((statement) => ({
        file,
        statement,
        subject: subjectOf(statement, config, project, file.code.text),
      }));
      evidence.items = evidence.items.concat(items);
      for (const [above, below] of neighboursIn(items)) {
        const { syntax, entry } = below.statement;
        if (syntax !== above.statement.syntax) continue;
        const pairs = isExport(below.statement)
          ? evidence.exports
          : evidence[syntax === 'require' ? 'requires' : 'imports'];
        const hasComment = entry.comments.above.length > 0;
        pairs.push({ file, above, below, hasGap: entry.blankLinesAbove > 0, hasComment });
      }
    }
  }
  return evidence;
}

function subjectOf(statement: Statement, config: Config, project: Project, text: string): Subject {
  const { source, kind, entry } = statement;
  const isMultiline = countLineBreaks(text, entry.start, entry.end) > 0;
  const forms = formsOf({ ...statement, isMultiline });
  const bySpelling = subjects.get(project) ?? new Map<string, Subject>();
  subjects.set(project, bySpelling);
  const key = `${kind} ${forms.join()} ${source}`;
  const subject = bySpelling.get(key) ?? {
    source,
    kinds: kindsOf(source, config, project),
    isType: kind !== 'value',
    forms,
  };
  bySpelling.set(key, subject);
  return subject;
}
