failures:
  - id: yarn-container-memory
    category: container-memory
    confidence: high
    retry: will-fail
    title: YARN killed an executor for its memory use[[ ({{used}} of {{containerSize}})]]
    explanation: "Heap plus everything outside it passed the container's size. The heap has its own cap, so the excess is outside: Python workers, native libraries or network buffers."
    match:
      - 'killed by YARN for exceeding (?:physical )?memory limits\.\s+(?P<used>[\d.]+ ?\w+) of (?P<containerSize>[\d.]+ ?\w+) physical'
      - 'killed by YARN for exceeding (?:physical )?memory limits'
      - 'beyond (?:the ''PHYSICAL''|physical) memory limits?\. Current usage: (?P<used>[\d.]+ ?\w+) of (?P<containerSize>[\d.]+ ?\w+)'
      - 'Exit status: -104\b'
    unless:
      - 'AM Container for'
      - 'container_\w+_0*1\] is running'
      - 'limits\.\s+[\d.]+ ?\w+ of [\d.]+ ?\w+ virtual'
    treatments: [raise-executor-overhead, fewer-executor-cores, smaller-tasks, larger-workers]
    samples:
      match:
        - '25/03/02 04:11:09 ERROR YarnScheduler: Lost executor 4 on node7: Container killed by YARN for exceeding physical memory limits. 9.1 GB of 9 GB physical memory used. Consider boosting spark.executor.memoryOverhead.'
        - |
          25/03/02 04:11:09 ERROR YarnScheduler: Lost executor 4 on node7: Container killed by YARN for exceeding memory limits. 9 GB of 9 GB physical memory used.
          25/03/02 04:11:09 ERROR TaskSetManager: Task 3 in stage 6.0 failed 4 times; aborting job
          Traceback (most recent call last):
            File "orders.py", line 88, in <module>
      miss:
        - 'Application application_1710000000000_0042 failed 2 times due to AM Container for appattempt_1710000000000_0042_000002 exited with  exitCode: -104'

  - id: yarn-virtual-memory
    category: container-memory
    confidence: high
    retry: will-fail
    title: YARN killed a container for its virtual memory
    explanation: The JVM reserves far more address space than it uses, and the NodeManager's check counts all of it. The job may not be short of real memory at all.
    match:
      - "beyond (?:the 'VIRTUAL'|virtual) memory limit"
      - 'killed by YARN for exceeding virtual memory'
      - 'memory limits\.\s+[\d.]+ ?\w+ of [\d.]+ ?\w+ virtual'
      - 'Exit status: -103\b'
    unless:
      - 'AM Container for'
    treatments: [raise-executor-overhead, relax-vmem-check]
    samples:
      match:
        - 'Container [pid=4410,containerID=container_1710000000000_0042_01_000005] is running beyond virtual memory limits. Current usage: 410 MB of 2 GB physical memory used; 4.4 GB of 4.2 GB virtual memory used. Killing container.'
      miss:
        - 'Container killed by YARN for exceeding physical memory limits. 9.1 GB of 9 GB physical memory used.'

  - id: pod-oom-killed
    category: container-memory
    confidence: high
    retry: will-fail
    title: Kubernetes killed an executor for its memory use (OOMKilled)
    explanation: 'The pod passed its memory limit, which is heap plus overhead. The heap has its own cap, so the excess is outside: Python workers, native libraries, buffers or a tmpfs scratch folder.'
    match:
      - '\S+-exec-\d+\s+\d/\d\s+OOMKilled'
      - message: '(?i)reason"?[:=] ?"?OOMKilled'
        chain: '(?i)executor|-exec-\d'
      - message: '\bOOMKilled\b|Memory cgroup out of memory|The node was low on resource: memory'
        confidence: medium
      - message: 'Out of memory: Kill(?:ed)? process \d+|invoked oom-killer'
        confidence: medium
    unless:
      - 'spark-kubernetes-driver'
      - '(?i)driver (?:container|pod) (?:failed|terminated)'
      - '-driver\s+\d/\d'
      - '"OOMKilled": false'
    treatments: [raise-executor-overhead, fewer-executor-cores, smaller-tasks]
    samples:
      match:
        - '25/03/02 04:11:09 ERROR TaskSchedulerImpl: Lost executor 3 on 10.2.0.14: The executor with id 3 exited with exit code 137(SIGKILL, possible container OOM). termination reason: OOMKilled'
      miss:
        - 'driver container failed with ExitCode: 137, Reason: OOMKilled'

  - id: executor-sigkill
    category: container-memory
    confidence: medium
    retry: may-help
    title: An executor was killed from outside (exit code 137)
    explanation: 137 is SIGKILL. It nearly always comes from the kernel or the container runtime when memory runs out, and leaves nothing in the executor's own log.
    match:
      - '(?i)exit(?:ed with)?(?: exit)? ?(?:code|status)(?: is|:)? 137\b'
      - 'Executor (?:killed|exited).*(?:memory usage|out of memory)'
      - 'Container killed due to memory'
      - 'Command exited with code 9$'
      - 'exited with signal 9|received signal 9|signal: killed'
    unless:
      - 'AM Container for'
      - 'spark-kubernetes-driver'
      - '(?i)driver (?:container|pod) (?:failed|terminated)'
      - 'Python process exited|Command failed with exit code'
      - '(?i)preempt|decommission|reason: Evicted|node shutdown|ephemeral'
      - 'failed to run spark-submit'
      - 'spark-submit exited with'
      - '(?i)\bdriver (?:(?:process )?exited with|down cause|state change)'
    wants: cluster-events
    # On YARN, a JVM whose heap is full kills itself.
    effectOf: [executor-heap]
    treatments: [raise-executor-overhead, leave-room-on-worker, larger-workers, fewer-executor-cores, check-kernel-oom]
    samples:
      match:
        - '25/03/02 04:11:09 ERROR YarnScheduler: Lost executor 9 on node3: Container from a bad node: container_1710000000000_0042_01_000011 on host: node3. Exit status: 137. Diagnostics: Container killed on request. Exit code is 137'
      miss:
        - '25/03/02 04:11:12 ERROR TaskSchedulerImpl: Lost executor 2 on 10.2.0.14: Command exited with code 52'
        - |
          Exception in thread "main" org.apache.spark.SparkException: Job aborted due to stage failure: ExecutorLostFailure (executor 8 exited caused by one of the running tasks) Reason: Container from a bad node. Exit status: 137.
          Container: container_1710000000000_0042_01_000009 on node3_8041
          # java.lang.OutOfMemoryError: GC overhead limit exceeded
          # -XX:OnOutOfMemoryError="kill -9 %p"

  - id: direct-memory
    category: container-memory
    confidence: high
    retry: will-fail
    title: Direct memory ran out[[ in stage {{stage}}]]
    explanation: Netty, Arrow and some drivers keep their buffers outside the heap. Large shuffle blocks fetched at once, or large Arrow batches, use up the allowance.
    match:
      - 'OutOfMemoryError: Direct buffer memory'
      - 'Cannot reserve \d+ bytes of direct buffer memory'
      - 'OutOfDirectMemoryError'
      - 'failed to allocate \d+ byte\(s\) of direct memory'
      - 'arrow\.memory\.OutOfMemoryException'
      - 'Failure allocating buffer'
      - 'Unable to allocate buffer of size \d+'
      - message: 'OutOfMemoryError: Map failed'
        confidence: medium
      - 'FetchFailedException: Direct buffer memory'
      - 'fetch failed after \d+ retries due to Netty OOM'
    unless:
      - 'GOAWAY|(?:StatusRuntimeException|RemoteException)[^\n]*(?i:direct|memory)'
    treatments: [smaller-direct-buffers, raise-direct-memory, fewer-executor-cores]
    samples:
      match:
        - 'io.netty.util.internal.OutOfDirectMemoryError: failed to allocate 16777216 byte(s) of direct memory (used: 2130706432, max: 2147483648)'
        - 'org.apache.spark.shuffle.FetchFailedException: Direct buffer memory'
        - 'org.apache.spark.shuffle.FetchFailedException: Block shuffle_2_17_4 fetch failed after 10 retries due to Netty OOM'
      miss:
        - 'java.lang.OutOfMemoryError: Java heap space'
        - 'java.io.IOException: Connection closed after GOAWAY. debug data: failed to allocate 16777216 byte(s) of direct memory'

  - id: native-engine-memory
    category: container-memory
    confidence: high
    retry: will-fail
    title: The native engine ran out of off-heap memory[[ in stage {{stage}}]]
    explanation: Gluten, Comet and Photon work outside the JVM heap, within spark.memory.offHeap.size. More heap does not help them.
    match:
      - 'Not enough spark off-heap execution memory'
      - 'ThrowOnOomMemoryTarget\$OutOfMemoryException'
      - 'Photon ran out of memory'
      - 'Photon failed to reserve'
      - 'MEM_CAP_EXCEEDED|MEM_ALLOC_ERROR'
      - 'Exceeded memory pool cap'
      - 'Resources exhausted: (?:Failed to allocate|Additional allocation failed)'
      - 'CometOutOfMemoryError'
      - 'Memory limit \(\w+\) exceeded'
      - 'Additional allocation failed'
      - 'Resources exhausted:'
      - 'Not enough memory to continue external sort'
      - 'Error (?:during calling Java code from native code|reserving memory).*OutOfMemory'
      - 'MEMORY_LIMIT_EXCEEDED.*(?:gluten|libch)'
      - message: 'Failed to acquire \d+ bytes'
        confidence: medium
      - 'Cpu(?:SplitAnd)?RetryOOM'
    unless:
      - 'disk space'
      - 'java\.sql\.'
    treatments: [raise-off-heap, fewer-executor-cores, smaller-tasks]
    samples:
      match:
        - 'org.apache.spark.memory.SparkOutOfMemoryError: Photon ran out of memory while executing this query.'
        - 'com.nvidia.spark.rapids.jni.CpuRetryOOM: CPU OutOfMemory: Could not split the current attempt'
      miss:
        - '25/03/02 04:00:00 INFO SparkContext: spark.memory.offHeap.size=2g'
        - 'java.sql.BatchUpdateException: Code: 241. DB::Exception: Memory limit (total) exceeded'

  - id: python-worker-memory
    category: container-memory
    confidence: high
    retry: will-fail
    title: A Python worker ran out of memory[[ in stage {{stage}}]]
    explanation: Python workers live outside the heap. A pandas UDF holds a whole batch, and applyInPandas a whole group, in memory at once.
    match:
      - 'UDF_PYSPARK_ERROR\.OOM'
      - 'Function exceeded the limit of \d+ megabytes'
      - 'Python worker exited unexpectedly.*(?:exit code:? 137|due to (?:running )?out of memory)'
      - message: '(?m)(?:^|\s|\.|_Array|Arrow)MemoryError\b'
        on: executor
      - message: '(?m)(?:^|\s|\.|_Array|Arrow)MemoryError\b'
        frames: 'worker\.py'
    treatments: [raise-python-memory, raise-executor-overhead, smaller-arrow-batches]
    samples:
      match:
        - |
          25/03/02 04:11:09 WARN TaskSetManager: Lost task 1.0 in stage 3.0 (TID 7) (10.2.0.14 executor 1): org.apache.spark.api.python.PythonException: Traceback (most recent call last):
            File "/opt/spark/python/lib/pyspark.zip/pyspark/worker.py", line 830, in main
              process()
          MemoryError
      miss:
        - 'org.apache.spark.memory.SparkOutOfMemoryError: Unable to acquire 76 bytes of memory, got 0'

  - id: machine-out-of-memory
    category: container-memory
    confidence: medium
    priority: 1
    retry: may-help
    title: An executor's machine had no memory left to give
    explanation: The operating system refused an allocation. The heap and overhead of all processes on the machine add up to more than it has.
    match:
      - 'std::bad_alloc'
      - 'Cannot allocate memory$'
      - 'Physical memory usage is too high'
      - 'Cannot allocate new \w*Pointer'
      - message: 'insufficient memory for the Java Runtime Environment'
        on: executor
      - message: 'Native memory allocation \((?:mmap|malloc)\) failed|os::commit_memory.*failed'
        on: executor
      - message: 'error=12, Cannot allocate memory|\[Errno 12\] Cannot allocate memory'
        on: executor
      - message: 'insufficient memory for the Java Runtime Environment|os::commit_memory.*failed'
        chain: 'Container exited|container_\d'
      - message: 'OutOfMemoryError'
        frames: 'Unsafe\.allocateMemory'
      - 'DefaultCPUAllocator: (?:can''t allocate|not enough) memory'
      - 'ArrowMemoryError: (?:re|m)alloc of size'
      - message: 'IOException: Out of memory'
        confidence: medium
    unless:
      - 'RMM|rmm|CUDA'
    treatments: [leave-room-on-worker, raise-executor-overhead, fit-machine-memory]
    samples:
      match:
        - '25/03/02 04:11:09 WARN TaskSetManager: Lost task 1.0 in stage 3.0 (TID 7) (10.2.0.14 executor 1): java.io.IOException: Cannot run program "python3": error=12, Cannot allocate memory'
        - 'java.io.IOException: Out of memory'
      miss:
        - 'java.lang.OutOfMemoryError: Java heap space'

  - id: python-worker-died
    category: container-memory
    role: symptom
    confidence: medium
    priority: 2
    retry: may-help
    title: A Python worker died without an exception[[ in stage {{stage}}]]
    explanation: Most often the system killed it for its memory use. A crash in a native library looks the same, and if even a trivial UDF does this, the Python version is too new for this PySpark.
    match:
      - 'Python worker exited unexpectedly'
      - 'R worker exited unexpectedly'
      - message: 'Connection reset|Broken pipe|EOFException|Software caused connection abort|Connection reset by peer'
        frames: 'api\.python\.(?:Base)?PythonRunner|execution\.python\.\w*(?:Runner|ArrowOutput)'
        confidence: low
    wants: executor-log
    treatments: [raise-executor-overhead, fewer-python-workers, python-fault-handler, smaller-arrow-batches]
    samples:
      match:
        - |
          org.apache.spark.SparkException: Python worker exited unexpectedly (crashed)
          Caused by: java.io.EOFException
      miss:
        - 'org.apache.spark.SparkException: Python worker failed to connect back.'

  - id: rocksdb-memory
    category: container-memory
    confidence: high
    retry: will-fail
    title: The RocksDB state store ran out of memory
    explanation: RocksDB works outside the heap, and by default each state partition takes its own share with no overall cap.
    match:
      - 'ROCKSDB_STORE_PROVIDER_OUT_OF_MEMORY'
    treatments: [cap-rocksdb-memory, raise-executor-overhead]
    samples:
      match:
        - 'org.apache.spark.SparkException: [CANNOT_LOAD_STATE_STORE.ROCKSDB_STORE_PROVIDER_OUT_OF_MEMORY] An error occurred during loading state.'
      miss:
        - 'org.rocksdb.RocksDBException: Corruption: bad block contents'

  - id: executor-vanished
    category: container-memory
    role: symptom
    confidence: low
    retry: may-help
    title: An executor[[ ({{executor}})]] went away without saying why
    explanation: The driver only saw its connection close. A kill for memory is the commonest reason, then a reclaimed node or a crash; that executor's log or the node's events tell which.
    match:
      - 'Remote RPC client disassociated'
      - 'ExecutorLostFailure(?:[^=]|$)'
      - 'Lost executor \d+ on'
      - 'Executor Process Lost'
    wants: executor-log
    effectOf: [heartbeat-timeout]
    treatments: [read-executor-log, raise-executor-overhead, steadier-nodes]
    samples:
      match:
        - '25/03/02 04:11:09 ERROR TaskSchedulerImpl: Lost executor 1 on 10.2.0.14: Remote RPC client disassociated. Likely due to containers exceeding thresholds, or network issues. Check driver logs for WARN messages.'
      miss:
        - '25/03/02 04:11:12 ERROR TaskSchedulerImpl: Lost executor 2 on 10.2.0.14: Command exited with code 52'
        - |
          25/03/02 04:11:09 WARN BlockManagerMasterActor: Removing BlockManager BlockManagerId(2, node3, 40112) with no recent heart beats: 131000ms exceeds 120000ms
          25/03/02 04:11:30 ERROR TaskSchedulerImpl: Lost executor 2 on node3: remote Akka client disassociated

treatments:
  - id: read-executor-log
    kind: check
    title: Read the end of the lost executor's log
    detail: Use yarn logs -applicationId on YARN, kubectl logs and describe pod on Kubernetes, or the stderr link in the Executors tab. A log that just stops means a kill from outside.
    risk: It changes nothing. A deleted pod or node takes its log with it.
    verify: You have the executor's last error, or the event that killed it.

  - id: relax-vmem-check
    kind: fix
    title: Turn off YARN's virtual memory check
    detail: Set yarn.nodemanager.vmem-check-enabled to false in yarn-site.xml, or raise yarn.nodemanager.vmem-pmem-ratio, and restart the NodeManagers.
    risk: It changes the whole cluster. The check on physical memory still protects the nodes.
    verify: No container is killed for virtual memory.

  - id: check-kernel-oom
    kind: check
    title: Confirm that memory was the reason
    detail: Run this on the node of the lost executor. If the kernel killed nothing, look for a person, a scheduler or a node shutdown.
    code:
      shell: dmesg -T | grep -iE 'killed process|oom'
    verify: A line names the java or python process at the time of the loss.

  - id: smaller-direct-buffers
    kind: relief
    title: Fetch large shuffle blocks to disk, and fewer at once
    settings:
      spark.network.maxRemoteBlockSizeFetchToMem: 32m
      spark.reducer.maxReqsInFlight: 16
      spark.sql.execution.arrow.maxRecordsPerBatch: 2000
    risk: Shuffle reads get somewhat slower.
    verify: The stage finishes with no direct memory error.

  - id: raise-direct-memory
    kind: relief
    title: Allow more direct memory
    detail: Raise -XX:MaxDirectMemorySize in spark.executor.extraJavaOptions (it defaults to the heap's size), and give the container room for it.
    settings:
      spark.executor.memoryOverhead: { formula: moreOverhead }
    risk: Each container grows by as much.
    verify: The stage finishes, and no container is killed.

  - id: raise-off-heap
    kind: relief
    title: Give the native engine more off-heap memory
    detail: Most of an executor's memory should go here when a native engine runs the query. Set it when the job is submitted.
    settings:
      spark.memory.offHeap.enabled: true
      spark.memory.offHeap.size: { formula: doubleHeap }
    risk: Each container grows by as much, unless you take it from the heap.
    verify: The stage finishes with no failed reservation.

  - id: raise-python-memory
    kind: relief
    title: Raise the cap on Python's memory
    detail: Where spark.executor.pyspark.memory is set, it is a hard limit that the executor's Python workers share. Where it is not, they use the overhead.
    settings:
      spark.executor.pyspark.memory: { formula: doubleHeap }
    risk: Each container grows by as much.
    verify: No task fails with MemoryError.
    only: { exceptPlatforms: [databricks, glue] }

  - id: smaller-arrow-batches
    kind: fix
    title: Send Python less at a time
    detail: This shrinks the batches of pandas UDFs and mapInPandas. applyInPandas always loads a whole group, so there use a finer grouping key.
    settings:
      spark.sql.execution.arrow.maxRecordsPerBatch: 1000
    risk: More calls into Python.
    verify: The Python workers' memory stays level, and the stage finishes.

  - id: fit-machine-memory
    kind: fix
    title: Ask for less than the machine has
    detail: Add up heap and overhead for the driver and each executor on it, and leave a tenth or more for the system. Lower the heaps or use a larger machine.
    code:
      shell: free -h
    risk: A smaller heap spills more.
    verify: Available memory stays above zero while the job runs.

  - id: cap-rocksdb-memory
    kind: relief
    title: Cap RocksDB's memory on each executor
    detail: Set spark.sql.streaming.stateStore.rocksdb.boundedMemoryUsage to true, and its neighbour maxMemoryUsageMB to well under the executor's overhead.
    risk: A small cap makes state lookups slower.
    verify: The executors' memory levels off.
    only: { since: '3.5' }

  - id: fewer-python-workers
    kind: relief
    title: Run half as many tasks at once
    detail: Each running task has its own Python worker, and no container sets their memory aside here.
    settings:
      spark.task.cpus: { formula: doubleTaskCpus }
    risk: Half the cores sit idle in every stage. An executor needs at least that many cores.
    verify: No Python worker dies.
    only: { platforms: [standalone, local, databricks] }

  - id: leave-room-on-worker
    kind: relief
    title: Use a smaller heap, so that the machine has room
    detail: A standalone worker counts only heaps, and the kernel kills when all that its processes use passes what the machine has. Lower SPARK_WORKER_MEMORY too, or more executors may fill the gap.
    settings:
      spark.executor.memory: { formula: halveHeap }
    risk: A smaller heap spills more.
    verify: No executor exits with code 137.
    only: { platforms: [standalone] }
