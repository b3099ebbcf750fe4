import type { Outcome } from '../evidence.js';
import type { Incident } from './incident.js';
import { intendedIn, STREAM_STOPPED } from './intended.js';
import { anyOf } from './vocabulary.js';

const MILESTONES = {
  started: /^Running Spark version|^Started daemon with process name/,
  jobAsked: /^Starting job: /,
  jobStarted: /^Got job \d/,
  jobFinished: anyOf([/^Job \d+ finished|^Write Job \S+ committed/, STREAM_STOPPED]),
  taskFinished:
    /^Finished task \d|\(state: (?:RUNNING|FINISHED)\)|phase: (?:Running|Succeeded)|^Registered executor |^Normal +(?:Scheduled|Started) +\d/,
  wentOn:
    /^\+(?:-+\+)+|^Spark ?[Ss]ession available as|^Successfully committed|^Committed (?:snapshot|partition|delta)|^Connected to metastore|^Requesting a new application from cluster with [1-9]|^Streaming query made progress|^Data source write support .{1,300} committed|^Successfully connected to \S+ for BP-/,
  stopping:
    /^(?:SparkContext is stopping with exitCode 0|Successfully stopped SparkContext|Invoking stop\(\) from shutdown|Stopped Spark web UI)/,
  pythonLeft: /(?:^|\| )Closing down clientserver connection$/,
  dismissed: /^Driver commanded a shutdown/,
  succeeded: /[Ff]inal (?:app )?status: SUCCEEDED|^Unregistering ApplicationMaster with SUCCEEDED/,
  /** Unlike YARN, a scheduler sees how the driver itself ended. */
  passed: anyOf([
    /^Marking task as SUCCESS|^Job \[\S+\] finished successfully/,
    /\b(?:result_state|JobRunState|Run status)"?: ?"?(?:SUCCESS|SUCCEEDED|Succeeded)\b/,
  ]),
};

// Stopping a context cuts its connections, and whatever was using them complains.
const STOPPING_LINES = 40;
const TRANSPORT_LOGGER = /^(?:Transport\w+|NettyRpc\w+|Inbox|Dispatcher|OneWayOutboxMessage)$/;
const CUT_OFF = /Connection reset|Broken pipe|[Cc]losed|[Ss]topped|RejectedExecution|Interrupted|Could not find Coarse/;

const FAILED_CALL = /An error occurred while calling|AnalysisException|\[[A-Z]+_[A-Z_.]+\] /;

const FIRST_TRY = /^.*\b(?:attempt|try) #?1\b(?! ?(?:of|\/) ?1\b)/i;
const FINISHED_RETRY = /^Finished task \d+\.[1-9]|\bNormal +(?:Scheduled|Started) +pod\//;
const POD_EVENT = /\b(?:(FailedScheduling|Scheduled)|FailedMount|Started) +(pod\/\S+)/;
const MAX_RETRIES = 1000;

export type Milestone = keyof typeof MILESTONES;

/** The last line at which each milestone was logged. */
type Milestones = Partial<Record<Milestone, number>>;

export function milestoneOf({ message }: Incident): Milestone | undefined {
  return (Object.keys(MILESTONES) as Milestone[]).find((milestone) => MILESTONES[milestone].test(message.text));
}

/** How far a run got. Each container has its own account, since `yarn logs` prints them in any order. */
export class Progress {
  private readonly byContainer = new Map<string | undefined, Milestones>();
  private lastReached = 0;
  private readonly passedRetries = new Set<string>();

  reach(milestone: Milestone, line: number, container: string | undefined): void {
    const milestones = this.byContainer.get(container) ?? {};
    // A log that lost its newlines is one line. Half a line more puts the milestone after what that line has shown so far.
    milestones[milestone] = line + 0.5;
    if (milestone === 'passed') milestones.succeeded = milestones.passed;
    this.byContainer.set(container, milestones);
    this.lastReached = line;
  }

  noteRetry(incident: Incident): void {
    if (this.passedRetries.size < MAX_RETRIES && FINISHED_RETRY.test(incident.message.text))
      this.passedRetries.add(retriedIn(incident));
  }

  /** Milestones on the same line no longer come after all of its trouble. */
  meetTrouble(line: number, container: string | undefined): void {
    if (line !== this.lastReached) return;
    const milestones = Object.entries(this.byContainer.get(container) ?? {});
    this.byContainer.set(container, Object.fromEntries(milestones.map(([name, at]) => [name, Math.min(at, line)])));
  }

  /** Marks the incidents that the run got over, and says how it ended. */
  settle(incidents: Incident[]): { incidents: Incident[]; outcome: Outcome } {
    const isIntended = intendedIn(incidents);
    const lastEnding = Math.max(0, ...incidents.map(({ gravity, line }) => (gravity === 'fatal' ? (line ?? 0) : 0)));
    const settled = incidents.map((incident) => {
      const reached = this.byContainer.get(incident.container) ?? {};
      const recovered =
        isRecovered(incident, reached) ||
        wasCaught(incident, reached, lastEnding) ||
        (lastEnding === 0 && passedSecondTry(incident, reached)) ||
        (incident.count === 1 && incident.gravity !== 'fatal' && this.passedRetries.has(retriedIn(incident))) ||
        isIntended(incident);
      return { ...incident, recovered };
    });
    const attempts = [...this.byContainer].filter(
      ([, { jobStarted, jobFinished, succeeded }]) => jobStarted ?? jobFinished ?? succeeded,
    );
    const [container, milestones = {}] =
      attempts.sort(([left = ''], [right = '']) => left.localeCompare(right)).at(-1) ?? [];
    // An attempt that succeeds makes up for those before it.
    const relevant = milestones.succeeded ? settled.filter((incident) => incident.container === container) : settled;
    return { incidents: settled, outcome: outcomeOf(relevant, milestones) };
  }
}

function isRecovered(incident: Incident, milestones: Milestones): boolean {
  const { gravity, line, lastLine, chain } = incident;
  const { started = 0, jobFinished = 0, taskFinished = 0, wentOn = 0, succeeded = 0, passed = 0 } = milestones;
  // YARN reports success for a client-mode driver whatever became of it.
  if (gravity === 'fatal') return (lastLine ?? 0) < Math.max(jobFinished, Math.min(wentOn, passed));
  // What an executor logs once it is told to go is the noise of its going.
  if ((line ?? 0) > (milestones.dismissed ?? Infinity)) return true;
  const isNearStop = Math.abs((line ?? 0) - (milestones.stopping ?? Infinity)) <= STOPPING_LINES;
  if (isNearStop && isCutConnection(incident)) return true;
  // Other tasks go on finishing while one fails for good, so only a finished job shows that an error was got over.
  const isWaiting = (gravity === 'note' || gravity === 'warning') && chain.length === 0;
  const reached = Math.max(
    started,
    jobFinished,
    succeeded,
    isWaiting ? taskFinished : 0,
    gravity === 'error' ? 0 : wentOn,
  );
  // Notes do not hold a milestone back, so their order within a line is unknown.
  return (lastLine ?? 0) < (gravity === 'note' ? Math.floor(reached) : reached);
}

/** What is tried again: a partition of a stage, or the placing or starting of a pod. */
function retriedIn({ container, stageId, task, message }: Incident): string {
  const [, placing, pod] = POD_EVENT.exec(message.text) ?? [];
  return pod ? `${pod} ${placing ? 'placed' : 'started'}` : `${container} ${stageId} ${task?.split('.')[0]}`;
}

/** A program that goes on to ask for a job has caught what was thrown to it, and what ends it later is another matter. */
function wasCaught(incident: Incident, { jobAsked = 0, jobStarted = 0 }: Milestones, lastEnding: number): boolean {
  const { gravity, origin, stageId, userFrame, message, chain, lastLine } = incident;
  const wentOnAt = Math.max(jobAsked, jobStarted);
  if (gravity === 'fatal' || wentOnAt < (lastLine ?? 0) || lastEnding < wentOnAt) return false;
  const text = [message, ...chain].map((passage) => passage.text).join('\n');
  if (origin === 'executor' || stageId !== undefined || text.includes('OutOfMemory')) return false;
  return userFrame !== undefined || FAILED_CALL.test(text);
}

/** The program's own retry loop complained once, and the program then came to its end. */
function passedSecondTry({ count, stageId, message, line }: Incident, milestones: Milestones): boolean {
  const endedAt = milestones.stopping ?? milestones.pythonLeft ?? 0;
  return count === 1 && stageId === undefined && FIRST_TRY.test(message.text) && (line ?? 0) < endedAt;
}

function isCutConnection({ logger, message, chain }: Incident): boolean {
  const passages = chain.length > 0 ? chain : [message];
  return TRANSPORT_LOGGER.test(logger ?? '') && passages.every(({ text }) => CUT_OFF.test(text));
}

function outcomeOf(incidents: Incident[], milestones: Milestones): Outcome {
  const { jobStarted = 0, jobFinished = 0, stopping = 0, succeeded, passed = 0 } = milestones;
  const fatal = incidents.filter(({ gravity }) => gravity === 'fatal');
  if (!fatal.every(({ recovered }) => recovered)) return 'failed';
  if (fatal.some(({ lastLine }) => (lastLine ?? 0) > passed)) return 'unknown';
  // Spark stops "with exitCode 0" after a failure too, so a clean stop needs every job finished and no error left.
  const hasOpenError = incidents.some(({ gravity, recovered, logger, line }) => {
    const isShutdownNoise = logger !== undefined && (line ?? 0) > stopping;
    return gravity === 'error' && !recovered && !isShutdownNoise;
  });
  const stoppedCleanly = jobFinished > jobStarted && stopping > jobFinished && !hasOpenError;
  return succeeded !== undefined || stoppedCleanly ? 'succeeded' : 'unknown';
}
