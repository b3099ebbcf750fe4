import { isAtLeast } from '../../rulebook/spark-version.js';
import { GB } from '../../units.js';
import type { Figures, Formula } from './figures.js';

const COLLECTOR = /-XX:\+Use(?:Serial|Parallel|ParallelOld|ConcMarkSweep|ParNew|G1|Z|Shenandoah)GC/g;
const G1 = '-XX:+UseG1GC';
// Unlike -Xms, the percentage is capped at the heap's size, so it stays valid when the memory is changed.
const PARALLEL_ON_FULL_HEAP = '-XX:+UseParallelGC -XX:InitialRAMPercentage=100.0';
/** The parallel collector stops the whole JVM, for longer the larger the heap. */
const MAX_PARALLEL_HEAP = 4 * GB;

/** A platform such as EMR names its collector in defaultJavaOptions, and a JVM that is given two does not start. */
function collectorsIn(figures: Figures, key: string): { own: string[]; preset: string[] } {
  const named = (setting: string): string[] => figures.text(setting)?.match(COLLECTOR) ?? [];
  return { own: named(key), preset: named(key.replace('.extra', '.default')) };
}

/** G1 is the default from Java 9, on which Spark has mostly run since 3.3. */
function usesG1(figures: Figures, key: string): boolean {
  const named = Object.values(collectorsIn(figures, key)).flat();
  return named.length > 0 ? named.includes(G1) : isAtLeast(figures.app.sparkVersion ?? '0', '3.3');
}

function suitsParallel(figures: Figures): boolean {
  return figures.has('modestHeap') && figures.bytes('modestHeap') <= MAX_PARALLEL_HEAP;
}

function withCollector(figures: Figures, key: string, flags: string): string {
  const others = (figures.text(key) ?? '').replace(COLLECTOR, '').trim();
  const switchedOff = collectorsIn(figures, key).preset.map((flag) => flag.replace('+', '-'));
  return [others, ...switchedOff, flags].join(' ').trim();
}

export const COLLECTOR_FORMULAS: Record<string, Formula> = {
  withG1: {
    inWords: `its current options, with ${G1} in place of any other collector`,
    compute: (figures, key) =>
      usesG1(figures, key) || suitsParallel(figures) ? undefined : withCollector(figures, key, G1),
  },

  withParallelCollector: {
    inWords: `its current options, with ${PARALLEL_ON_FULL_HEAP} in place of any other collector`,
    compute: (figures, key) =>
      figures.has('backgroundGcMs') && usesG1(figures, key) && suitsParallel(figures)
        ? withCollector(figures, key, PARALLEL_ON_FULL_HEAP)
        : undefined,
  },
};
