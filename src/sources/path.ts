import { statSync } from 'node:fs';
import { type FileHandle, open, readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { messageOf, UserError } from '../errors.js';
import type { Input } from '../ingest/input.js';
import type { Chunks } from '../ingest/unpack/bytes.js';
import { MB } from '../units.js';

const CHUNK_BYTES = 2 * MB;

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

/** One buffer fills on another thread while the other is parsed. A stream, with its fresh buffers, takes three times as long. */
async function* readChunks(path: string): Chunks {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    let spare = Buffer.allocUnsafe(CHUNK_BYTES);
    let next = file.read(Buffer.allocUnsafe(CHUNK_BYTES));
    for (;;) {
      const { buffer, bytesRead } = await next;
      if (bytesRead === 0) return;
      next = file.read(spare);
      // A failure is thrown when the chunk is asked for, if it ever is.
      next.catch(() => {});
      spare = buffer;
      yield buffer.subarray(0, bytesRead);
    }
  } catch (error) {
    throw unreadable(path, error);
  } finally {
    await file?.close();
  }
}

function unreadable(path: string, error: unknown): UserError {
  const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
  return new UserError(
    isMissing ? `There is no file or folder ${path}.` : `Could not read ${path}: ${messageOf(error)}`,
  );
}
