import { contradictingSettings, eventLogOff, javaSerializer, lowOverhead, wrongSetting } from '../config/measures.js';
import { gcLog } from '../snapshots/gc.js';
import { riskyPlan } from '../snapshots/plan.js';
import { deadlock, stuckThreads } from '../snapshots/threads.js';
import { adaptiveExecution } from './checks/adaptive.js';
import { largeBroadcast, missedBroadcast } from './checks/broadcasts.js';
import { recomputation } from './checks/caching.js';
import { fewTasks } from './checks/few-tasks.js';
import { gaps } from './checks/gaps.js';
import { garbageCollection } from './checks/garbage-collection.js';
import { highIo } from './checks/io.js';
import { cartesianJoin, explodingJoin } from './checks/joins.js';
import { discardedRead, needlessRepartition, textWrite, widenedShuffle } from './checks/needless-io.js';
import { noExecutors } from './checks/no-executors.js';
import { retries } from './checks/retries.js';
import { skew } from './checks/skew.js';
import { smallFilesRead, smallFilesWritten } from './checks/small-files.js';
import { smallJobs } from './checks/small-jobs.js';
import { spill } from './checks/spill.js';
import { slowHost, straggler } from './checks/stragglers.js';
import { stateGrowth, streamingBacklog } from './checks/streaming.js';
import { tinyTasks } from './checks/tiny-tasks.js';
import { slowUdf } from './checks/udfs.js';
import { unusedCache } from './checks/unused-cache.js';
import { idleCores, oneExecutor, reservedCores, unusedMemory } from './checks/utilization.js';
import type { Measure } from './measure.js';

/** The measures that a performance rule can name. */
export const MEASURES: Record<string, Measure> = {
  adaptiveExecution,
  cartesianJoin,
  explodingJoin,
  fewTasks,
  gaps,
  garbageCollection,
  highIo,
  discardedRead,
  textWrite,
  needlessRepartition,
  widenedShuffle,
  idleCores,
  largeBroadcast,
  missedBroadcast,
  noExecutors,
  oneExecutor,
  recomputation,
  reservedCores,
  retries,
  skew,
  slowHost,
  slowUdf,
  smallFilesRead,
  smallFilesWritten,
  smallJobs,
  spill,
  stateGrowth,
  straggler,
  streamingBacklog,
  tinyTasks,
  unusedCache,
  unusedMemory,

  // These read snapshots and settings.
  contradictingSettings,
  deadlock,
  eventLogOff,
  gcLog,
  javaSerializer,
  lowOverhead,
  riskyPlan,
  stuckThreads,
  wrongSetting,
};
