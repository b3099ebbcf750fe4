# What follows a failure. These are the answer only when the input shows nothing else.
failures:
  - id: context-stopped
    category: user-code
    role: fallout
    confidence: low
    retry: may-help
    title: The SparkContext had already stopped
    explanation: 'This is the echo of an earlier event: a call to stop(), or the end of main, while work was still running, or else a fatal error on the driver.'
    match:
      - 'Cannot call methods on a stopped SparkContext'
      - 'LiveListenerBus is stopped'
      - 'SparkContext has been shutdown'
      - message: 'SparkContext was shut ?down'
        frames: 'SparkSession\.(?:stop|close)\(|SparkContext\.stop\(.*\n.*\.main\('
    wants: driver-log
    treatments: [read-driver-log, reuse-session]
    samples:
      match:
        - 'java.lang.IllegalStateException: Cannot call methods on a stopped SparkContext.'
        - |
          org.apache.spark.SparkException: Job 3 cancelled because SparkContext was shut down
            at org.apache.spark.sql.SparkSession.stop(SparkSession.scala:858)
            at com.acme.Export$.main(Export.scala:46)
      miss:
        - '25/03/02 04:11:09 INFO SparkContext: Successfully stopped SparkContext'

  - id: jvm-gone
    category: driver-memory
    role: fallout
    confidence: low
    retry: may-help
    title: Python lost its connection to the driver's JVM
    explanation: The JVM died or was killed. Running out of memory is the commonest reason, and its own log has the real error.
    match:
      - 'Answer from Java side is empty'
      - 'Py4JNetworkError'
      - 'An error occurred while trying to connect to the Java server'
      - 'Error while (?:sending|receiving)'
      - message: 'ConnectionRefusedError|ConnectionResetError'
        frames: 'py4j'
      - 'No status is returned\. (?:Java SparkR|Spark R) backend might have failed'
      - 'Unexpected state in sparklyr backend'
      - '^ConnectionRefusedError: \[(?:Errno (?:111|61)|WinError 10061)\]'
      - message: 'RemoteDisconnected|Connection aborted'
        frames: 'py4j_backend'
    wants: driver-log
    treatments: [read-driver-log, raise-driver-memory, larger-driver]
    samples:
      match:
        - 'py4j.protocol.Py4JNetworkError: Answer from Java side is empty'
        - 'Error in invokeJava(isStatic = TRUE) : No status is returned. Java SparkR backend might have failed.'
      miss:
        - 'py4j.protocol.Py4JJavaError: An error occurred while calling o41.count.'

  - id: too-many-executor-failures
    category: unknown
    role: fallout
    confidence: low
    retry: may-help
    title: Too many executors failed, so the application gave up
    explanation: The count is only the last straw. The log of the first executor that failed has the reason.
    match:
      - 'Max number of executor failures \(\d+\) reached'
      - 'Master removed our application: FAILED'
    wants: executor-log
    treatments: [read-executor-log]
    samples:
      match:
        - '25/03/02 04:11:09 INFO ApplicationMaster: Final app status: FAILED, exitCode: 11, (reason: Max number of executor failures (8) reached)'
      miss:
        - '25/03/02 04:11:09 INFO ApplicationMaster: Final app status: SUCCEEDED, exitCode: 0'

  - id: application-failed
    category: unknown
    role: fallout
    confidence: low
    retry: may-help
    title: The application failed, and this output does not say why
    explanation: It is the launcher's or scheduler's report of the end. The error itself is in the driver's log.
    match:
      - 'Application \S+ finished with failed status'
      - 'Cannot execute: .*spark-submit'
      - 'AM Container for \S+ exited with'
      - 'Exception from container-launch'
      - 'driver container failed with ExitCode'
      - 'Command failed with exit code \d+'
      - 'Workload failed, see run output'
    wants: driver-log
    treatments: [read-driver-log]
    samples:
      match:
        - 'Exception in thread "main" org.apache.spark.SparkException: Application application_1710000000000_0042 finished with failed status'
      miss:
        - '25/03/02 04:11:09 INFO Client: Application report for application_1710000000000_0042 (state: FINISHED)'

  - id: filesystem-closed
    category: user-code
    role: fallout
    confidence: low
    retry: may-help
    title: A shared Hadoop FileSystem was closed while still in use
    explanation: FileSystem.get() returns one cached object for the whole JVM, so closing it breaks every other user. It also happens while a process shuts down.
    match:
      - 'IOException: Filesystem closed'
      - 'FileSystem is closed!'
    treatments: [leave-filesystem-open]
    samples:
      match:
        - 'java.io.IOException: Filesystem closed'
      miss:
        - 'java.io.IOException: Stream closed'

  - id: connect-session-gone
    category: timeout
    confidence: medium
    retry: helps
    title: The Spark session is gone
    explanation: The Spark Connect or Livy server closed it after it sat idle, or was restarted. Its temporary views and cached data went with it.
    match:
      - 'INVALID_HANDLE\.(?:SESSION_(?:CLOSED|NOT_FOUND|CHANGED)|OPERATION_(?:ABANDONED|NOT_FOUND))'
      - 'session_id is no longer usable'
      - message: 'Session ''\d+'' not found|Session isn''t active|Invalid SessionHandle'
        confidence: low
    # A session dies with its application.
    effectOf: [driver-memory, executor-memory, container-memory]
    treatments: [new-connect-session]
    samples:
      match:
        - 'pyspark.errors.exceptions.connect.SparkConnectGrpcException: (org.apache.spark.SparkSQLException) [INVALID_HANDLE.SESSION_CLOSED] The handle 4f1c is invalid. Session was closed.'
      miss:
        - 'status = StatusCode.UNAVAILABLE details = "failed to connect to all addresses"'

  - id: application-shut-down
    category: cancelled
    role: fallout
    confidence: low
    retry: may-help
    title: Work was cancelled because the application was shutting down
    explanation: 'This is the echo of an earlier event: a kill, a call to stop(), or a fatal error on the driver, such as a full heap.'
    match:
      - 'SparkContext was shut ?down'
      - 'RpcEnvStoppedException'
      - 'RpcEnv already stopped'
      - 'Could not find CoarseGrainedScheduler'
      - 'YARN application has exited unexpectedly'
      - 'Yarn application has already exited'
    wants: driver-log
    treatments: [read-driver-log]
    samples:
      match:
        - 'org.apache.spark.SparkException: Job 14 cancelled because SparkContext was shut down'
      miss:
        - '25/03/02 04:11:09 INFO SparkContext: Successfully stopped SparkContext'

  - id: program-exited
    category: user-code
    role: fallout
    confidence: low
    retry: will-fail
    title: The application's own program ended with an error
    explanation: The launcher only saw its exit status. The traceback is in the driver's output; on YARN, Python's is in the first container's stdout.
    match:
      - 'User application exited with (?:status )?\d+'
      - 'SparkUserAppException'
      - 'exited with exitCode: 15\b'
      - 'FAILURE: Build failed with an exception|sbt\.TestsFailedException|There are test failures'
    wants: driver-log
    treatments: [read-driver-log]
    samples:
      match:
        - '25/03/02 04:11:09 ERROR ApplicationMaster: User application exited with status 1'
      miss:
        - '25/03/02 04:11:09 INFO ApplicationMaster: Final app status: SUCCEEDED, exitCode: 0'

  - id: exited-before-status
    category: user-code
    role: fallout
    confidence: low
    retry: may-help
    title: The driver exited before it told YARN how the job ended
    explanation: A call to System.exit() in the job does this, even when its work is done. So does a kill from outside, which leaves RECEIVED SIGNAL in the same log.
    match:
      - 'Shutdown hook called before final status was reported'
    treatments: [read-driver-log]
    samples:
      match:
        - '25/03/02 04:11:09 INFO ApplicationMaster: Final app status: FAILED, exitCode: 16, (reason: Shutdown hook called before final status was reported.)'
      miss:
        - '25/03/02 04:11:09 INFO ShutdownHookManager: Shutdown hook called'

  - id: session-never-started
    category: launch-config
    role: fallout
    wants: driver-log
    confidence: low
    retry: may-help
    title: The Livy session died while starting
    explanation: Livy only saw its Spark process end. The log of the session has the reason, usually a setting or the environment.
    match:
      - 'Session \d+ unexpectedly reached final status'
      - 'SessionNotStartException'
    treatments: [read-driver-log, run-trivial-job]
    samples:
      match:
        - 'Session 3 unexpectedly reached final status ''dead''. See logs:'
      miss:
        - 'Session 3 did not start up in 60 seconds.'

treatments:
  - id: leave-filesystem-open
    kind: fix
    title: Do not close what FileSystem.get() returns
    detail: Use FileSystem.newInstance() where you want one of your own. If your code closes none, look earlier in the log for why the process was stopping.
    verify: The error is gone.

  - id: new-connect-session
    kind: relief
    title: Create a new session and rerun
    detail: For long pauses, raise spark.connect.session.manager.defaultSessionTimeout or livy.server.session.timeout on the server.
    risk: Views and cached data have to be made again.
    verify: A query runs in the new session.
