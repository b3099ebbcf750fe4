import { environmentFacts } from './environment.js';
import type * as Events from './events.js';
import { MAX_LOG_URLS } from './executors.js';
import { numberOf, requireNumber, textOf, textsOf } from './fields.js';
import type { RunBuilder } from './run-builder.js';
import { executorIdOf, taskInfoOf } from './task.js';
import { metricsOf } from './task-metrics.js';

const MAX_UNKNOWN_KINDS = 100;
const MAX_KIND = 80;
/** Events of Spark and its vendors that add nothing to a diagnosis. */
const UNNEEDED =
  /TaskGettingResult|SpeculativeTask|ResourceProfile|BlockManagerRemoved|SQLMetricUpdates|QueryIdle|Un(?:blacklisted|excluded|schedulable)|(?:Blacklisted|Excluded)(?:ForStage)?$|MiscellaneousProcess|EffectiveSQLConf|QueryExecutionMetrics|^org\.apache\.spark\.(?:ml|sql\.(?:catalyst|connect|hive))\./;

/** By the last part of the event's name. */
const HANDLERS: Record<string, (event: never, run: RunBuilder) => void> = {
  LogStart: (event: Events.ApplicationEvent, run) => {
    run.app.sparkVersion = textOf(event['Spark Version']);
  },
  DBCEventLoggingListenerMetadata: (event: Events.ApplicationEvent, run) => {
    run.app.sparkVersion = textOf(event['Spark Version']);
    run.app.platform = 'databricks';
  },
  EnvironmentUpdate: (event: Events.EnvironmentUpdate, run) => {
    run.app = { ...run.app, ...environmentFacts(event) };
  },
  ApplicationStart: (event: Events.ApplicationEvent, run) => {
    run.app = { ...run.app, id: textOf(event['App ID']), name: textOf(event['App Name']) };
    run.attempt = textOf(event['App Attempt ID']);
    run.start = numberOf(event.Timestamp);
    run.driverLogUrls = textsOf(event['Driver Logs'], MAX_LOG_URLS);
  },
  ApplicationEnd: (event: Events.ApplicationEvent, run) => {
    run.end = numberOf(event.Timestamp);
    run.exitCode = numberOf(event.ExitCode);
  },

  JobStart: (event: Events.JobStart, run) => {
    const job = run.jobs.start(event);
    run.queries.addJob(job, event.Properties ?? {}, run.app.conf);
    run.app.id ??= textOf(event.Properties?.['spark.app.id']);
    run.see(job.start);
  },
  JobEnd: (event: Events.JobEnd, run) => {
    const job = run.jobs.end(event);
    run.fail(event['Job Result'].Exception?.Message, { kind: 'job', time: job.end, job });
    run.see(job.end);
  },
  StageSubmitted: (event: Events.StageEvent, run) => {
    const info = event['Stage Info'];
    run.submitStage(requireNumber(info['Stage ID']), numberOf(info['Stage Attempt ID']) ?? 0, () => event);
  },
  StageCompleted: (event: Events.StageEvent, run) => run.completeStage(event['Stage Info']),
  TaskStart: (event: Events.TaskEvent, run) => run.startTask(taskInfoOf(event)),
  TaskEnd: (event: Events.TaskEvent, run) =>
    run.endTask(taskInfoOf(event), metricsOf(event), () => () => event, event['Task End Reason']),

  ExecutorAdded: (event: Events.ExecutorEvent, run) => run.executors.add(event),
  ExecutorRemoved: (event: Events.ExecutorEvent, run) => {
    const { 'Executor ID': id, 'Removed Reason': reason } = event;
    const host = run.executors.remove(event);
    if (host === undefined || !reason) return;
    const text = `Lost executor ${id} on ${host || 'its host'}: ${reason}`;
    run.fail(text, { kind: 'executor', time: numberOf(event.Timestamp), executorId: executorIdOf(id) });
  },
  ExecutorExcluded: (event: { executorId: string }, run) => run.executors.exclude(event.executorId),
  ExecutorBlacklisted: (event: { executorId: string }, run) => run.executors.exclude(event.executorId),
  BlockManagerAdded: (event: Events.BlockManagerEvent, run) => run.executors.addBlockManager(event),
  StageExecutorMetrics: (event: Events.ExecutorEvent, run) => run.executors.notePeaks(event),
  ExecutorMetricsUpdate: (event: Events.ExecutorEvent, run) => run.executors.notePeaks(event),
  BlockUpdated: (event: Events.BlockUpdated, run) => run.caches.updateBlock(event),
  UnpersistRDD: (event: { 'RDD ID': number }, run) => run.caches.unpersist(event['RDD ID']),

  SQLExecutionStart: (event: Events.QueryEvent, run) => run.queries.start(event, () => event, run.eventBytes),
  SQLAdaptiveExecutionUpdate: (event: Events.QueryEvent, run) =>
    run.queries.replan(event.executionId, () => event, run.eventBytes),
  DriverAccumUpdates: (event: Events.QueryEvent, run) => run.queries.noteDriverUpdates(event),
  SQLExecutionEnd: (event: Events.QueryEvent, run) => {
    run.queries.end(event);
    run.fail(event.errorMessage, { kind: 'query', time: numberOf(event.time) });
  },
  QueryStartedEvent: (event: Events.StreamEvent, run) => run.streams.start(event),
  QueryProgressEvent: (event: Events.StreamEvent, run) => {
    const batch = run.streams.addProgress(event);
    if (batch) run.see(batch.start + batch.durationMs);
  },
  QueryTerminatedEvent: (event: Events.StreamEvent, run) => {
    run.streams.end(event);
    run.fail(event.exception, { kind: 'stream', time: run.lastEvent });
  },
};

/** Adds a parsed event to a run. Throws if the event lacks what its kind must have. */
export function applyEvent(event: { Event?: string; Timestamp?: unknown; time?: unknown }, run: RunBuilder): void {
  const kind = event.Event;
  if (typeof kind !== 'string') throw new TypeError('The line is no event.');
  const name = kind.slice(Math.max(kind.lastIndexOf('.'), kind.lastIndexOf('$')) + 1).replace(/^SparkListener/, '');
  if (Object.hasOwn(HANDLERS, name)) {
    HANDLERS[name]?.(event as never, run);
    run.see(numberOf(event.Timestamp ?? event.time));
  } else if (!UNNEEDED.test(kind) && run.unknownKinds.size < MAX_UNKNOWN_KINDS) {
    run.unknownKinds.add(textOf(name, MAX_KIND) ?? '');
  }
}
