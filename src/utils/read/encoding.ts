import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

import { withFile } from '../../project/disk.js';

const REPLACEMENT = '\uFFFD';

/**
 * Whether writing the text back would lose bytes. ESLint decodes every file as UTF-8 and puts U+FFFD
 * for what is not, so only the file on disk can show that an author meant that character.
 */
export function isMisdecoded(text: string, filename: string, physicalFilename: string): boolean {
  const isSuspect = text.includes(REPLACEMENT);
  // Of a Markdown file, the text is one code block, but a fix rewrites all of it.
  if (!isSuspect && filename === physicalFilename) return false;
  try {
    const bytes = withFile(physicalFilename, (file) => readFileSync(file));
    if (!bytes) return isSuspect;
    return !isUtf8(bytes) || (isSuspect && !bytes.includes(REPLACEMENT));
  } catch {
    return isSuspect;
  }
}
