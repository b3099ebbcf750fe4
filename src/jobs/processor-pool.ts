import { type ChildProcess, fork } from 'node:child_process';
import { UserError } from '../errors.js';
import { packageFile } from '../package-file.js';
import { formatBytes, formatDuration, MB } from '../units.js';
import type { Progress, Task, TaskMessage, TaskResults } from './tasks.js';
import { createTempFolder, removeTempFolder } from './temp-folders.js';

// A fork cannot run TypeScript, so this names the build even when the tests import the source.
const ENTRY = packageFile('dist/jobs/processor.js');
const IDLE_MS = 60_000;
const SEND_LESS = 'Send a smaller part, such as the driver log alone, or run `spark-triage diagnose` on your machine.';

export interface ProcessorLimits {
  processorHeapBytes: number;
  jobTimeMs: number;
}

type OnProgress = (progress: Progress) => void;

/** Runs tasks in child processes, one task at a time in each, so that a bad file takes nothing else down. */
export class ProcessorPool {
  private readonly all = new Set<Processor>();

  constructor(private readonly limits: ProcessorLimits) {}

  async run<T extends Task>(task: T, onProgress: OnProgress = () => {}): Promise<TaskResults[T['kind']]> {
    const processor = [...this.all].find((candidate) => candidate.isIdle) ?? this.start();
    return (await processor.run(task, onProgress)) as TaskResults[T['kind']];
  }

  async close(): Promise<void> {
    await Promise.all([...this.all].map((processor) => processor.stop()));
  }

  private start(): Processor {
    const processor = new Processor(this.limits);
    this.all.add(processor);
    void processor.ended.then(() => this.all.delete(processor));
    return processor;
  }
}

class Processor {
  isIdle = false;
  /** Settles once the child and its temporary files are gone. */
  readonly ended: Promise<void>;
  private readonly child: ChildProcess;
  private timer: NodeJS.Timeout | undefined;
  private isOverdue = false;
  private abort: ((reason: Error) => void) | undefined;

  constructor(private readonly limits: ProcessorLimits) {
    const folder = createTempFolder();
    this.child = fork(ENTRY, [folder], {
      execArgv: [`--max-old-space-size=${Math.ceil(limits.processorHeapBytes / MB)}`],
      serialization: 'advanced',
      // What a crashing child prints can quote the log that it was reading.
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const exit = new Promise<Error>((resolve) => {
      this.child.on('error', resolve);
      this.child.once('exit', (code, signal) => resolve(this.causeOfExit(code, signal)));
    });
    this.ended = exit.then(async (reason) => {
      this.kill();
      // A folder that cannot be removed now is swept when the next worker starts.
      await removeTempFolder(folder).catch(() => {});
      this.abort?.(reason);
    });
  }

  run(task: Task, onProgress: OnProgress): Promise<unknown> {
    this.isIdle = false;
    this.killAfter(this.limits.jobTimeMs);
    return new Promise((resolve, reject) => {
      this.abort = reject;
      this.child.removeAllListeners('message').on('message', (message: TaskMessage) => {
        if (message.kind === 'progress') return onProgress(message.progress);
        if (message.kind === 'done') resolve(message.result);
        else reject(message.isUserError ? new UserError(message.text) : new Error(message.text));
        this.isIdle = !this.child.killed;
        this.killAfter(IDLE_MS);
      });
      this.child.send(task);
    });
  }

  async stop(): Promise<void> {
    this.kill();
    await this.ended;
  }

  private killAfter(ms: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.isOverdue = true;
      this.kill();
    }, ms).unref();
  }

  private kill(): void {
    this.isIdle = false;
    clearTimeout(this.timer);
    this.child.kill('SIGKILL');
  }

  /** Running out of time or heap would happen again, so those are final. Any other death is worth a retry. */
  private causeOfExit(code: number | null, signal: NodeJS.Signals | null): Error {
    const { jobTimeMs, processorHeapBytes } = this.limits;
    if (this.isOverdue) {
      return new UserError(`Reading this took over ${formatDuration(jobTimeMs)}, my time limit. ${SEND_LESS}`);
    }
    if (signal === 'SIGABRT' || signal === 'SIGTRAP') {
      return new UserError(`Reading this needs over ${formatBytes(processorHeapBytes)}, my memory limit. ${SEND_LESS}`);
    }
    return new Error(`The processor ended with ${signal ?? `exit code ${code}`}.`);
  }
}
