import { groupsOf } from '../../../groups.js';
import type { PlanNode } from '../../../ingest/eventlog/query.js';
import type { Rdd } from '../../../ingest/eventlog/stage.js';
import { formatDuration, shorten } from '../../../units.js';
import { largest, quantile, sum } from '../arithmetic.js';
import type { Observation } from '../measure.js';
import { describeNode, isScan, keysOf, locationOf, scansUnder, TEXT_FORMAT, tableOf, withoutIds } from '../plan.js';
import { observationOf, type RunEvidence, runMeasure } from '../stage-measure.js';
import { isStreaming, type StageView, stageViews } from '../stage-view.js';

const CHEAP_CALLS = /^(?:isnotnull|isnull|cast|coalesce|if|and|or|not|in|known\w+|normalize\w+|toprettystring)$/i;
const PICKS_A_PART = /\b(?:EqualTo|In)\([^)]*\)|GreaterThan\w*\((\w+),[^)]*\), LessThan\w*\(\1,[^)]*\)/g;
const AGGREGATE_CALLS = /^(?:partial_|merge_|finalmerge_|\w*Aggregate$)/;

/** A piece of work that a stage did on some data. Stages that share one have repeated it. */
interface Step {
  view: StageView;
  data: string;
  work: string;
  /** The part of it that no cache spared, if not all. */
  share?: number;
}

export const recomputation = runMeasure(
  {
    thresholds: ['minRepeats', 'minPairSavingMs', 'avoidableShare'],
    gives: ['times', 'work', 'eachTime'],
    mayGive: ['table', 'site'],
    cases: ['uncached', 'evicted'],
  },
  (evidence, limits) => {
    const views = stageViews(evidence.run).filter(
      ({ stage, job }) => stage.attempt === 0 && stage.status === 'succeeded' && !isStreaming(job),
    );
    const steps = views.flatMap((view) => (view.query ? planSteps(view) : rddSteps(view, evidence)));
    const groups = groupsOf(steps, ({ data, work }) => `${data}\n${work}`)
      .map(onePerAction)
      .map((group) => ({ group, savedMs: repeatedMs(group, views) * limits.avoidableShare }))
      .filter(({ group, savedMs }) => group.length >= (savedMs >= limits.minPairSavingMs ? 2 : limits.minRepeats))
      .sort((left, right) => right.savedMs - left.savedMs);

    const counted = new Set<StageView>();
    return groups.flatMap(({ group, savedMs }): Observation[] => {
      const [first] = group;
      const covered = group.flatMap(({ view }) => withFeeders(view, views));
      if (!first || covered.some((view) => counted.has(view))) return [];
      for (const view of covered) counted.add(view);

      const table = first.view.nodes.flatMap(scansUnder).flatMap((scan) => tableOf(scan) ?? [])[0];
      const ids = group.map(({ view }) => view.stage.id);
      const eachTime = formatDuration(
        quantile(
          group.map(({ view }) => view.wallMs),
          0.5,
        ),
      );
      const isPersisted = first.view.stage.rdds.some((rdd) => rdd.storageLevel?.startsWith('MEMORY_ONLY'));
      const sighting = {
        case: isPersisted ? 'evicted' : 'uncached',
        subject: table,
        share: 0,
        moreMs: savedMs,
        basis: 'most of every computation after the first',
        otherStageIds: covered.map(({ stage }) => stage.id),
        values: { times: group.length, work: shorten(first.work, 60), eachTime, table },
        facts: [`Stages ${shorten(ids.join(', '), 60)} each ran ${shorten(first.work, 80)}, in about ${eachTime}`],
      };
      return [observationOf(first.view, sighting, evidence)];
    });
  },
);

function onePerAction(steps: Step[]): Step[] {
  const actions = groupsOf(steps, ({ view }) => (view.query ? `query ${view.query.id}` : `job ${view.stage.jobId}`));
  return actions.flatMap((own) => largest(own, ({ view }) => view.ownMs) ?? []);
}

/** A stage and those that wrote its shuffles, which a cache of its result would spare too. */
function withFeeders(view: StageView, views: StageView[]): StageView[] {
  const feeders = views.filter(
    ({ output, stage }) => output && stage.id < view.stage.id && view.inputs.includes(output),
  );
  return [view, ...feeders.flatMap((feeder) => withFeeders(feeder, views))];
}

/** Shared work cannot have taken longer than the quicker stages that did it. */
function repeatedMs(group: Step[], views: StageView[]): number {
  const times = group
    .map(({ view }) => sum(withFeeders(view, views), ({ ownMs }) => ownMs))
    .sort((left, right) => left - right);
  const sharedMs = quantile(times.slice(0, -1), 0.5);
  return (group[0]?.share ?? 1) * sum(times.slice(0, -1), (ms) => Math.min(ms, sharedMs));
}

function planSteps(view: StageView): Step[] {
  return view.nodes.flatMap((node) => {
    const works = workIn(node, view);
    const data = works.length > 0 ? dataUnder(node) : '';
    return data ? works.map((work) => ({ view, data, work })) : [];
  });
}

/** What an operator does that is worth keeping. The optimizer moves expressions about, so those go by their function. */
function workIn(node: PlanNode, { stage }: StageView): string[] {
  const text = withoutIds(node.text);
  if (isScan(node))
    return TEXT_FORMAT.test(node.name) || /JDBC/.test(node.name)
      ? [`the ${node.name.split(/[ (]/)[1] ?? 'text'} scan`]
      : [];
  if (/Join/.test(node.name)) return [`the join on ${keysOf(node) ?? 'its condition'}`];
  if (node.name.startsWith('Window') || (/Aggregate/.test(node.name) && !text.includes('keys=[]')))
    return [describeNode(node)];
  if (!/^(?:Project|Filter|Generate)$|Python|Pandas|Aggregate/.test(node.name)) return [];
  // A final aggregate only repeats the names of the functions that ran before the shuffle.
  if (/Aggregate/.test(node.name) && stage.sums.shuffleReadBytes > 0) return [];
  const calls = [...text.matchAll(/\b(\w+)\(/g)].map(([, name = '']) => name);
  return [...new Set(calls)]
    .filter((name) => !CHEAP_CALLS.test(name) && !AGGREGATE_CALLS.test(name))
    .map((name) => `${name}()`);
}

/** The sources under a node, with the filters that pick a different part of them each time round a loop. */
function dataUnder(node: PlanNode): string {
  const part = (scan: PlanNode): string => {
    const { PartitionFilters = '', PushedFilters = '' } = scan.metadata;
    return `${locationOf(scan)} ${withoutIds(PartitionFilters)} ${PushedFilters.match(PICKS_A_PART)?.join() ?? ''}`;
  };
  if (isScan(node)) return part(node);
  if (/^Range$|ExistingRDD/.test(node.name)) return withoutIds(node.text);
  return node.children.map(dataUnder).filter(Boolean).join(' + ');
}

/** Spark logs no block to the event log unless told to, but a text log warns each time that one does not fit. */
function droppedShare({ id, storageLevel, partitions }: Rdd, { run, incidents }: RunEvidence): number {
  const cached = run.cached.find((rdd) => rdd.id === id);
  if (!cached || !storageLevel?.startsWith('MEMORY_ONLY')) return 0;
  const warnings = sum(incidents, ({ message, count }) =>
    message.text.includes(`Not enough space to cache rdd_${id}_`) ? count : 0,
  );
  return Math.min(Math.max(warnings, cached.blocks?.dropped ?? 0) / Math.max(partitions * cached.stageCount, 1), 1);
}

function rddSteps(view: StageView, evidence: RunEvidence): Step[] {
  const { rdds, sums } = view.stage;
  const persisted = rdds.filter(({ storageLevel }) => storageLevel !== null);
  const share = Math.min(1, ...persisted.map((rdd) => droppedShare(rdd, evidence)));
  const source = rdds.find(({ parentIds }) => parentIds.length === 0);
  if (sums.shuffleReadBytes > 0 || share === 0 || !source) return [];
  return [{ view, data: `RDD ${source.id}`, work: `the lineage of RDD ${source.id}`, share }];
}
