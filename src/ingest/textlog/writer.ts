import type { Writer } from './describe.js';
import type { Process } from './incident.js';
import type { LogRecord } from './records.js';
import { HEADING, PROMPT } from './vocabulary.js';

const CONTAINER = /^Container: (container_\w+)/;
const APPLICATION_MASTER = /_0{5}1$/;
const POD = /^(?:Name: +|\W{0,4}kubectl (?:\S{1,80} ){1,6}?)(\S{1,200}-(?:driver|exec-(\d+)))(?: |$)/m;
const POD_ROLE = /^(?:Labels: +)?spark-role=(driver|executor)$/m;
const EXECUTOR_ID = /^Starting executor ID (\d+)/;
const DRIVER_LOGGER =
  /(?:^|\.)(?:SparkContext|DAGScheduler|TaskSetManager|TaskSchedulerImpl|\w+SchedulerBackend|Yarn\w*Scheduler)$/;
const EXECUTOR_LOGGER = /CoarseGrainedExecutorBackend$|KubernetesExecutorBackend$/;

/** What a file's name says of the process that wrote it. */
export function writerOf(source: string): Writer {
  const container = /container_\w+_\d{6}/.exec(source)?.[0];
  if (container) return { source, container, process: processIn(container) };
  const name = source.split('/').slice(-2).join('/');
  const executor = /exec(?:utor)?s?[-_/]?(\d+)/i.exec(name)?.[1];
  if (executor) return { source, process: 'executor', executor };
  return { source, process: /driver[^/]*$/i.test(name) ? 'driver' : undefined };
}

/** Follows the writer through a file: `yarn logs` and pastes hold the logs of several processes. */
export function nextWriter(writer: Writer, { header, message }: LogRecord): Writer {
  const { source } = writer;
  if (PROMPT.test(message.text)) return { ...writer, statement: (writer.statement ?? 0) + 1 };
  const [, named, namedExecutor, namedContainer] = HEADING.exec(message.text) ?? [];
  if (named) return { source, process: /^d/i.test(named) ? 'driver' : 'executor', executor: namedExecutor };
  const container = namedContainer ?? CONTAINER.exec(message.text)?.[1];
  if (container) return { source, container, process: processIn(container) };
  const [, pod, podExecutor] = POD.exec(message.text) ?? [];
  if (pod) return { source, container: pod, process: podExecutor ? 'executor' : 'driver', executor: podExecutor };
  const role = POD_ROLE.exec(message.text)?.[1];
  if (role) return { ...writer, process: role === 'driver' ? role : 'executor' };
  const executor = EXECUTOR_ID.exec(message.text)?.[1];
  if (executor) return { ...writer, process: 'executor', executor };
  if (DRIVER_LOGGER.test(header.logger ?? '')) return { ...writer, process: 'driver', executor: undefined };
  return EXECUTOR_LOGGER.test(header.logger ?? '') ? { ...writer, process: 'executor' } : writer;
}

function processIn(container: string): Process {
  return APPLICATION_MASTER.test(container) ? 'driver' : 'executor';
}
