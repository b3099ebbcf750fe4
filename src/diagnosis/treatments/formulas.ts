import { toSparkSize } from '../../units.js';
import { COLLECTOR_FORMULAS } from './collector-formulas.js';
import type { Formula } from './figures.js';
import { LIMIT_FORMULAS } from './limit-formulas.js';
import { MEMORY_FORMULAS } from './memory-formulas.js';
import { PACKAGE_FORMULAS } from './package-formulas.js';
import { PARALLELISM_FORMULAS } from './parallelism-formulas.js';
import { TUNING_FORMULAS } from './tuning-formulas.js';

/** The formulas that a treatment can name for a setting. */
export const FORMULAS: Record<string, Formula> = {
  ...LIMIT_FORMULAS,
  ...MEMORY_FORMULAS,
  ...PACKAGE_FORMULAS,
  ...PARALLELISM_FORMULAS,
  ...TUNING_FORMULAS,
  ...COLLECTOR_FORMULAS,
  doubleSize: { inWords: 'twice its current value', compute: (figures, key) => toSparkSize(2 * figures.bytes(key)) },
  doubleCount: { inWords: 'twice its current value', compute: (figures, key) => 2 * figures.count(key) },
  quadrupleTime: {
    inWords: 'four times its current value',
    compute: (figures, key) => `${Math.ceil((4 * figures.ms(key)) / 1000)}s`,
  },
};
