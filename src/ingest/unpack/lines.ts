import { isUtf8 } from 'node:buffer';
import type { Chunks } from './bytes.js';

const NEWLINE = 10;
const RETURN = 13;
const UTF8_BOM = Buffer.from('\ufeff');

export async function* utf16ToUtf8(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

/** Whether lines end in a bare carriage return. */
export function hasMacLineEnds(head: Buffer): boolean {
  return head.includes(RETURN) && !head.subarray(0, -1).includes(NEWLINE);
}

export async function* returnsToNewlines(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield Buffer.from(chunk.toString('latin1').replace(/\r\n?/g, '\n'), 'latin1');
}

/** Regroups text into blocks of whole UTF-8 lines, each ending in a newline. Only lines that span chunks are copied. */
export async function* lineBlocks(chunks: Chunks, maxLineBytes: number, onCut: () => void): Chunks {
  let partial: Buffer[] = [];
  let partialBytes = 0;
  let isFirstLine = true;

  const extendLine = (piece: Buffer): void => {
    const text = isFirstLine && partialBytes === 0 ? withoutLeadingZeros(piece) : piece;
    if (partialBytes < maxLineBytes && text.length > 0) partial.push(Buffer.from(text));
    partialBytes += text.length;
  };
  const endLine = (): Buffer => {
    if (partialBytes > maxLineBytes) onCut();
    const length = Math.min(partialBytes, maxLineBytes);
    const line = Buffer.concat(partial, length + 1);
    line[length] = NEWLINE;
    const start = isFirstLine && line.subarray(0, 3).equals(UTF8_BOM) ? 3 : 0;
    [partial, partialBytes, isFirstLine] = [[], 0, false];
    return asUtf8(line.subarray(start));
  };

  for await (const chunk of chunks) {
    const [first, last] = [chunk.indexOf(NEWLINE), chunk.lastIndexOf(NEWLINE)];
    if (first >= 0) {
      extendLine(chunk.subarray(0, first));
      yield endLine();
    }
    if (last > first) yield asUtf8(chunk.subarray(first + 1, last + 1));
    extendLine(chunk.subarray(last + 1));
  }
  if (partialBytes > 0) yield endLine();
}

function withoutLeadingZeros(bytes: Buffer): Buffer {
  const start = bytes.findIndex((byte) => byte !== 0);
  return bytes.subarray(start < 0 ? bytes.length : start);
}

/** Reads each line that is not UTF-8 as Latin-1. Logs gathered from several machines mix the two. */
function asUtf8(block: Buffer): Buffer {
  if (isUtf8(block)) return block;
  const lines = block.toString('latin1').split('\n');
  const decode = (line: string): string => {
    const bytes = Buffer.from(line, 'latin1');
    return isUtf8(bytes) ? bytes.toString() : line;
  };
  return Buffer.from(lines.map(decode).join('\n'));
}
