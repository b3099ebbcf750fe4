import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_IN_RULES } from './files.js';

/** A file of rules/spark/, read on first use: a diagnosis needs few of them. */
export function sparkTable<Row>(name: string): () => Map<string, Row> {
  let rows: Map<string, Row> | undefined;
  return () => {
    rows ??= new Map(Object.entries<Row>(JSON.parse(readFileSync(join(BUILT_IN_RULES, 'spark', name), 'utf8'))));
    return rows;
  };
}
