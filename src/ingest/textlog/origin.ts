import type { Incident, Process } from './incident.js';
import { anyOf } from './vocabulary.js';

interface Clues {
  /** The message and its exceptions. */
  text: string;
  /** One frame on each line. */
  frames: string;
  thread?: string;
  loggedBy?: Process;
}

const DRIVER_FIRST = /Exception while getting task result|AM Container|container_\w{10,40}_0{5}1\b/;
const EXECUTOR_TEXT = anyOf([
  /Lost task |Exception in task (?:\d|\S+ in stage)|Lost executor|ExecutorLostFailure|Executor task launch worker|\(TID /,
  /Task \S+ in stage \S+ failed|api\.python\.PythonException|thrown from (?:the|a) Python worker|Task failed while writing|Aborting task/,
  /[Ee]xecutor (?:with id )?\d+ (?:exited|removed|on )|Executor updated|Requesting driver to remove executor/,
  /container_\w{10,40}_\d{6}\b|-exec-\d|spark-kubernetes-executor|std(?:out|err) (?:writer|reader) for/,
]);
const EXECUTOR_FRAME =
  /Executor\$TaskRunner|scheduler\.(?:Result|ShuffleMap)?Task\.run|ExecutorBackend|pyspark\/(?:worker|daemon)\.py|rdd\.RDD\.(?:iterator|computeOrRead)|PythonRunner\$(?:Writer|Reader)/;
const DRIVER_FRAME = anyOf(
  [
    /^py4j\.|deploy\.SparkSubmit|yarn\.ApplicationMaster|scheduler\.(?:DAGScheduler|TaskResultGetter|TaskSetManager)/,
    /Broadcast(?:Exchange|Manager)|TorrentBroadcast\.writeBlocks|TorrentBroadcast\$\.blockify|SparkPlan\.executeCollect/,
    /^sparklyr\.|sql\.Dataset\.|spark\.SparkContext\.|execution\.QueryExecution|StreamExecution|spark\.repl\.|MapOutputTrackerMaster/,
  ],
  'm',
);
const DRIVER_THREAD =
  /^(?:main|Driver|dag-scheduler|task-result-getter|broadcast-exchange|spark-listener|stream execution|SparkUI|map-output-dispatcher|dispatcher-CoarseGrained|Thread-\d)/;
const DRIVER_TEXT = /An error occurred while calling|Py4JJavaError|User class threw|spark-kubernetes-driver|-driver\b/;
const EXECUTOR_HINT =
  /\.(?:shuffle|unsafe\.sort|collection\.External\w+|parquet\.(?:hadoop|column)|memory\.TaskMemoryManager|columnar)\b|GeneratedIterator|FileScanRDD/;
/** Spark sets this for executors on YARN, and some platforms set it for the driver too. */
const KILL_ON_OOM = '-XX:OnOutOfMemoryError=';
const DRIVER_HINT = /catalyst\.(?:trees|plans|analysis|optimizer)|InMemoryFileIndex|spark\.status\.|\.collect/;

/** The process in which something happened, from the surest clue to the weakest. */
export function originOf({ text, frames, thread, loggedBy }: Clues): Pick<Incident, 'origin' | 'originGuessed'> {
  if (DRIVER_FIRST.test(text)) return { origin: 'driver' };
  if (EXECUTOR_TEXT.test(`${text} ${thread}`) || EXECUTOR_FRAME.test(frames)) return { origin: 'executor' };
  if (loggedBy === 'executor') return { origin: loggedBy };
  if (DRIVER_FRAME.test(frames) || DRIVER_THREAD.test(thread ?? '') || DRIVER_TEXT.test(text))
    return { origin: 'driver' };
  if (EXECUTOR_HINT.test(frames) || (!loggedBy && text.includes(KILL_ON_OOM)))
    return { origin: 'executor', originGuessed: true };
  if (loggedBy) return { origin: loggedBy };
  return DRIVER_HINT.test(frames) ? { origin: 'driver', originGuessed: true } : {};
}
