harmless:
  - id: process-metrics
    title: Spark could not read a process's metrics
    explanation: The process had already ended, or the system has no /proc. Only those optional metrics are lost.
    match:
      - 'Exception when trying to compute (?:pagesize|process tree)'
      - 'problem with reading the stat file of the process'
      - 'To enable non-built-in garbage collector\(s\)'
    traces: '/proc/|getconf|pgrep|ProcessTree'
    samples:
      match:
        - '25/03/02 04:00:11 WARN ProcfsMetricsGetter: Exception when trying to compute pagesize, as a result reporting of ProcessTree metrics is stopped'
      miss:
        - 'java.io.FileNotFoundException: /etc/acme/rates.conf (No such file or directory)'

  - id: plan-text-cut
    title: A long plan was shortened for display
    explanation: Only its text in the log and UI is cut. The query runs whole.
    match:
      - 'Truncated the string representation of a plan since it was too (?:large|long)'
    samples:
      match:
        - '25/03/02 04:00:11 WARN SparkStringUtils: Truncated the string representation of a plan since it was too large.'
      miss:
        - 'java.lang.StackOverflowError'

  - id: spare-attempt-stopped
    title: A spare attempt of a task was stopped
    explanation: Another attempt had already finished, so this one was not needed.
    match:
      - 'TaskKilled \((?:another attempt succeeded|Stage finished|Finish but did not commit)'
      - 'reason: (?:another attempt succeeded|Stage finished)'
      - '[Aa]daptive query execution has replanned the query and cancelled'
      - '^Lost task \d.*TaskCommitDenied'
      - '^attempt_\S+: Not committed because the driver did not authorize commit'
      - '^Commit denied for partition'
      - message: 'ClosedByInterruptException'
        chain: 'while reverting partial writes'
      - message: 'error while calling spill\(\) on'
        chain: 'InterruptedIOException|ClosedByInterruptException'
    samples:
      match:
        - '25/03/02 04:11:09 WARN TaskSetManager: Lost task 7.1 in stage 3.0 (TID 91) (10.2.0.14 executor 2): TaskKilled (another attempt succeeded)'
        - |
          25/03/02 04:11:09 ERROR TaskMemoryManager: error while calling spill() on org.apache.spark.util.collection.unsafe.sort.UnsafeExternalSorter@1f2e
          java.io.InterruptedIOException
      miss:
        - '25/03/02 04:11:09 WARN TaskSetManager: Lost task 7.1 in stage 3.0 (TID 91) (10.2.0.14 executor 2): java.lang.OutOfMemoryError: Java heap space'

  - id: idle-executor-released
    title: Spark gave back executors that it no longer needed
    explanation: Dynamic allocation and a normal shutdown both end executors on purpose.
    match:
      - 'removed due to idle timeout'
      - 'Executor (?:\d+ )?(?:on \S+ )?killed by driver'
      - 'Driver commanded a shutdown'
      - 'Container killed by the ApplicationMaster'
      - 'exited from explicit termination request'
      - 'Executor decommission: spark scale down'
      - 'No more replicas available for (?:rdd|broadcast)_'
      - 'finished with state KILLED exitStatus 143'
      - 'Container marked as failed: \S+ on host: \S+ Exit status: 0\.'
      - 'Asked to remove non-existent executor'
    traces: 'Rpc|Closed|Connection'
    samples:
      match:
        - '25/03/02 04:11:09 INFO ExecutorAllocationManager: Executors 4,5 removed due to idle timeout.'
        - '25/03/02 04:11:09 WARN YarnAllocator: Container marked as failed: container_1710000000000_0042_01_000004 on host: node3. Exit status: 0. Diagnostics:'
      miss:
        - '25/03/02 04:11:12 ERROR TaskSchedulerImpl: Lost executor 2 on 10.2.0.14: Command exited with code 52'

  - id: already-cached
    title: Spark was asked to cache or add something twice
    explanation: It keeps the first copy.
    match:
      - 'Asked to cache already cached data'
      - 'already exists on this machine; not re-adding it'
      - 'has been added already\. Overwriting of added paths'
      - 'replaced a previously registered function'
      - 'was locally checkpointed, its lineage has been truncated'
    samples:
      match:
        - '25/03/02 04:11:09 WARN CacheManager: Asked to cache already cached data.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Path hdfs://nn/out already exists.'

  - id: memory-housekeeping
    title: Spark is managing its memory
    explanation: These lines report a spill that was declined, a smaller row group or a page that Spark freed by itself. No data is lost.
    match:
      - 'Calling spill\(\) on RowBasedKeyValueBatch\. Will not spill'
      - 'Total allocation exceeds [\d.]+% .* of heap memory'
      - 'Managed memory leak detected'
      - 'block locks were not released by'
      - 'LEAK: ByteBuf\.release\(\) was not called'
      - 'Unclosed (?:input|output) stream created by'
    samples:
      match:
        - '25/03/02 04:11:09 WARN RowBasedKeyValueBatch: Calling spill() on RowBasedKeyValueBatch. Will not spill but return 0.'
      miss:
        - '25/03/02 04:10:55 WARN TaskMemoryManager: Failed to allocate a page (67108864 bytes), try again.'

  - id: stream-metadata-probe
    title: Spark checked whether the path was written by a stream
    explanation: The check fails for globs and some stores, and Spark then reads the path normally.
    match:
      - 'Assume no metadata directory\. Error while looking for metadata directory'
      - 'Error while looking for metadata directory'
      - 'Open failed for file \S*/_delta_log/_last_checkpoint'
      - message: 'Relative path in absolute URI: \S+_spark_metadata'
        chain: 'looking for metadata directory'
    traces: 'FileNotFound|IOException|AccessDenied|UnsupportedFileSystem|ClassNotFound|IllegalArgument'
    samples:
      match:
        - '25/03/02 04:00:11 WARN FileStreamSink: Assume no metadata directory. Error while looking for metadata directory in the path: s3a://acme-lake/orders/*.json.'
        - |
          25/03/02 04:00:11 WARN FileStreamSink: Assume no metadata directory. Error while looking for metadata directory in the path: s3a://acme-lake.
          java.lang.IllegalArgumentException: java.net.URISyntaxException: Relative path in absolute URI: s3a://acme-lake_spark_metadata
      miss:
        - 'org.apache.spark.sql.AnalysisException: Path does not exist: s3a://acme-lake/orders'

  - id: streaming-notice
    title: A streaming query is noting how it runs
    explanation: These lines appear in healthy streams, at the start or after a restart.
    match:
      - 'is not supported in streaming DataFrames/Datasets and will be disabled'
      - 'Temporary checkpoint location created which is deleted normally'
      - 'doesn''t exist in loadedMaps\. Reading snapshot file'
      - 'KafkaDataConsumer is not running in UninterruptibleThread'
      - "(?:was|were) supplied but (?:isn't a known config|are not used yet)"
      - 'overriding \S+ to \w+ for executor'
      - 'Error registering AppInfo mbean'
      - 'Error sending fetch request \(sessionId=\d+, epoch=\d+\) to node'
      - 'Socket data stream had no more data'
    traces: 'InstanceAlreadyExists|DisconnectException'
    samples:
      match:
        - '25/03/02 04:00:11 WARN ResolveWriteToStream: spark.sql.adaptive.enabled is not supported in streaming DataFrames/Datasets and will be disabled.'
        - '25/03/02 04:00:11 INFO FetchSessionHandler: [Consumer clientId=c1] Error sending fetch request (sessionId=41, epoch=7) to node 1: org.apache.kafka.common.errors.DisconnectException'
        - '25/03/02 04:11:09 ERROR ReceiverTracker: Deregistered receiver for stream 0: Restarting receiver with delay 2000ms: Socket data stream had no more data'
      miss:
        - 'java.lang.IllegalStateException: Error reading delta file hdfs://nn/chk/state/0/1/4.delta'

  - id: storage-client-notice
    title: A storage client is noting a detail of its own work
    explanation: It closed a stream early, or was interrupted while finishing one. The data is complete.
    match:
      - 'Not all bytes were read from the S3ObjectInputStream'
      - 'Application invoked the Syncable API against stream'
      - 'Found null metrics system'
      - 'No need to commit output of task'
      - 'Ignoring statistics because created_by'
      - 'Detected potential high latency for operation'
      - 'MultiObjectDeleteSupport: AccessDenied: \S+/:'
      - 'Loading class .com\.mysql\.jdbc\.Driver.\. This is deprecated'
      - message: 'InterruptedException'
        frames: '(?:DataStreamer|DFSOutputStream\$DataStreamer)\.(?:closeResponder|endBlock)'
      - 'ManagedChannel allocation site|ManagedChannelImpl\S* .*was not (?:shutdown|terminated) properly'
      - message: 'closing inbound before receiving peer''s close_notify'
        frames: 'com\.mysql\.'
    traces: 'Interrupted|ParseException|AccessDenied|allocation site'
    samples:
      match:
        - '25/03/02 04:11:09 WARN S3AbortableInputStream: Not all bytes were read from the S3ObjectInputStream, aborting HTTP connection.'
        - 'java.lang.RuntimeException: ManagedChannel allocation site'
        - |
          javax.net.ssl.SSLException: closing inbound before receiving peer's close_notify
          	at com.mysql.cj.protocol.a.NativeProtocol.quit(NativeProtocol.java:1312)
        - |
          Mar 2, 2025 4:11:09 AM WARNING: org.apache.parquet.CorruptStatistics: Ignoring statistics because created_by could not be parsed (see PARQUET-251): parquet-mr
          org.apache.parquet.VersionParser$VersionParseException: Could not parse created_by: parquet-mr
          	at org.apache.parquet.CorruptStatistics.shouldIgnoreStatistics(CorruptStatistics.java:60)
      miss:
        - 'com.amazonaws.SdkClientException: Unable to execute HTTP request: Timeout waiting for connection from pool'

  - id: temp-folder-left
    title: A temporary folder could not be deleted at exit
    explanation: The work was already done. On Windows the JVM still holds its jars open; the folder can be deleted later.
    match:
      - 'Exception while deleting (?:local )?[Ss]park (?:temp )?dir'
      - 'Attempt to delete using native Unix OS command failed'
      - 'SUCCESS: The process with PID \d+'
      - 'The process (?:"\d+" not found|with PID \d+ .*could not be terminated)'
      - message: 'Failed to delete|NoSuchFileException|DirectoryNotEmptyException'
        frames: 'ShutdownHookManager|DiskBlockManager\.\S*doStop|SparkEnv\.stop'
      - 'Error while deleting file \S*temp_shuffle'
    traces: 'IOException|File|Directory|AccessDenied|Interrupted'
    samples:
      match:
        - |
          25/03/02 04:11:09 ERROR ShutdownHookManager: Exception while deleting Spark temp dir: /tmp/spark-4f1c
          java.io.IOException: Failed to delete: /tmp/spark-4f1c/app.jar
        - 'ERROR: The process "4412" not found.'
      miss:
        - 'java.io.IOException: No space left on device'

  - id: shutdown-noise
    title: Parts of Spark were still talking while it shut down
    explanation: The application was already stopping, so late messages had nowhere to go.
    match:
      - 'Kubernetes client has been closed'
      - 'ListenerBus has already stopped! Dropping event'
      - 'Message \S+.* dropped\.'
      - 'Ignoring update with state \w+ for TID'
      - 'Ignored (?:message|failure):'
      - 'Failed to update accumulator'
      - 'attempted to access non-existent accumulator'
      - 'Attempted to get executor loss reason for executor id \d+ at RPC address .* but got no response'
      - 'Kubernetes client has been closed \(this is expected'
      - 'ShutdownHook ''\S+'' timeout'
      - 'Error trying to remove (?:broadcast|shuffle|RDD) \d+'
      - 'Error cleaning (?:broadcast|shuffle|RDD) \d+'
      - message: 'InterruptedIOException|InterruptedException|ClosedByInterrupt'
        chain: 'Failed to contact YARN for application'
      - 'Failed to remove (?:broadcast|shuffle|RDD) \d+'
      - 'Executor self-exiting due to : Driver commanded'
      - 'Interrupted while trying for connection'
      - 'too old resource version'
      - 'YARN application has exited unexpectedly with state SUCCEEDED'
      - 'Yarn application has already exited with state FINISHED'
      - 'Deregistered receiver for stream \d+: Stopped by driver'
      - 'event executor terminated'
      - message: 'Could not find CoarseGrainedScheduler|RpcEnv already stopped'
        chain: 'one-way message|Ignoring error'
      - message: 'InterruptedException'
        frames: 'ContextCleaner|AsyncEventQueue|\w+ListenerBus|ExecutorPodsSnapshotsStore|YarnClientSchedulerBackend\$(?:MonitorThread|\$anon)'
      - message: 'RejectedExecutionException'
        chain: '\[(?:Terminated|Shutting down)'
        frames: 'NettyRpcEnv|scala\.concurrent\.impl\.|MessageLoop|TaskResultGetter|CheckpointWriter'
      - 'Stopping a MetricsSystem that is not running'
      - message: '^InterruptedException|lang\.InterruptedException'
        chain: 'Suppressing exception in (?:finally|catch)'
      - message: 'Accept timed out'
        chain: 'in thread "?serve[- ]'
      - message: 'Could not find CoarseGrainedScheduler'
        frames: 'Dispatcher\.postOneWayMessage'
      - message: 'RpcEnv already stopped'
        chain: 'Issue communicating with driver in heartbeater'
      - message: 'InterruptedException'
        frames: 'StatisticsDataReferenceCleaner'
      - 'Incomplete task .* interrupted: Attempting to kill Python Worker'
      - message: 'IllegalThreadStateException'
        frames: 'ExecJavaMojo'
      - 'will linger despite being asked to die'
      - message: 'Interrupted'
        chain: 'in thread "?shutdown-hook'
      - 'Corresponding SendingConnection to \S+ not found'
      - 'ShutDownAssociation: Shut down address'
      - 'Fail to know the executor \d+ is alive or not'
      - message: 'Could not find HeartbeatReceiver'
        chain: 'Issue communicating with driver in heartbeater'
      - message: 'InterruptedException'
        chain: '\[Container in shutdown\]|in thread "receiver-supervisor-future'
      - message: 'Shutdown in progress'
        chain: 'in thread "?shutdown-hook'
      - 'RemoveExecutor\(\d+,Executor finished with state FINISHED\)'
      - 'Job \d+ cancelled Query \S.{0,200} was stopped'
      - message: 'RejectedExecutionException: Task scala\.concurrent\.\S+ rejected from \S+\[Terminated'
        chain: '^Transport\w+: '
      - message: 'Restarting receiver with delay'
        chain: 'SocketException: Socket closed'
      - 'SparkEnv not active, cannot do maintenance on StateStores'
      - '^sparklyr: (?:Gateway|Session) \(\d+\) is terminating backend'
      - message: 'org[./]apache[./]hadoop[./]util[./]ShutdownHookManager\$\d'
        frames: 'hadoop\.util\.ShutdownHookManager'
      - 'Unable to register shutdown hook because JVM is shutting down'
    unless:
      - 'RpcTimeoutException: Cannot receive any reply'
    traces: 'Rpc|Interrupted|Rejected|Closed|IOException|Timeout|SparkException|Kubernetes|Watcher|IllegalAccessError|IllegalState|Connect|Socket|EOF|NotFound|Cancel|Protocol'
    samples:
      match:
        - '25/03/02 04:11:09 WARN ExecutorPodsWatchSnapshotSource: Kubernetes client has been closed.'
        - |
          25/03/02 04:11:09 ERROR Utils: Uncaught exception in thread shutdown-hook-0
          java.io.InterruptedIOException: Call interrupted
        - '25/03/02 04:11:09 ERROR BlockManagerMasterEndpoint: Fail to know the executor 3 is alive or not.'
        - |
          25/03/02 04:11:09 WARN Executor: Issue communicating with driver in heartbeater
          org.apache.spark.SparkException: Could not find HeartbeatReceiver.
        - |
          org.apache.spark.SparkException: [FOREACH_BATCH_USER_FUNCTION_ERROR] An error occurred in the user provided function in foreach batch sink.
          Caused by: org.apache.spark.SparkException: [SPARK_JOB_CANCELLED] Job 6 cancelled Query [id = 7f3a, runId = 9c1e] was stopped
        - |
          25/03/02 04:11:09 ERROR Client: Failed to contact YARN for application application_1710000000000_0042.
          java.io.InterruptedIOException: Call interrupted
        - |
          25/03/02 04:11:09 ERROR TransportResponseHandler: Still have 1 requests outstanding when connection from node3/10.2.0.3:41022 is closed
          java.util.concurrent.RejectedExecutionException: Task scala.concurrent.impl.CallbackRunnable@1f rejected from java.util.concurrent.ThreadPoolExecutor@2a[Terminated, pool size = 0]
        - |
          25/03/02 04:11:09 WARN ReceiverSupervisorImpl: Restarting receiver with delay 2000 ms: Error receiving data
          java.net.SocketException: Socket closed
        - |
          25/03/02 04:11:09 WARN StateStore: Error running maintenance thread
          java.lang.IllegalStateException: SparkEnv not active, cannot do maintenance on StateStores
        - '25/03/02 04:11:09 ERROR sparklyr: Gateway (51) is terminating backend'
        - |
          Exception in thread "Thread-3" java.lang.NoClassDefFoundError: org/apache/hadoop/util/ShutdownHookManager$2
          	at org.apache.hadoop.util.ShutdownHookManager$1.run(ShutdownHookManager.java:95)
        - '2025-03-02 04:11:09,100 Thread-2 ERROR Unable to register shutdown hook because JVM is shutting down. java.lang.IllegalStateException: Cannot add new shutdown hook as this is not started.'
      miss:
        - 'io.fabric8.kubernetes.client.KubernetesClientException: pods is forbidden: User "system:serviceaccount:etl:default" cannot create resource "pods"'
        - |
          25/03/02 04:11:09 ERROR ContextCleaner: Error cleaning broadcast 7
          org.apache.spark.rpc.RpcTimeoutException: Cannot receive any reply from /10.2.0.14:4100 in 120 seconds
        - |
          25/03/02 04:11:09 WARN ReceiverSupervisorImpl: Restarting receiver with delay 2000 ms: Error connecting to feed:9999
          java.net.ConnectException: Connection refused

  - id: ui-and-listeners
    title: The web UI or a listener had a problem of its own
    explanation: Pages, metrics or lineage may be incomplete. The job's work is not affected.
    match:
      - 'Dropping event from queue'
      - 'Dropped \d+ events from \w+ since'
      - 'Listener \w+ threw an exception'
      - 'Failed to get the application information\. If you are starting up Spark'
      - 'Unable to report to Graphite'
      - message: 'TThreadPoolServer: (?:Thrift )?[Ee]rror occurred during processing of message'
        chain: 'TTransportException(?:: (?:null|Socket is closed by peer\.?|Invalid status \S+))?$|No data or no sasl data'
      - message: '^\S*Exception\b'
        frames: 'org\.apache\.spark\.(?:ui\.WebUI|status\.api\.v1)\b'
      - message: 'Exception'
        frames: '\A(?:io\.openlineage|za\.co\.absa\.spline|com\.codahale\.metrics|datahub\.spark|com\.hortonworks\.spark\.atlas)\.'
        chain: '^(?:OpenLineage\w*|\w*Listener|\w*Reporter|\w*Sink|PlanUtils|EventEmitter|\w*Facet\w*|\w*Visitor): '
      - message: 'Exception'
        frames: '(?s)\A(?:io\.openlineage|za\.co\.absa\.spline|datahub\.spark)\..*(?:AsyncEventQueue|ListenerBus)'
      - '^(?:ScheduledReporter|GraphiteReporter|StatsdReporter|\w*MetricsSink|CloudWatch\w*(?:Reporter|Sink)|EventEmitter|JettyUtils|AmIpFilter|ServletHandler|HttpChannel): '
      - 'Could not emit lineage|Error sending (?:metrics|telemetry)|Failed to (?:send|report|publish|upload) (?:\w+ )?(?:metrics|telemetry)'
      - 'Exception getting thread dump from executor'
      - 'Dropping SparkListenerEvent because no remaining room|Dropped \d+ SparkListenerEvents since'
      - message: 'ServletException'
        frames: 'org\.spark_?project\.jetty\.servlet\.'
      - '^org\.spark_?project\.jetty\.io\.EofException'
      - message: 'Exception|NoSuch\w+Error|NoClassDefFoundError|AbstractMethodError'
        chain: '^(?:ServletHandler|HttpChannel): /|in thread "?SparkUI-'
    # A listener is merely the first to meet these.
    unless:
      - 'InvalidToken|No space left on device|OutOfMemoryError|bad datanode|All datanodes'
    traces: 'Exception'
    samples:
      match:
        - '25/03/02 04:11:09 ERROR AsyncEventQueue: Dropping event from queue appStatus. This likely means one of the listeners is too slow and cannot keep up with the rate at which tasks are being started by the scheduler.'
        - '25/03/02 04:11:09 ERROR SparkContext: Exception getting thread dump from executor 3'
        - |
          25/03/02 04:11:09 WARN ServletHandler: /stages/
          java.lang.NullPointerException
            at org.apache.spark.status.AppStatusStore.taskSummary(AppStatusStore.scala:250)
            at org.sparkproject.jetty.servlet.ServletHandler.doHandle(ServletHandler.java:554)
        - '25/03/02 04:11:09 ERROR LiveListenerBus: Dropping SparkListenerEvent because no remaining room in event queue.'
        - |
          25/03/02 04:11:09 WARN HttpChannel: /api/v1/applications
          java.lang.NoSuchMethodError: javax.servlet.http.HttpServletResponse.getStatus()I
      miss:
        - '25/03/02 04:11:09 ERROR Utils: uncaught error in thread spark-listener-group-shared, stopping SparkContext'
        - |
          25/03/02 04:11:09 WARN HttpChannel: /stages/
          java.lang.OutOfMemoryError: Java heap space
        - |
          25/03/02 04:11:09 ERROR AsyncEventQueue: Listener EventLoggingListener threw an exception
          java.io.IOException: No space left on device

  - id: slower-path
    title: Spark fell back to a slower way of doing the same thing
    explanation: The result is the same. It only matters if that step is slow.
    match:
      - 'attempted Arrow optimization because .* Attempting non-optimization'
      - 'Whole-stage codegen disabled for plan'
      - 'Expr codegen error and falling back to interpreter mode'
      - 'cannot run on GPU because'
      - 'Comet cannot (?:execute|accelerate)'
      - 'Validation failed for plan:'
      - 'Falling back to (?:fetching all partition metadata|ORM)'
      - 'Direct SQL failed, falling back to ORM'
      - 'Failed to place the graph without changing the devices'
    traces: 'Compile|Janino|Compiler|Meta|JDO|SQL|InvocationTarget|Unsupported|IllegalArgument'
    samples:
      match:
        - '25/03/02 04:11:09 WARN WholeStageCodegenExec: Whole-stage codegen disabled for plan (id=3):'
      miss:
        - 'org.codehaus.commons.compiler.InternalCompilerException: Code grows beyond 64 KB'

  - id: large-task
    title: A task is larger than Spark recommends
    explanation: It still runs. Local data or a large model travels with it, which costs a little time.
    match:
      - 'contains a task of very large size'
      - 'Broadcasting large task binary with size'
    samples:
      match:
        - '25/03/02 04:11:09 WARN DAGScheduler: Broadcasting large task binary with size 2.1 MiB'
      miss:
        - 'org.apache.spark.SparkException: Serialized task 12:0 was 201326592 bytes, which exceeds max allowed: spark.rpc.message.maxSize (134217728 bytes).'

  - id: optimizer-step
    title: A model's optimizer retried a step
    explanation: It shortens the step or resets its history, and goes on. Check the model's metrics if this repeats many times.
    match:
      - 'Failure! Resetting history'
      - 'Encountered bad values in function evaluation'
      - 'regParam is zero, which might cause numerical instability'
      - 'Cholesky solver failed due to singular covariance matrix\. Retrying'
    samples:
      match:
        - '25/03/02 04:11:09 ERROR StrongWolfeLineSearch: Encountered bad values in function evaluation. Decreasing step size to 0.5'
      miss:
        - 'org.apache.spark.SparkException: Unseen label: teal.'

  - id: python-clean-up
    title: Python reported something while cleaning up
    explanation: It happened in a destructor or at exit, after the work was done.
    match:
      - 'Exception ignored in:?'
      - 'ResourceWarning:'
      - 'Closing down clientserver connection'
      - 'Detected deadlock while completing task .* Attempting to kill Python Worker'
      - message: 'AttributeError|TypeError|ImportError'
        frames: 'in __del__'
      - message: '^EOFError|^BrokenPipeError|^ConnectionResetError'
        frames: 'daemon\.py", line \d+, in manager'
      - message: '^Exception ignored (?:in|on|while)'
        chain: 'Error|Exception: '
      - message: '^Exception \w+: .* in <.*> ignored$'
        chain: 'Error'
    samples:
      match:
        - 'sys:1: ResourceWarning: unclosed <socket.socket fd=3>'
        - |
          Exception ignored in: <function Model.__del__ at 0x7f00>
          Traceback (most recent call last):
            File "/env/pyspark/ml/wrapper.py", line 58, in __del__
          ImportError: sys.meta_path is None, Python is likely shutting down
        - 'Exception TypeError: "''NoneType'' object is not callable" in <function <lambda> at 0x7f10> ignored'
      miss:
        - "AttributeError: 'NoneType' object has no attribute 'split'"

  - id: retried-lookup
    title: A client tried one place and moved on to the next
    explanation: Probing a standby NameNode, an instance metadata service or an optional file is how these clients find the right one.
    match:
      - 'Error reading version hint file'
      - 'Fail to retrieve token'
      - 'Unable to retrieve the requested metadata'
      - 'Failed to detect whether we are running on Google Compute Engine'
      - 'Metadata table was not found at path'
      - 'when disabling normalizeUri'
      - 'FileSystem: Cannot load filesystem'
      - 'Failed to initialize file?s?ystem'
      - 'RetryingHMSHandler: (?:NoSuchObject|AlreadyExists)Exception'
      - 'Failed to access metastore\. This class should not accessed in runtime'
      - 'FAILED (?:Spark|ServerConnector|SelectChannelConnector|org\.(?:spark.?project|eclipse)\.jetty\.server\.Server)\S*.*Address already in use'
      - 'Retrying task after failure:'
      - 'Trying to failover immediately'
      - 'Failing over to rm\d'
      - 'Trying to fail over immediately'
      - message: 'Operation category \w+ is not supported in state standby'
        chain: 'Exception encountered while connecting to the server|Trying to fail ?over immediately'
      - '_last_checkpoint\. This may happen if'
      - 'Could not find the table during refresh'
      - 'Unknown YARN state RUNNING for app \S+ with final status SUCCEEDED'
      - 'Error encountered while try to get user data'
      - message: '^(?:WatchConnectionManager: )?Exec Failure'
        chain: 'EOFException|sent ping but didn.t receive pong'
      - '^TableMapping: '
    traces: 'NotFound|NoSuch|Connect|Timeout|Sdk|IOException|Standby|Hive|Bind|ServiceConfiguration|NoClassDef|CommitFailed|AlreadyExists|Socket|Amazon|UnknownHost|NoRoute|Meta|Remote|NumberFormat'
    samples:
      match:
        - |
          25/03/02 04:00:03 WARN HadoopTableOperations: Error reading version hint file /lake/orders/metadata/version-hint.text
          java.io.FileNotFoundException: File /lake/orders/metadata/version-hint.text does not exist
        - |
          25/03/02 04:11:09 ERROR UserData: Error encountered while try to get user data
          java.io.IOException: File '/var/aws/emr/userData.json' cannot be read
        - |
          25/03/02 04:11:09 WARN WatchConnectionManager: Exec Failure
          java.io.EOFException
        - |
          25/03/02 04:00:00 WARN TableMapping: /etc/hadoop/racks.txt cannot be read.
          java.io.FileNotFoundException: /etc/hadoop/racks.txt (No such file or directory)
            at org.apache.hadoop.net.TableMapping$RawTableMapping.load(TableMapping.java:103)
        - |
          25/03/02 04:00:21 WARN TableMapping: /etc/hadoop/topology.table cannot be read.
          java.io.FileNotFoundException: /etc/hadoop/topology.table (No such file or directory)
      miss:
        - 'java.io.FileNotFoundException: File /lake/orders/part-0.parquet does not exist'
        - '25/03/02 04:11:09 WARN WatchConnectionManager: Exec Failure: HTTP 403, Status: 403 - pods is forbidden'
