import type { FileHandle } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { extract } from 'tar-stream';
import type { Input } from '../input.js';
import { ByteReader, type Chunks, copied } from './bytes.js';
import { inReadingOrder, isEventLogPart } from './order.js';
import { spool } from './spool.js';

/** Streams a tar's files as they come, except event log parts: those wait on disk until their order is known. */
export async function* tarEntries(chunks: Chunks): AsyncIterable<Input> {
  const archive = extract();
  // Errors surface through `archive`.
  pipeline(Readable.from(copied(chunks)), archive, () => {});
  const waiting: { name: string; file: FileHandle }[] = [];
  try {
    for await (const entry of archive) {
      const name = entry.header.name.replace(/^\.\//, '');
      const content = new ByteReader(entry as Chunks);
      if (entry.header.type === 'file' && isEventLogPart(name))
        waiting.push({ name, file: await spool(content.rest()) });
      else if (entry.header.type === 'file') yield { name, open: () => content.rest() };
      for await (const _unread of content.rest());
    }
    for (const { name, file } of inReadingOrder(waiting)) {
      yield { name, open: () => file.createReadStream({ start: 0, autoClose: false }) };
    }
  } finally {
    await Promise.all(waiting.map(({ file }) => file.close()));
  }
}
