import { planNodes } from '../../../ingest/eventlog/query.js';
import type { Observation } from '../measure.js';
import { isScan } from '../plan.js';
import { MOST_OF_THE_STAGE, observationOf, runMeasure } from '../stage-measure.js';
import { type StageView, stageViews } from '../stage-view.js';

export const unusedCache = runMeasure(
  { thresholds: ['minStageMs'], gives: ['stage', 'level'], mayGive: ['site'] },
  (evidence, limits) => {
    const { run } = evidence;
    if (run.end === null) return [];
    return run.cached
      .flatMap(({ id, stageIds, stageCount, storageLevel }): Observation[] => {
        const users = stageViews(run).filter(({ stage }) => stageIds.includes(stage.id));
        const [filler] = users;
        // Adaptive execution fills a cache in a stage of its own, and then reads it once.
        const stagesForOneUse =
          filler?.nodes.some(({ name }) => name === 'InMemoryTableScan') === false && filler.query ? 2 : 1;
        const isOneAction = users.every(({ stage }) => stage.queryId === filler?.stage.queryId);
        if (!filler || stageCount > stagesForOneUse || !isOneAction || filler.wallMs < limits.minStageMs) return [];

        const share = Math.min(unneededShare(filler), MOST_OF_THE_STAGE);
        const sighting = {
          share,
          basis: 'the share of the columns that only the cache needs',
          values: { level: storageLevel },
          facts: [`RDD ${id} (${storageLevel}) is used only by stage ${stageIds.join(' and ')}`],
        };
        const observation = observationOf(filler, sighting, evidence);
        return [share > 0 ? observation : { ...observation, saving: undefined, minor: true }];
      })
      .slice(0, 1);
  },
);

/** A cache holds every column. Without it, Spark would compute only those that the query goes on to use. */
function unneededShare({ query }: StageView): number {
  const [reader, ...others] = planNodes(query?.plan ?? null).filter(({ name }) => name === 'InMemoryTableScan');
  const source = planNodes(reader ?? null)
    .slice(1)
    .find((node) => isScan(node) || node.name === 'Project');
  if (!reader || !source || others.length > 0) return 0;
  return Math.max(1 - columnsIn(reader.text) / Math.max(columnsIn(source.text), 1), 0);
}

function columnsIn(text: string): number {
  const [list = ''] = text.split(/\](?:,? |$)/);
  return list.match(/#\d+L?(?=,|$)/g)?.length ?? 0;
}
