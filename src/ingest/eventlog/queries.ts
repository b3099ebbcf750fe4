import { KB } from '../../units.js';
import { CostliestList, QUERY_BOUNDS } from './bounds.js';
import { locationOf } from './call-site.js';
import type { Accumulable, Deferred, QueryEvent } from './events.js';
import { firstLine, numberInText, numberOf, requireNumber, textOf, textsOf } from './fields.js';
import { type Accumulator, buildPlan, joinNames, nodeNames } from './plan.js';
import type { Query } from './query.js';
import type { Job } from './run.js';

const MAX_SETTINGS = 40;
const MAX_IDS = 50;
const MIN_HELD_BYTES = 10 * KB;
/** Both plans of a query can be held, parsed. */
const HELD_BYTES_PER_EVENT_BYTE = 4;
// Spark passes these to tasks as properties, but nobody set them.
const BOOKKEEPING_KEY = /^spark\.sql\.execution\.(?:root\.)?id$/;

interface OpenQuery {
  query: Query;
  listsConf: boolean;
  first: Deferred<QueryEvent>;
  latest?: Deferred<QueryEvent>;
  eventBytes: number;
  accumulators: Map<number, Accumulator>;
}

/** Follows SQL executions, and joins each one's last plan to the values of its metrics when it ends. */
export class Queries {
  readonly closed = new CostliestList(QUERY_BOUNDS);
  private readonly open = new Map<number, OpenQuery>();

  /** `event` may lack its plan, which `whole` has. */
  start(event: QueryEvent, whole: Deferred<QueryEvent>, eventBytes: number): void {
    const id = requireNumber(event.executionId);
    const description = textOf(event.description)?.trim() ?? '';
    const rootId = numberOf(event.rootExecutionId);
    const query: Query = {
      id,
      rootId: rootId === id ? null : rootId,
      description,
      location: locationOf(description, event.details),
      start: numberOf(event.time),
      end: null,
      failure: null,
      jobIds: [],
      plan: null,
      planNodes: 0,
      planChars: 0,
      replans: 0,
      initialJoins: [],
      conf: settingsOf(Object.entries(event.modifiedConfigs ?? {})),
    };
    const listsConf = Boolean(event.modifiedConfigs);
    this.open.set(id, { query, listsConf, first: whole, eventBytes, accumulators: new Map() });
  }

  replan(id: number, event: Deferred<QueryEvent>, eventBytes: number): void {
    const open = this.open.get(id);
    if (!open) return;
    open.latest = event;
    open.eventBytes = Math.max(open.eventBytes, eventBytes);
    open.query.replans++;
  }

  addJob(job: Job, properties: Record<string, string>, appConf: Record<string, string>): void {
    const open = this.find(job.queryId);
    if (!open) return;
    const { query, listsConf } = open;
    query.location ??= locationOf(job.callSite);
    if (query.jobIds.length < MAX_IDS) query.jobIds.push(job.id);

    // Before Spark 3.3, only a job's properties show what the session changed.
    if (listsConf || query.jobIds.length > 1) return;
    const changed = Object.entries(properties).filter(
      ([key, value]) => key.startsWith('spark.sql.') && !BOOKKEEPING_KEY.test(key) && appConf[key] !== value,
    );
    query.conf = settingsOf(changed);
  }

  /** An accumulable's value is its total so far, over all stages. */
  noteStage(queryId: number | null, stageId: number, accumulables: Accumulable[] | undefined): void {
    const accumulators = this.find(queryId)?.accumulators;
    if (!accumulators || !Array.isArray(accumulables)) return;
    for (const { ID: id, Value: text } of accumulables.filter(Boolean)) {
      const value = numberInText(text);
      if (value === null) continue;
      const accumulator = accumulators.get(id) ?? { value, stageIds: [] };
      accumulators.set(id, accumulator);
      accumulator.value = Math.max(accumulator.value, value);
      const { stageIds } = accumulator;
      if (stageIds.length < MAX_IDS && !stageIds.includes(stageId)) stageIds.push(stageId);
    }
  }

  noteDriverUpdates({ executionId, accumUpdates }: QueryEvent): void {
    const accumulators = this.open.get(executionId)?.accumulators;
    for (const [id, value] of accumUpdates ?? []) {
      accumulators?.set(id, { value: requireNumber(value), stageIds: accumulators.get(id)?.stageIds ?? [] });
    }
  }

  end(event: QueryEvent): void {
    const open = this.open.get(event.executionId);
    if (!open) return;
    open.query.end = numberOf(event.time);
    open.query.failure = firstLine(event.errorMessage);
    this.close(open);
  }

  closeAll(): void {
    for (const open of this.open.values()) this.close(open);
  }

  private find(id: number | null): OpenQuery | undefined {
    return id === null ? undefined : this.open.get(id);
  }

  private close({ query, first, latest, eventBytes, accumulators }: OpenQuery): void {
    this.open.delete(query.id);
    this.closed.add(query, MIN_HELD_BYTES + HELD_BYTES_PER_EVENT_BYTE * eventBytes, () => {
      const initial = first();
      const { sparkPlanInfo, physicalPlanDescription } = latest?.() ?? initial ?? {};
      return {
        initialJoins: joinNames(initial?.sparkPlanInfo),
        plan: sparkPlanInfo ? buildPlan(sparkPlanInfo, accumulators) : null,
        planNodes: nodeNames(sparkPlanInfo).length,
        planChars: numberOf(physicalPlanDescription?.length) ?? 0,
      };
    });
  }
}

/** Spark's own SQL settings come first, because Databricks lists hundreds of its own. */
function settingsOf(entries: [string, string][]): Record<string, string> {
  const withPrefix = (prefix: string): [string, string][] => entries.filter(([key]) => key.startsWith(prefix));
  return textsOf(Object.fromEntries([...withPrefix('spark.sql.'), ...withPrefix('spark.')]), MAX_SETTINGS);
}
