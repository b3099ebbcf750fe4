import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { packageFile } from '../package-file.js';
import type { Weights } from './classifier.js';

/** Training takes seconds, so the build stores the weights, with a digest of the lessons that gave them. */
export function storeWeights(name: string, lessons: string, weights: Weights): void {
  writeFileSync(fileOf(name), serialize({ digest: digestOf(lessons), weights }));
}

export function storedWeights(name: string, lessons: string): Weights | undefined {
  if (!existsSync(fileOf(name))) return undefined;
  try {
    const { digest, weights } = deserialize(readFileSync(fileOf(name))) as { digest: string; weights: Weights };
    return digest === digestOf(lessons) ? weights : undefined;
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
