const healthy = (name, more) => ({ name, kind: 'healthy', category: 'none', accept: [], ...more });
const slow = (name, category, cure, more) => ({ name, kind: 'slow', category, accept: [], cure, ...more });
const failure = (name, category, cure, more) => ({ name, kind: 'failure', category, accept: [], cure, ...more });

const SMALL_DRIVER = { 'spark.driver.memory': '512m' };
const SMALL_EXECUTOR = { 'spark.executor.memory': '512m', 'spark.task.maxFailures': '2' };
const NO_BROADCAST = { 'spark.sql.autoBroadcastJoinThreshold': '-1' };
const KRYO = { 'spark.serializer': 'org.apache.spark.serializer.KryoSerializer' };
const WAITS_FOR_EVER = { job: 'count', cluster: true, limitSeconds: 40 };

/**
 * Each scenario runs jobs/<name>.py, on `local[2]` or with `cluster` on a standalone cluster.
 * `cure` says what it takes: a `setting`, a change of `code`, or something `outside` the job, such as a bigger disk.
 * `accept` lists other categories that describe the same fault. A `sample` is recorded for the sandbox, and
 * `recordsRerun` keeps the cured run as a fixture too. With `convertsInput`, the cure rewrites the input in a run of
 * its own, which is not timed.
 */
export const SCENARIOS = [
  healthy('healthy-etl', { sample: true }),
  slow('skewed-join', 'skew', 'setting', { sample: true }),
  slow('spill', 'spill', 'setting', {
    settings: { 'spark.driver.memory': '600m', 'spark.sql.shuffle.partitions': '2' },
  }),
  slow('one-task-window', 'low-parallelism', 'code'),
  slow('tiny-tasks', 'tiny-tasks', 'setting', {
    settings: { 'spark.sql.shuffle.partitions': '4000', 'spark.sql.adaptive.enabled': 'false' },
  }),
  slow('slow-udf', 'slow-udf', 'code'),
  slow('small-files', 'small-files', 'code', { convertsInput: true }),
  slow('streaming-backlog', 'streaming-backlog', 'setting'),
  slow('missed-broadcast', 'join-strategy', 'setting', {
    recordsRerun: true,
    settings: NO_BROADCAST,
  }),
  slow('recomputation', 'caching', 'code'),
  slow('small-jobs', 'small-jobs', 'code'),
  slow('driver-gaps', 'driver-bound', 'code'),
  slow('cartesian-join', 'join-strategy', 'code'),
  slow('exploding-join', 'join-strategy', 'code'),
  slow('gc-pressure', 'gc-pressure', 'setting', { settings: { 'spark.driver.memory': '850m' } }),
  slow('skewed-aggregation', 'skew', 'code'),
  slow('one-task-gzip', 'low-parallelism', 'code', { convertsInput: true }),
  slow('one-task-coalesce', 'low-parallelism', 'code'),
  slow('heavy-plan', 'driver-bound', 'code'),
  healthy('healthy-retry', { master: 'local[2,4]' }),
  healthy('healthy-dynamic-allocation', {
    cluster: true,
    settings: {
      'spark.dynamicAllocation.enabled': 'true',
      'spark.dynamicAllocation.shuffleTracking.enabled': 'true',
      'spark.dynamicAllocation.executorIdleTimeout': '2s',
      'spark.dynamicAllocation.maxExecutors': '2',
    },
  }),
  healthy('healthy-join', { cluster: true }),
  healthy('healthy-cache'),
  healthy('healthy-window'),
  healthy('healthy-rdd'),
  healthy('healthy-stream'),

  failure('executor-heap', 'executor-memory', 'setting', {
    sample: true,
    recordsRerun: true,
    cluster: true,
    settings: SMALL_EXECUTOR,
  }),
  failure('unknown-column', 'query-analysis', 'code', { sample: true }),
  failure('driver-heap', 'driver-memory', 'setting', { cluster: true, settings: SMALL_DRIVER }),
  failure('result-size', 'driver-memory', 'setting', { settings: { 'spark.driver.maxResultSize': '32m' } }),
  failure('broadcast-too-large', 'driver-memory', 'setting', {
    cluster: true,
    settings: { ...SMALL_DRIVER, 'spark.sql.autoBroadcastJoinThreshold': '1g' },
  }),
  failure('broadcast-timeout', 'timeout', 'setting', {
    settings: { 'spark.sql.broadcastTimeout': '2', 'spark.sql.adaptive.enabled': 'false' },
  }),
  failure('executor-heap-wide-rows', 'executor-memory', 'setting', { cluster: true, settings: SMALL_EXECUTOR }),
  failure('python-worker-killed', 'container-memory', 'setting', {
    cluster: true,
    settings: { ...SMALL_EXECUTOR, 'spark.executor.cores': '2', 'spark.task.maxFailures': '1' },
  }),
  failure('executor-killed', 'container-memory', 'setting', {
    cluster: true,
    accept: ['executor-memory'],
    settings: { 'spark.executor.memory': '4g', 'spark.executor.cores': '2', 'spark.task.maxFailures': '2' },
  }),
  failure('full-disk', 'disk-space', 'outside', { localDisk: '48m' }),
  failure('no-worker-fits-memory', 'resources-unavailable', 'setting', {
    ...WAITS_FOR_EVER,
    settings: { 'spark.executor.memory': '12g' },
  }),
  failure('no-worker-fits-cores', 'resources-unavailable', 'setting', {
    ...WAITS_FOR_EVER,
    settings: { 'spark.executor.cores': '4' },
  }),
  failure('unpicklable-closure', 'serialization', 'code'),
  failure('kryo-buffer', 'serialization', 'setting', {
    settings: { ...KRYO, 'spark.kryoserializer.buffer.max': '8m' },
  }),
  failure('kryo-registration', 'serialization', 'setting', {
    job: 'hadoop-text',
    settings: { ...KRYO, 'spark.kryo.registrationRequired': 'true' },
  }),
  failure('rpc-message-size', 'limit-exceeded', 'setting', {
    cluster: true,
    settings: { 'spark.driver.memory': '2g' },
  }),
  failure('stack-overflow', 'plan-complexity', 'setting'),
  failure('time-parser', 'bad-data', 'setting', { settings: { 'spark.sql.legacy.timeParserPolicy': 'EXCEPTION' } }),
  failure('missing-class', 'dependency', 'outside'),
  failure('missing-module', 'dependency', 'outside'),
  failure('ambiguous-column', 'query-analysis', 'code'),
  failure('missing-path', 'path', 'outside'),
  failure('output-exists', 'path', 'code'),
  failure('bad-cast', 'bad-data', 'code', { settings: { 'spark.sql.ansi.enabled': 'true' } }),
  failure('corrupt-file', 'bad-data', 'outside'),
  failure('udf-exception', 'user-code', 'code'),
  failure('python-segfault', 'native-crash', 'outside'),
  failure('local-heap', 'executor-memory', 'setting', {
    job: 'executor-heap-wide-rows',
    accept: ['driver-memory'],
    settings: SMALL_DRIVER,
  }),
  failure('not-serializable', 'serialization', 'setting', { job: 'hadoop-text' }),
  failure('skewed-join-oom', 'executor-memory', 'code', {
    cluster: true,
    accept: ['skew'],
    settings: SMALL_EXECUTOR,
  }),
  slow('skewed-join-small-side', 'skew', 'setting', { accept: ['join-strategy'], settings: NO_BROADCAST }),
  healthy('healthy-pandas-udf'),
  failure('python-segfault-traced', 'native-crash', 'outside', {
    job: 'python-segfault',
    settings: { 'spark.python.worker.faulthandler.enabled': 'true' },
  }),
  slow('reserved-cores', 'underutilization', 'setting', { settings: { 'spark.task.cpus': '2' } }),
  slow('discarded-read', 'high-io', 'code', { convertsInput: true }),
  slow('text-write', 'high-io', 'code'),
  slow('needless-repartition', 'high-io', 'code'),
  slow('widened-shuffle', 'high-io', 'code'),
  slow('chained-caches', 'caching', 'code'),
];
