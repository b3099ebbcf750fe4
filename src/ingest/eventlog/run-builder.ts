import { type AppFacts, unknownApp } from '../app-facts.js';
import { CostliestList, EXECUTOR_BOUNDS, JOB_BOUNDS } from './bounds.js';
import { Caches } from './caches.js';
import { platformOf } from './environment.js';
import type * as Events from './events.js';
import { Executors } from './executors.js';
import { Failures, type Occurrence, type Place, taskFailureText } from './failures.js';
import { numberOf } from './fields.js';
import { Jobs } from './jobs.js';
import { summarize } from './overall.js';
import { Queries } from './queries.js';
import type { Run } from './run.js';
import { type OpenStage, Stages } from './stages.js';
import { Streams } from './streams.js';
import { statusOf, type TaskInfo, taskOf } from './task.js';
import { type Metrics, MetricSums } from './task-metrics.js';

const MAX_FOLLOWED_STAGES = 16;

/** Copies a task's event out of the block that is being read. */
type KeepTask = () => Events.Deferred<Events.TaskEvent>;

/** What is known of one application attempt while its events are read. */
export class RunBuilder {
  /** Where the event being read stands. */
  readonly place: Place = { source: '', line: 0 };
  /** The length of the event being read. */
  eventBytes = 0;
  readonly failures = new Failures();
  readonly unknownKinds = new Set<string>();
  exitCode: number | null = null;
  app = unknownApp();
  attempt: string | null = null;
  driverLogUrls: Record<string, string> = {};
  start: number | null = null;
  end: number | null = null;
  private firstEvent = Number.POSITIVE_INFINITY;
  lastEvent = 0;
  private tasks = 0;
  private failedTasks = 0;
  private readonly sums = new MetricSums();
  readonly jobs = new Jobs();
  readonly caches = new Caches();
  private readonly stages = new Stages(this.jobs, this.caches);
  readonly executors = new Executors();
  readonly queries = new Queries();
  readonly streams = new Streams();
  /** A stage that never completes has no totals for its SQL metrics, but its latest task carries them so far. */
  private readonly latestTasks = new Map<OpenStage, KeepTask>();

  get hasEnded(): boolean {
    return this.end !== null;
  }

  submitStage(id: number, attempt: number, event: Events.Deferred<Events.StageEvent>): void {
    this.stages.submit(id, attempt, event);
  }

  completeStage(info: Events.StageInfo): void {
    const stage = this.stages.complete(info);
    if (!stage) return;
    this.latestTasks.delete(stage);
    this.queries.noteStage(stage.job?.queryId ?? null, stage.id, info.Accumulables);
    const time = numberOf(info['Completion Time']);
    this.fail(info['Failure Reason'], { kind: 'stage', time, job: stage.job, stageId: stage.id });
    this.see(time);
  }

  startTask(info: TaskInfo): void {
    this.stages.find(info.stageId, info.stageAttempt)?.tally.start(info);
    this.see(info.launch);
  }

  endTask(info: TaskInfo, metrics: Metrics, keep: KeepTask, reason?: Events.TaskEndReason): void {
    const task = taskOf(info, reason ? statusOf(reason.Reason) : 'succeeded', metrics);
    // A resubmission repeats a task that has already ended, and whose time is already counted.
    const busyMs = reason?.Reason === 'Resubmitted' ? 0 : task.durationMs;
    const gettingResultMs = info.gettingResult > 0 ? Math.max(0, info.finish - info.gettingResult) : 0;
    this.tasks++;
    this.sums.add(metrics, busyMs, gettingResultMs);
    this.executors.addTask(task, metrics, busyMs);
    this.see(info.launch);
    this.see(info.finish);

    const stage = this.stages.find(info.stageId, info.stageAttempt);
    if (stage) {
      stage.tally.sums.add(metrics, busyMs, gettingResultMs);
      stage.tally.end(info, task, metrics);
      const isFollowed = this.latestTasks.size < MAX_FOLLOWED_STAGES || this.latestTasks.has(stage);
      if (task.status === 'succeeded' && !stage.completed && isFollowed) this.latestTasks.set(stage, keep);
      this.stages.closeIfDone(stage);
    }
    if (reason && task.status === 'failed') {
      this.failedTasks++;
      const { stageId, executorId, finish: time } = info;
      const job = stage?.job ?? this.jobs.ofStage(stageId);
      this.fail(taskFailureText(info, reason), { kind: 'task', time, job, stageId, executorId });
    }
  }

  /** Call it before the block is overwritten. */
  leaveBlock(): void {
    for (const [stage, keep] of this.latestTasks) {
      const event = keep();
      this.latestTasks.set(stage, () => event);
    }
  }

  /** Call it once, last. */
  finish(): { app: AppFacts; run: Run } {
    for (const [stage, keep] of this.latestTasks) {
      const event = keep();
      this.queries.noteStage(stage.job?.queryId ?? null, stage.id, event()?.['Task Info'].Accumulables);
    }
    this.stages.closeAll(this.lastEvent);
    this.queries.closeAll();

    const { conf } = this.app;
    const app = { ...this.app, id: this.app.id ?? conf['spark.app.id'] ?? null };
    app.name ??= conf['spark.app.name'] ?? null;
    app.platform ??= platformOf(app);
    return { app, run: this.run() };
  }

  private run(): Run {
    const lastEvent = this.lastEvent || null;
    const sums = this.sums.result();
    const overall = summarize(this.jobs.all(), this.executors.all(), sums, this.end ?? lastEvent);
    const jobs = new CostliestList(JOB_BOUNDS, this.jobs.all());
    const executors = new CostliestList(EXECUTOR_BOUNDS, this.executors.all());
    const [stages, queries] = [this.stages.closed, this.queries.closed];
    return {
      attempt: this.attempt,
      start: this.start ?? numberOf(this.firstEvent),
      end: this.end,
      lastEvent,
      partial: this.start === null,
      files: [],
      totals: {
        jobs: this.jobs.started,
        failedJobs: this.jobs.failed,
        tasks: this.tasks,
        failedTasks: this.failedTasks,
        executorRunTimeMs: sums.runMs,
        inputBytes: sums.inputBytes,
        shuffleReadBytes: sums.shuffleReadBytes,
        shuffleWriteBytes: sums.shuffleWriteBytes,
        diskSpilledBytes: sums.diskSpilledBytes,
      },
      overall,
      jobs: jobs.finish(),
      stages: stages.finish(),
      executors: executors.finish(),
      driverPeaks: this.executors.driverPeaks(),
      driverLogUrls: this.driverLogUrls,
      queries: queries.finish(),
      cached: this.caches.finish(),
      streams: this.streams.finish(),
      omitted: {
        jobs: jobs.omitted,
        stages: stages.omitted,
        stageMs: stages.omittedMs,
        queries: queries.omitted,
        executors: executors.omitted,
      },
    };
  }

  fail(text: unknown, occurrence: Occurrence): void {
    if (typeof text === 'string' && text !== '') this.failures.add(this.place, text, occurrence);
  }

  see(time: number | null): void {
    if (!time) return;
    if (time < this.firstEvent) this.firstEvent = time;
    if (time > this.lastEvent) this.lastEvent = time;
  }
}
