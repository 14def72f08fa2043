// The places that `init` reads but does not edit: CI, and other runners of tasks.
import { join } from 'node:path';

import { filesNamed, filesUnder, type Runner } from './runner.js';

const NAMES =
  `.gitlab-ci.yml .circleci/config.yml .travis.yml azure-pipelines.yml bitbucket-pipelines.yml
  Makefile justfile Justfile Taskfile.yml mise.toml .mise.toml lefthook.toml .pre-commit-config.yaml
  nx.json project.json deno.json deno.jsonc`.split(/\s+/);

/** What stands before a command in YAML, JSON, TOML or a Makefile. A key such as `name` brings no command. */
const LEAD = /^\s*(?:-\s+|@)?(?:(?:run|command|entry|script|cmd)\s*[:=]\s*|"[^"]+":\s*)?/;

export const ci: Runner = {
  filesIn: (folder) => [
    ...filesUnder(join(folder, '.github/workflows')),
    ...filesUnder(join(folder, 'scripts')).filter((it) => it.endsWith('.sh')),
    ...filesNamed(...NAMES)(folder),
  ],
  sitesIn: (_, text) =>
    [...text.matchAll(/.+/g)].map(({ 0: line, index: start }) => ({
      start,
      end: start + line.length,
      command: line.replace(LEAD, '').replace(/^(["'])(.*)\1,?\s*$/, '$2'),
      kind: 'shell',
    })),
};
