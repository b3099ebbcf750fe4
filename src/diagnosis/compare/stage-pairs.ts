import type { Run } from '../../ingest/eventlog/run.js';
import type { Stage } from '../../ingest/eventlog/stage.js';

export interface StagePair {
  good: Stage;
  bad: Stage;
}

export interface StageMatch {
  pairs: StagePair[];
  /** The stages of the bad run that the good one did not have. */
  added: Stage[];
}

// Ids shift between runs and line numbers shift with edits, so a stage is known by its call site and operators,
// and failing that by its operators alone.
const SIGNATURES: ((stage: Stage) => string)[] = [
  (stage) => `${stage.location ?? stage.name} ${operators(stage)}`,
  operators,
];

export function matchStages(good: Run, bad: Run): StageMatch {
  const pairs: StagePair[] = [];
  let [candidates, added] = [firstAttempts(good), firstAttempts(bad)];
  for (const signature of SIGNATURES) {
    const waiting = Map.groupBy(candidates, signature);
    added = added.filter((stage) => {
      const twin = waiting.get(signature(stage))?.shift();
      if (twin) pairs.push({ good: twin, bad: stage });
      return !twin;
    });
    candidates = [...waiting.values()].flat().sort((left, right) => left.id - right.id);
  }
  return { pairs, added };
}

export function elapsedMs({ start, end }: { start: number | null; end: number | null }, run: Run): number {
  return start === null ? 0 : (end ?? run.lastEvent ?? start) - start;
}

function firstAttempts({ stages }: Run): Stage[] {
  return stages.filter(({ attempt }) => attempt === 0);
}

function operators({ rdds }: Stage): string {
  // Adaptive execution wraps a shuffle read only in some runs.
  const names = rdds.map(({ scope, name }) =>
    (scope ?? name).replace(/ ?\(?\d+\)?/g, '').replace(/^(AQEShuffleRead|CustomShuffleReader)$/, 'Exchange'),
  );
  return [...new Set(names)].sort().join();
}
