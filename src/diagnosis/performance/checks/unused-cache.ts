import { groupsOf } from '../../../groups.js';
import { type PlanNode, planNodes } from '../../../ingest/eventlog/query.js';
import { sum } from '../arithmetic.js';
import { CACHE_READ, isScan } from '../plan.js';
import { MOST_OF_THE_STAGE, observationOf, runMeasure } from '../stage-measure.js';
import { type StageView, stageViews } from '../stage-view.js';

export const unusedCache = runMeasure(
  { thresholds: ['minStageMs'], gives: ['stage', 'level', 'use'], mayGive: ['site'] },
  (evidence, limits) => {
    const { run } = evidence;
    if (run.end === null) return [];
    const unused = run.cached.flatMap((rdd) => {
      const users = stageViews(run).filter(({ stage }) => rdd.stageIds.includes(stage.id));
      const [filler, reader] = [users[0], onlyReader(users, rdd.stageCount)];
      return filler && reader ? [{ rdd, filler, reader }] : [];
    });
    if (sum([...new Set(unused.map(({ filler }) => filler))], ({ wallMs }) => wallMs) < limits.minStageMs) return [];

    const observations = groupsOf(unused, ({ filler }) => filler).map(([{ rdd, filler, reader }]) => {
      // With no cache, a count before the one use would do its part of the work again.
      const passes = reader === filler ? 1 : 2;
      const sighting = {
        share: Math.min(1 - passes * (1 - unneededShare(reader)), MOST_OF_THE_STAGE),
        basis: 'the share of the columns that only the cache needs',
        values: {
          level: rdd.storageLevel,
          use: passes === 1 ? 'never used again' : 'counted, and then used only once',
        },
        facts: [`RDD ${rdd.id} (${rdd.storageLevel}) is used only by stage ${rdd.stageIds.join(' and ')}`],
      };
      return observationOf(filler, sighting, evidence);
    });
    const costly = observations.filter(({ saving }) => saving?.ms);
    return costly.length > 0
      ? costly
      : observations.slice(0, 1).map((seen) => ({ ...seen, saving: undefined, minor: true }));
  },
);

/** A stage of the one action that reads a cache's data, if it does so only once. A count that fills it reads no data. */
function onlyReader(users: StageView[], stageCount: number): StageView | undefined {
  const [[filler] = [], later, ...more] = groupsOf(users, ({ stage }) => stage.queryId);
  if (!filler || more.length > 0) return undefined;
  const chain = chainOfReaders(filler);
  const isCount = chain[0] !== undefined && columnsIn(chain[0].text) === 0;
  if (later && !isCount) return undefined;
  // Adaptive execution fills a cache in a stage of its own. The stages of caches built on it list it too.
  const hasOwnStage =
    filler.query && !filler.nodes.some((node) => CACHE_READ.test(node.name) && chain.indexOf(node) < 1);
  const stagesForOneUse = (later ? 2 : 1) + (hasOwnStage ? Math.max(chain.length, 1) : 0);
  return stageCount <= stagesForOneUse ? (later?.[0] ?? filler) : undefined;
}

/** The query's reads of caches, last first, if each cache is built on the next. */
function chainOfReaders({ query }: StageView): PlanNode[] {
  const readersUnder = (node: PlanNode | null): PlanNode[] =>
    planNodes(node).filter(({ name }) => CACHE_READ.test(name));
  const readers = readersUnder(query?.plan ?? null);
  return readers.every((reader, place) => readersUnder(reader).length === readers.length - place) ? readers : [];
}

/** A cache holds every column. Without it, Spark would compute only those that the query goes on to use. */
function unneededShare(view: StageView): number {
  const readers = chainOfReaders(view);
  const source = planNodes(readers.at(-1) ?? null)
    .slice(1)
    .find((node) => isScan(node) || node.name === 'Project');
  if (!readers[0] || !source) return 0;
  return Math.max(1 - columnsIn(readers[0].text) / Math.max(columnsIn(source.text), 1), 0);
}

function columnsIn(text: string): number {
  const [list = ''] = text.split(/\](?:,? |$)/);
  return list.match(/#\d+L?(?=,|$)/g)?.length ?? 0;
}
