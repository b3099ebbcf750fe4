import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { packageFile } from '../package-file.js';
import type { LearntWeights, Weights } from './classifier.js';

/** One flat table, since thousands of small arrays take five times as long to read back. */
interface Stored {
  digest: string;
  features: string[];
  table: Float32Array;
}

/** Training takes seconds, so the build stores the weights, with a digest of the lessons that gave them. */
export function storeWeights(name: string, lessons: string, weights: Weights): void {
  const table = Float32Array.from([...weights.values()].flatMap((row) => [...row]));
  const stored: Stored = { digest: digestOf(lessons), features: [...weights.keys()], table };
  writeFileSync(fileOf(name), serialize(stored));
}

export function storedWeights(name: string, lessons: string): LearntWeights | undefined {
  if (!existsSync(fileOf(name))) return undefined;
  try {
    const { digest, features, table } = deserialize(readFileSync(fileOf(name))) as Stored;
    if (digest !== digestOf(lessons)) return undefined;
    const width = table.length / features.length;
    const starts = new Map(features.map((feature, row) => [feature, row * width]));
    return {
      get(feature) {
        const start = starts.get(feature);
        return start === undefined ? undefined : table.subarray(start, start + width);
      },
    };
  } catch {
    // A newer Node wrote it, in a form that this one cannot read.
    return undefined;
  }
}

function fileOf(name: string): string {
  return packageFile(`dist/${name}.weights`);
}

function digestOf(lessons: string): string {
  return createHash('sha256').update(lessons).digest('hex');
}
