import { createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { spool } from '../../ingest/unpack/spool.js';
import { packageFile } from '../../package-file.js';
import { MB } from '../../units.js';
import type { FileSource } from '../workspace.js';

const SAMPLES = packageFile('samples');

/** The files of each sample run, by its name. */
export function readSamples(): Map<string, FileSource[]> {
  const entries = existsSync(SAMPLES) ? readdirSync(SAMPLES, { withFileTypes: true }) : [];
  return new Map(
    entries.filter((entry) => entry.isDirectory()).map(({ name }) => [name, filesIn(join(SAMPLES, name))]),
  );
}

/** Keeps a dropped file on disk, since it may be huge. */
export async function keepFile(name: string, bytes: AsyncIterable<Buffer>): Promise<FileSource> {
  const handle = await spool(bytes);
  const { size } = await handle.stat();
  return {
    name,
    size,
    async *open() {
      for (let position = 0; position < size; position += MB) {
        yield (await handle.read({ buffer: Buffer.alloc(Math.min(MB, size - position)), position })).buffer;
      }
    },
  };
}

function filesIn(folder: string): FileSource[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name, parentPath }) => {
      const path = join(parentPath, name);
      return { name, size: statSync(path).size, open: () => createReadStream(path) };
    });
}
