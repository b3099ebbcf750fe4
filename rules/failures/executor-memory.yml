failures:
  - id: executor-heap
    category: executor-memory
    confidence: high
    retry: will-fail
    title: An executor ran out of heap[[ in stage {{stage}}]]
    explanation: The tasks running together needed more than the executor's heap. The usual reasons are partitions that are too large, one hot key, or very large rows or groups.
    match:
      - message: 'OutOfMemoryError:? ?(?:Java heap space|GC overhead limit exceeded)'
        on: executor
      - message: 'OutOfMemoryError:? ?(?:Java heap space|GC overhead limit exceeded)'
        frames: 'Executor\$TaskRunner|scheduler\.(?:Result|ShuffleMap)?Task\.run'
      - message: 'OutOfMemoryError|java\.lang\.OutO\w*(?:\.\.\.|…|$)'
        on: executor
        confidence: medium
      - message: 'OutOfMemoryError'
        frames: 'UnsafeExternalSorter|UnsafeSorterSpill|ShuffleExternalSorter|ExternalAppendOnlyMap|collection\.ExternalSorter|BytesToBytesMap|GeneratedIteratorForCodegenStage|VectorizedParquetRecordReader|ParquetFileReader\$Consecutive|InternalParquetRecordWriter|FileFormatWriter\$\.executeTask|RDD\.(?:iterator|computeOrReadCheckpoint)|HDFSBackedStateStore|ColumnBuilder|WritableColumnVector'
        confidence: medium
      - message: 'OutOfMemoryError'
        frames: 'hudi\.io\.Hoodie\w+Handle|hudi\.common\.table\.log\.|org\.apache\.parquet\.(?:column|bytes)\.|org\.apache\.orc\.impl\.|shuffle\.sort\.|storage\.memory\.(?:De)?[Ss]erializedValuesHolder|api\.python\.(?:Base)?PythonRunner|ExternalAppendOnlyUnsafeRowArray|aggregate\.ObjectAggregation|JDBCRDD\.compute'
        confidence: medium
      - message: '(?:^|[:.] )(?:Java heap space|GC overhead limit exceeded)'
        on: executor
        confidence: medium
      - message: 'FetchFailedException: (?:Java heap space|GC overhead limit exceeded)'
        confidence: medium
      - message: 'OutOfMemoryError'
        frames: 'iceberg\.spark\.data\.|iceberg\.(?:io|orc|parquet)\.\w*(?:Writer|Appender)|orc\.storage\.ql\.exec\.vector\.|FileFormat(?:Data)?Writer\$?\.(?:executeTask|write\w*Iterator)|DataWritingSparkTask'
        confidence: medium
      - message: '\S'
        frames: '\Ajava\.lang\.OutOfMemoryError\.<init>'
        on: executor
        confidence: medium
      - message: 'Ran out of memory retrieving query results|Can''t get memory to cache shuffle data'
        confidence: medium
    unless:
      - '(?i)direct buffer|direct memory|native thread|Metaspace|Compressed class space|Requested array size|to build and broadcast|Unable to acquire|Map failed|Required array'
      - 'Physical memory usage'
      - 'Cannot reserve additional contiguous bytes'
    wants: event-log
    treatments: [raise-executor-memory, raise-local-memory, larger-workers, smaller-tasks, filter-hot-key]
    samples:
      match:
        - '25/03/02 04:11:09 WARN TaskSetManager: Lost task 17.0 in stage 6.0 (TID 912) (10.2.0.14 executor 3): java.lang.OutOfMemoryError: Java heap space'
        - |
          25/03/02 04:11:09 ERROR Executor: Exception in task 4.0 in stage 2.0 (TID 88)
          java.lang.OutOfMemoryError: GC overhead limit exceeded
        - 'org.apache.spark.shuffle.FetchFailedException: Java heap space'
        - 'Lost task x.x in stage x.x (TID xxx) (<host> executor N): java.lang.OutOfMem...'
        - 'Lost task 2.0 in stage 4.0 (TID 31) (node3 executor 1): GC overhead limit exceeded'
        - |
          java.lang.OutOfMemoryError: Java heap space
            at org.apache.iceberg.parquet.ParquetWriter.add(ParquetWriter.java:135)
        - |
          Executor task launch worker for task 4.0 in stage 2.0 (TID 88)
            at java.lang.OutOfMemoryError.<init>()V (OutOfMemoryError.java:48)
        - 'org.postgresql.util.PSQLException: Ran out of memory retrieving query results.'
      miss:
        - "25/03/02 04:11:09 INFO ExecutorRunnable: launching java -server -Xmx4096m -XX:OnOutOfMemoryError='kill %p'"
        - |
          25/03/02 04:11:09 ERROR Executor: Exception in task 4.0 in stage 2.0 (TID 88)
          java.lang.OutOfMemoryError: Direct buffer memory

  - id: executor-exit-oom
    category: executor-memory
    confidence: medium
    retry: will-fail
    title: An executor quit because it ran out of memory[[ in stage {{stage}}]]
    explanation: Spark's executor exits with code 52 when it meets an OutOfMemoryError, which is usually a full heap. Its own log shows which memory it was.
    match:
      - '(?i)exit(?:ed with)?(?: exit)? ?(?:code|status)(?: is|:)? 52\b'
      - '\(JVM OOM\)'
      - '-XX:OnOutOfMemoryError="kill %p"'
      - 'Executing /bin/sh -c "kill \d+'
      - message: 'Terminating due to java\.lang\.OutOfMemoryError: (?:Java heap|GC overhead)'
        on: executor
        confidence: high
    # An executor exits with 52 after any OutOfMemoryError.
    effectOf: [direct-memory, class-space-full, too-many-threads]
    wants: executor-log
    treatments: [raise-executor-memory, larger-workers, smaller-tasks, filter-hot-key]
    samples:
      match:
        - '25/03/02 04:11:12 ERROR TaskSchedulerImpl: Lost executor 2 on 10.2.0.14: Command exited with code 52'
      miss:
        - '25/03/02 04:11:12 ERROR TaskSchedulerImpl: Lost executor 2 on 10.2.0.14: Command exited with code 137'

  - id: execution-memory-refused
    category: executor-memory
    confidence: high
    retry: will-fail
    title: A task could not get execution memory[[ in stage {{stage}}]]
    explanation: A sort, aggregation or hash join asked for memory that was neither free nor possible to free by spilling. Tasks in one executor share that pool.
    match:
      - 'Unable to acquire \d+ bytes of memory'
      - '\[UNABLE_TO_ACQUIRE_MEMORY\]'
      - 'Can''t acquire \d+ bytes memory to build hash relation'
      - '(?:No|Not) enough memory for aggregation'
      - '[Nn]ot enough memory to (?:grow pointer array|build hash map)'
      - 'Could not acquire \d+ bytes of memory'
      - 'There is no(?:t)? enough memory to build (?:the )?hash map'
      - message: 'SparkOutOfMemoryError'
        confidence: medium
    unless:
      - 'No space left on device|Disk quota exceeded'
      - 'Photon ran out of memory'
      - 'to build and broadcast'
      - 'in thread "?broadcast-exchange'
    wants: event-log
    treatments: [raise-executor-memory, raise-local-memory, larger-workers, smaller-tasks, fewer-executor-cores]
    samples:
      match:
        - 'org.apache.spark.memory.SparkOutOfMemoryError: [UNABLE_TO_ACQUIRE_MEMORY] Unable to acquire 65536 bytes of memory, got 0.'
      miss:
        - 'org.apache.spark.memory.SparkOutOfMemoryError: error while calling spill() on org.apache.spark.util.collection.unsafe.sort.UnsafeExternalSorter@1f2e : No space left on device'

  - id: executor-memory-pressure
    category: executor-memory
    role: symptom
    confidence: medium
    retry: may-help
    title: Executors are short of heap[[ in stage {{stage}}]]
    explanation: Spark could not get pages of memory and kept retrying. The job crawls, and an OutOfMemoryError often follows.
    match:
      - 'Failed to allocate a page \(\d+ bytes\), try again'
      - 'Retried waiting for GCLocker too often'
      - 'Could not allocate memory to grow BytesToBytesMap'
    wants: executor-log
    treatments: [raise-executor-memory, raise-local-memory, larger-workers, smaller-tasks]
    samples:
      match:
        - '25/03/02 04:10:55 WARN TaskMemoryManager: Failed to allocate a page (67108864 bytes), try again.'
      miss:
        - '25/03/02 04:10:55 INFO UnsafeExternalSorter: Thread 61 spilling sort data of 512.0 MiB to disk (0 time so far)'

  - id: gpu-memory
    category: executor-memory
    confidence: medium
    priority: 1
    retry: will-fail
    title: The GPU ran out of memory[[ in stage {{stage}}]]
    explanation: The tasks sharing one GPU needed more than it has, even after spilling.
    match:
      - 'Gpu(?:SplitAnd)?RetryOOM'
      - 'GPU OutOfMemory'
      - 'std::bad_alloc.*(?:RMM|rmm|CUDA|cudaError)'
      - 'CUDA out of memory'
      - 'cudaErrorMemoryAllocation'
      - 'Could not allocate native memory: std::bad_alloc'
    treatments: [smaller-gpu-batches, smaller-tasks]
    samples:
      match:
        - 'com.nvidia.spark.rapids.jni.GpuSplitAndRetryOOM: GPU OutOfMemory: could not split inputs and retry'
      miss:
        - '25/03/02 04:10:55 INFO GpuDeviceManager: Initializing RMM ASYNC pool size = 14000 MB'

  - id: state-fills-heap
    category: executor-memory
    confidence: high
    priority: 1
    retry: will-fail
    title: A stream's state no longer fits the executors' heap
    explanation: The default state store keeps all state in the heap, and it grows for ever unless a watermark or timeout removes old keys.
    match:
      - 'HDFS_STORE_PROVIDER_OUT_OF_MEMORY'
      - message: 'OutOfMemoryError'
        frames: 'HDFSBackedStateStore'
    treatments: [raise-executor-memory, raise-local-memory, larger-workers, add-watermark, rocksdb-state]
    samples:
      match:
        - |
          java.lang.OutOfMemoryError: Java heap space
            at org.apache.spark.sql.execution.streaming.state.HDFSBackedStateStoreProvider.updateFromDeltaFile(HDFSBackedStateStoreProvider.scala:480)
      miss:
        - 'java.lang.IllegalStateException: Error reading delta file hdfs://nn/chk/state/0/1/4.delta of HDFSStateStoreProvider'

  - id: wide-values-in-batch
    category: executor-memory
    confidence: medium
    priority: 2
    retry: will-fail
    title: One batch of a column is too large for the vectorized reader[[ in stage {{stage}}]]
    explanation: The reader holds 4,096 values of a column in one array. With large strings or blobs that passes the heap, or 2 GB.
    match:
      - 'Cannot reserve additional contiguous bytes in the vectorized reader'
    treatments: [smaller-read-batches, raise-executor-memory, raise-local-memory, larger-workers]
    samples:
      match:
        - 'java.lang.RuntimeException: Cannot reserve additional contiguous bytes in the vectorized reader (requested 1207959552 bytes).'
      miss:
        - 'java.lang.OutOfMemoryError: Direct buffer memory'

  - id: executor-terminated
    category: executor-memory
    role: symptom
    confidence: low
    priority: 1
    retry: may-help
    title: An executor was told to stop (exit code 143)
    explanation: 143 is SIGTERM, sent by the cluster manager or by the JVM's own out-of-memory hook. On YARN it most often follows a full heap; the executor's log tells which.
    match:
      - '(?i)exit(?:ed with)?(?: exit)? ?(?:code|status)(?: is|:)? 143\b'
    unless:
      - 'Killed by the ApplicationMaster|killed by the ApplicationMaster|AM Container|spark-kubernetes-driver'
      - '(?i)decommission'
    wants: executor-log
    treatments: [read-executor-log, raise-executor-memory, larger-workers, steadier-nodes]
    samples:
      match:
        - '25/03/02 04:11:09 ERROR YarnScheduler: Lost executor 9 on node3: Container from a bad node: container_1710000000000_0042_01_000011 on host: node3. Exit status: 143. Diagnostics: Container killed on request. Exit code is 143'
      miss:
        - '25/03/02 04:11:12 ERROR TaskSchedulerImpl: Lost executor 2 on 10.2.0.14: Command exited with code 52'

treatments:
  - id: smaller-tasks
    kind: fix
    title: Give each task less data
    detail: Raise the shuffle partitions until a task reads at most 200 MB, and read files in smaller splits. This does not help when one key or one row is the large thing.
    settings:
      spark.sql.shuffle.partitions: { formula: doubleCount }
      spark.sql.files.maxPartitionBytes: 64m
    risk: More tasks, and more output files if a write follows.
    verify: The stage that failed has more tasks, and all of them finish.

  - id: smaller-read-batches
    kind: relief
    title: Read fewer rows at a time
    detail: The vectorized readers hold 4,096 rows of a column at once, which is too much when single values are very large.
    settings:
      spark.sql.parquet.columnarReaderBatchSize: 256
      spark.sql.orc.columnarReaderBatchSize: 256
    risk: Scans get a little slower.
    verify: The scan stage finishes.

  - id: smaller-gpu-batches
    kind: relief
    title: Run fewer and smaller batches on each GPU
    settings:
      spark.rapids.sql.concurrentGpuTasks: 1
      spark.rapids.sql.batchSizeBytes: 256m
    risk: The GPU is less busy, so the job is slower.
    verify: No task fails for GPU memory.
    only: { library: RAPIDS Accelerator }
