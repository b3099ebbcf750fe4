failures:
  - id: driver-heap
    category: driver-memory
    confidence: high
    retry: will-fail
    title: The driver ran out of heap
    explanation: "Something brought too much into the driver's JVM: collected rows, a broadcast, a very large plan or file listing, or history kept by a long-lived application."
    match:
      - message: 'OutOfMemoryError:? ?(?:Java heap space|GC overhead limit exceeded)'
        frames: 'SparkPlan\.executeCollect|Dataset\.collect|TaskResultGetter|DAGScheduler|TorrentBroadcast\$?\.(?:blockifyObject|writeBlocks)|BroadcastExchangeExec|PythonRDD\$\.read|InMemoryFileIndex|py4j\.|AppStatusListener|MapOutputTrackerMaster|SparkSubmit'
      - message: 'OutOfMemoryError'
        chain: '(?:in thread|from thread|Exception in thread) "?\[?(?:main|Driver|dag-scheduler|task-result-getter|broadcast-exchange|spark-listener|map-output-dispatcher|stream execution|SparkUI|sparkDriver)'
      - message: 'OutOfMemoryError:? ?(?:Java heap space|GC overhead limit exceeded)'
        on: driver
        confidence: medium
      - message: 'OutOfMemoryError:? ?(?:Java heap space|GC overhead limit exceeded)'
        confidence: medium
      - message: 'java\.lang\.OutOfMemoryError'
        confidence: low
      - message: '(?:^|[:.] )(?:Java heap space|GC overhead limit exceeded)'
        confidence: low
      - message: '^GC overhead limit exceeded|^Java heap space'
        confidence: medium
      - message: '\S'
        frames: '\Ajava\.lang\.OutOfMemoryError\.<init>'
        on: driver
        confidence: medium
    unless:
      - 'Lost task |Exception in task (?:\d|\S+ in stage)|Executor task launch worker'
      - '(?i)direct buffer|direct memory|native thread|Metaspace|Compressed class space|Requested array size|Required array|to build and broadcast|Map failed'
    treatments: [raise-driver-memory, larger-driver, keep-data-off-driver, stop-auto-broadcast]
    samples:
      match:
        - |
          Exception in thread "main" java.lang.OutOfMemoryError: Java heap space
            at org.apache.spark.sql.execution.SparkPlan.executeCollect(SparkPlan.scala:448)
        - 'Exception in thread "task-result-getter-1" java.lang.OutOfMemoryError: GC overhead limit exceeded'
        - 'Error: Java heap space'
        - |
          main
            at java.lang.OutOfMemoryError.<init>()V (OutOfMemoryError.java:48)
            at org.apache.spark.sql.execution.SparkPlan.executeCollect()[Lorg/apache/spark/sql/catalyst/InternalRow; (SparkPlan.scala:448)
        - 'org.apache.spark.sql.execution.QueryExecutionException: The Hive task failed. GC overhead limit exceeded'
      miss:
        - '25/03/02 04:11:09 WARN TaskSetManager: Lost task 17.0 in stage 6.0 (TID 912) (10.2.0.14 executor 3): java.lang.OutOfMemoryError: Java heap space'

  - id: result-too-large
    category: driver-memory
    confidence: high
    retry: will-fail
    title: The result sent to the driver[[ ({{neededBytes}})]] passed the limit[[ of {{limit}}]]
    explanation: collect(), toPandas() and broadcast joins all gather rows on the driver, and spark.driver.maxResultSize caps their total.
    match:
      - 'serialized results of (?P<countedTasks>\d+) tasks \((?P<neededBytes>[\d.]+ ?\w+)\) is bigger than (?:spark\.driver\.)?maxResultSize \((?P<limit>[\d.]+ ?\w+)\)'
      - 'is bigger than (?:local result size limit|spark\.driver\.maxResultSize)'
      - 'Result is larger than maxResultSize'
      - 'Tasks? result size has exceeded maxResultSize'
      - 'exceeds limit spark\.driver\.maxResultSize'
      - 'Total size of serialized results of \d+ tasks'
    shows:
      spark.driver.maxResultSize: '{{limit}}'
    treatments: [raise-result-size, keep-data-off-driver, stop-auto-broadcast]
    samples:
      match:
        - 'org.apache.spark.SparkException: Job aborted due to stage failure: Total size of serialized results of 41 tasks (1051.3 MiB) is bigger than spark.driver.maxResultSize (1024.0 MiB)'
      miss:
        - '25/03/02 04:00:00 INFO SparkContext: spark.driver.maxResultSize=4g'

  - id: broadcast-too-large
    category: driver-memory
    confidence: high
    retry: will-fail
    title: A table was too large to broadcast[[ ({{size}})]]
    explanation: A broadcast join builds the whole table in the driver. Spark chose it from a size estimate that was too low, or a hint forced it.
    match:
      - 'Cannot broadcast the table that is larger than [\d.]+ ?\w+: (?P<size>[\d.]+ ?\w+)'
      - 'Cannot broadcast the table (?:over|with)'
      - 'Not enough memory to build and broadcast the table'
      - 'Size of broadcasted table far exceeds estimates'
      - 'Can ?not build (?:a )?HashedRelation (?:with more than|that is larger)'
      - 'BROADCAST_(?:TABLE_)?TOO_LARGE'
      - message: 'enough memory to build (?:the )?hash map|bytes memory to build hash relation'
        frames: 'BroadcastExchangeExec'
      - message: 'Failed to allocate a page'
        chain: 'in thread broadcast-exchange'
        confidence: medium
    treatments: [stop-auto-broadcast, raise-driver-memory, larger-driver, refresh-table-statistics]
    samples:
      match:
        - 'org.apache.spark.SparkException: Cannot broadcast the table that is larger than 8.0 GiB: 11.2 GiB.'
        - 'java.lang.OutOfMemoryError: Not enough memory to build and broadcast the table to all worker nodes.'
        - '25/03/02 04:10:55 WARN [broadcast-exchange-0] TaskMemoryManager: Failed to allocate a page (536870912 bytes), try again.'
      miss:
        - 'org.apache.spark.SparkException: Could not execute broadcast in 300 secs.'

  - id: driver-container-killed
    category: driver-memory
    confidence: high
    priority: 1
    retry: will-fail
    title: The driver's container was killed for its memory use[[ ({{used}} of {{limit}})]]
    explanation: The driver's heap, its Python process and its native memory together passed the size of the container. In YARN cluster mode the ApplicationMaster is the driver.
    match:
      - '(?s)container_\w+_0*1\] is running.*beyond (?:the .PHYSICAL.|physical).*Current usage: (?P<used>[\d.]+ ?\w+) of (?P<limit>[\d.]+ ?\w+) physical'
      - 'AM Container for \S+ exited with\s+exitCode: 137'
      - '(?i)driver (?:container|pod) (?:failed|terminated).*(?:ExitCode: 137|OOMKilled)'
      - '\S+-driver\s+\d/\d\s+OOMKilled'
      - '(?s)container name: spark-kubernetes-driver.*(?:exit code: 137|OOMKilled)'
      - '(?s)spark-kubernetes-driver:.*OOMKilled'
      - 'AM Container for \S+ exited with\s+exitCode: -104'
      - message: 'OOMKilled'
        on: driver
        chain: 'spark-role ?(?:=|->|:) ?driver'
      - message: '^ *Reason: {2,}OOMKilled'
        on: driver
      - message: 'container_\w+_0*1\] is running (?:\S+ )?beyond (?:the .PH|phys)'
        confidence: medium
      - message: 'User application exited with 137'
        confidence: medium
    treatments: [raise-driver-overhead, raise-driver-memory, larger-driver, keep-data-off-driver]
    samples:
      match:
        - 'Application application_1710000000000_0042 failed 2 times due to AM Container for appattempt_1710000000000_0042_000002 exited with  exitCode: -104'
        - 'driver container failed with ExitCode: 137, Reason: OOMKilled'
        - |
          Name:         orders-driver
          Containers:
            etl:
              State:          Terminated
                Reason:       OOMKilled
                Exit Code:    137
        - 'Exception in thread "main" org.apache.spark.SparkUserAppException: User application exited with 137'
      miss:
        - '25/03/02 04:11:09 WARN YarnAllocator: Container killed by YARN for exceeding physical memory limits. 9.1 GB of 9 GB physical memory used.'

  - id: driver-virtual-memory
    category: driver-memory
    confidence: high
    priority: 1
    retry: will-fail
    title: YARN killed the application master for its virtual memory[[ ({{used}} of {{limit}})]]
    explanation: The JVM reserves far more address space than it uses, and the NodeManager counts all of it. Real memory may not be short at all.
    match:
      - '(?s)container_\w+_0*1\] is running.*beyond (?:the .VIRTUAL.|virtual)(?:.*; (?P<used>[\d.]+ ?\w+) of (?P<limit>[\d.]+ ?\w+) virtual)?'
      - 'AM Container for \S+ exited with\s+exitCode: -103'
    treatments: [relax-vmem-check, larger-application-master]
    samples:
      match:
        - |
          Application application_1710000000000_0042 failed 2 times due to AM Container for appattempt_1710000000000_0042_000002 exited with  exitCode: -103
          Failing this attempt.Diagnostics: Container [pid=4410,containerID=container_1710000000000_0042_02_000001] is running beyond virtual memory limits. Current usage: 310 MB of 1 GB physical memory used; 2.3 GB of 2.1 GB virtual memory used. Killing container.
      miss:
        - 'Application application_1710000000000_0042 failed 2 times due to AM Container for appattempt_1710000000000_0042_000002 exited with  exitCode: -104'

  - id: driver-died
    category: driver-memory
    role: symptom
    confidence: medium
    retry: may-help
    title: The driver stopped or froze, most likely for lack of memory
    explanation: The platform saw the driver go away without an error of its own. That is nearly always a full heap or a process killed by the machine for its memory use.
    match:
      - '(?i)spark driver has stopped unexpectedly'
      - 'Driver is up but is not responsive'
      - 'DRIVER_(?:NOT_RESPONDING|UNRESPONSIVE|OUT_OF_MEMORY)'
      - 'Could not reach driver of cluster'
      - 'The Python kernel is unresponsive'
      - 'Python process exited with exit code 137'
      - 'Command failed with exit code 137'
      - '(?i)job failed due to out of memory'
      - 'OUT_OF_MEMORY_ERROR'
      - '(?m)(?:spark-class|spark-submit|\.sh): line \d+: +\d+ Killed'
      - 'Error code is: (?:-9|137)\b'
      - 'Interpreter died'
      - 'Driver is temporarily unavailable'
      - '(?i)the driver (?:node )?(?:is|was) (?:out of|under|low on) memory'
      - '(?i)driver .* (?:likely|possibly) due to (?:GC|OOM|memory)'
      - 'Task not acquired.*memory pressure'
      - 'Master (?:agent|node) (?:not reporting|ran out of memory)'
      - 'Driver received SIGTERM/SIGKILL signal and exited with 137'
      - 'Job failed with message \[.*memory usage'
      - 'Task was not acquired'
      - message: '^Killed$'
        confidence: low
      - message: 'TaskResultLost \(result lost from block manager\)'
        confidence: low
      - 'spark-submit exited with code 137'
      - '(?i)\bdriver (?:process |node |pod )?(?:ran|has run|is running) out of memory|\bdriver is under memory pressure'
      - '(?i)\bdriver (?:process )?exited with (?:exit )?code:? 137'
      - 'The kernel appears to have died'
      - message: 'return code (?:Negsignal\.SIGKILL|-9\b)'
        confidence: low
      - 'Driver down cause: .*exit code: 137'
    wants: driver-log
    treatments: [raise-driver-memory, larger-driver, keep-data-off-driver]
    samples:
      match:
        - 'The spark driver has stopped unexpectedly and is restarting. Your notebook will be automatically reattached.'
        - 'Job failed: Spark driver exited with code 137'
        - 'The kernel appears to have died. It will restart automatically.'
        - 'com.databricks.backend.common.rpc.DriverStoppedException: Driver down cause: driver state change (exit code: 137)'
      miss:
        - '25/03/02 04:11:09 INFO CoarseGrainedExecutorBackend: Driver commanded a shutdown'

  - id: driver-python-memory
    category: driver-memory
    confidence: medium
    retry: will-fail
    title: The driver's Python process ran out of memory
    explanation: toPandas(), collect() or plain pandas code held more than the driver's machine or container has.
    match:
      - 'cannot allocate vector of size'
      - message: '(?m)(?:^|\s|\.|_Array)MemoryError\b'
        frames: 'toPandas|in collect|_collect_as_arrow|_load_from_socket|createDataFrame'
      - message: '(?m)(?:^|\s|\.|_Array)MemoryError\b'
        on: driver
        confidence: low
      - 'vector memory (?:exhausted|limit of)'
      - message: '_ArrayMemoryError: Unable to allocate'
        confidence: low
    unless:
      - 'Lost task |worker\.py'
    treatments: [keep-data-off-driver, raise-driver-overhead, larger-driver]
    samples:
      match:
        - |
          Traceback (most recent call last):
            File "/opt/spark/python/pyspark/sql/pandas/conversion.py", line 202, in toPandas
              rows = self.collect()
          MemoryError
        - 'Error: vector memory exhausted (limit reached?)'
      miss:
        - 'org.apache.spark.memory.SparkOutOfMemoryError: Unable to acquire 76 bytes of memory, got 0'

  - id: class-space-full
    category: driver-memory
    confidence: medium
    retry: will-fail
    title: The JVM ran out of room for classes ({{space}})
    explanation: Classes live outside the heap. A long-lived driver that keeps generating code or loading jars fills the space allowed for them.
    match:
      - 'OutOfMemoryError: (?P<space>Metaspace|PermGen space|Compressed class space)'
    treatments: [raise-metaspace]
    samples:
      match:
        - 'java.lang.OutOfMemoryError: Metaspace'
      miss:
        - 'java.lang.OutOfMemoryError: Java heap space'

  - id: driver-machine-memory
    category: driver-memory
    confidence: medium
    retry: may-help
    title: The driver's machine had no memory left to give the JVM
    explanation: The operating system refused an allocation. The heap that was asked for, plus everything else on the machine, is more than it has.
    match:
      - 'insufficient memory for the Java Runtime Environment'
      - 'Native memory allocation \((?:mmap|malloc)\) failed'
      - 'os::commit_memory.*failed'
      - 'error=12, Cannot allocate memory'
      - '\[Errno 12\] Cannot allocate memory'
      - 'The paging file is too small'
    unless:
      - 'Lost task |Exception in task (?:\d|\S+ in stage)|Container exited|container_\d'
    treatments: [fit-machine-memory, keep-data-off-driver]
    samples:
      match:
        - |
          # There is insufficient memory for the Java Runtime Environment to continue.
          # Native memory allocation (mmap) failed to map 2147483648 bytes for committing reserved memory.
      miss:
        - 'java.lang.OutOfMemoryError: Java heap space'

  - id: plan-fills-heap
    category: driver-memory
    confidence: medium
    priority: 1
    retry: will-fail
    title: The driver ran out of heap while handling a huge plan
    explanation: The plan, or its text for the UI, grew beyond the heap. Reusing a DataFrame on both sides of a join or union in a loop doubles it each time.
    match:
      - message: 'OutOfMemoryError'
        frames: 'TreeNode\.(?:generateTreeString|treeString)|PlanStringConcat|StringConcat\.toString|QueryExecution\.(?:explainString|toString)|ConstraintHelper|getAllValidConstraints'
    treatments: [cap-plan-text, cut-lineage, raise-driver-memory]
    samples:
      match:
        - |
          java.lang.OutOfMemoryError: Java heap space
            at org.apache.spark.sql.catalyst.util.StringConcat.toString(StringUtils.scala:62)
            at org.apache.spark.sql.execution.QueryExecution.explainString(QueryExecution.scala:254)
      miss:
        - 'java.lang.OutOfMemoryError: Metaspace'

treatments:
  - id: cap-plan-text
    kind: relief
    title: Limit the work done on the plan
    settings:
      spark.sql.maxPlanStringLength: 100000
      spark.sql.constraintPropagation.enabled: false
    risk: The UI shows a cut plan, and some filters are no longer inferred.
    verify: The first job starts, and the driver's heap stays level.

  - id: raise-metaspace
    kind: relief
    title: Allow more room for classes
    detail: Raise or remove -XX:MaxMetaspaceSize in spark.driver.extraJavaOptions (spark.executor.extraJavaOptions if a task failed). If the class count grows without end, find what keeps opening sessions or class loaders.
    code:
      shell: jcmd DRIVER_PID VM.classloader_stats
    risk: It takes memory outside the heap, so the container may need more overhead.
    verify: The number of loaded classes levels off.

  - id: refresh-table-statistics
    kind: fix
    title: Give the planner true table sizes
    detail: Compressed files and stale statistics make a large table look small. Run ANALYZE TABLE name COMPUTE STATISTICS on the tables of the join.
    risk: It scans each table once.
    verify: EXPLAIN COST shows a realistic size, and the large table is no longer broadcast.

  - id: larger-application-master
    kind: relief
    title: Ask for a larger container for the application master
    detail: The limit is a multiple of the container's size. Raise spark.yarn.am.memory in client mode, and spark.driver.memory in cluster mode.
    verify: The application reaches RUNNING.
