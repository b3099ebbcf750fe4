import { CATEGORIES } from './categories.js';
import type { Fault } from './parse.js';

/** The names under `field` that are neither a category nor the id of one of `rules`. */
export function unknownReferences(field: string, names: string[], rules: { id: string }[]): Fault[] {
  return names
    .filter((name) => !CATEGORIES.some((category) => category === name) && !rules.some(({ id }) => id === name))
    .map((name) => ({ path: [field], message: `there is no rule or category "${name}"` }));
}
