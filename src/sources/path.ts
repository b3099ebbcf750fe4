import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { messageOf, UserError } from '../errors.js';
import type { Input } from '../ingest/input.js';
import type { Chunks } from '../ingest/unpack/bytes.js';
import { KB } from '../units.js';

const CHUNK_BYTES = 512 * KB;

/** A file, every file under a folder, or `-` for standard input. */
export async function pathInputs(path: string): Promise<Input[]> {
  if (path === '-') return [{ name: 'stdin', open: () => process.stdin }];
  try {
    if (!(await stat(path)).isDirectory()) return [fileInput(path, basename(path))];
    const parent = dirname(resolve(path));
    const entries = await readdir(path, { recursive: true, withFileTypes: true });
    const files = entries
      .map((entry) => join(entry.parentPath, entry.name))
      .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
    return files.map((file) => fileInput(file, relative(parent, file)));
  } catch (error) {
    throw unreadable(path, error);
  }
}

function fileInput(path: string, name: string): Input {
  return { name, open: () => readChunks(path) };
}

/** A small chunk that this thread reads itself is still in the core's cache when it is parsed. A stream takes three times as long. */
async function* readChunks(path: string): Chunks {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    for (;;) {
      const length = readSync(file, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } catch (error) {
    throw unreadable(path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function unreadable(path: string, error: unknown): UserError {
  const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
  return new UserError(
    isMissing ? `There is no file or folder ${path}.` : `Could not read ${path}: ${messageOf(error)}`,
  );
}
