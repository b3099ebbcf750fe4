failures:
  - id: broadcast-timeout
    category: timeout
    role: symptom
    confidence: high
    retry: may-help
    title: A broadcast was not ready in time[[ ({{seconds}} s)]]
    explanation: The clock covers computing the broadcast side too, and waiting for free cores to do so. The table may be small and just slow to produce.
    match:
      - 'Could not execute broadcast in (?P<seconds>\d+) secs'
      - message: 'Futures? timed out after \[(?P<seconds>\d+) seconds\]'
        frames: 'BroadcastExchangeExec|BroadcastQueryStageExec'
      - message: 'TimeoutException'
        frames: 'BroadcastExchangeExec|BroadcastQueryStageExec'
    shows:
      spark.sql.broadcastTimeout: '{{seconds}}s'
    treatments: [raise-broadcast-timeout, stop-auto-broadcast]
    samples:
      match:
        - 'org.apache.spark.SparkException: Could not execute broadcast in 600 secs. You can increase the timeout for broadcasts via spark.sql.broadcastTimeout or disable broadcast join by setting spark.sql.autoBroadcastJoinThreshold to -1'
        - 'org.apache.spark.SparkException: Could not execute broadcast in *** secs.'
      miss:
        - 'org.apache.spark.SparkException: Cannot broadcast the table that is larger than 8.0 GiB: 11.2 GiB.'

  - id: heartbeat-timeout
    category: timeout
    role: symptom
    confidence: medium
    retry: may-help
    title: An executor stopped answering[[ for {{waited}} ms]]
    explanation: The driver got no heartbeat and gave it up. Long garbage-collection pauses on a nearly full heap are the usual reason, then a frozen node or the network.
    match:
      - 'Executor heartbeat timed out(?: after (?P<waited>\d+) ms)?'
      - 'with no recent heart ?beats: (?P<waited>\d+) ?ms exceeds'
      - 'unable to send heartbeats to driver more than'
      - '(?i)exit(?:ed with)?(?: exit)? ?(?:code|status)(?: is|:)? 56\b'
      - message: 'Removing executor \S+ with no recent'
        confidence: medium
    wants: executor-log
    treatments: [raise-network-timeout, raise-executor-memory, larger-workers, read-executor-log]
    samples:
      match:
        - '25/03/02 04:11:09 ERROR TaskSchedulerImpl: Lost executor 4 on 10.2.0.14: Executor heartbeat timed out after 131072 ms'
        - 'Lost executor <id> on <host>: Executor heartbeat timed out after <n> ms'
      miss:
        - '25/03/02 04:00:00 INFO SparkContext: spark.executor.heartbeatInterval=10s'

  - id: rpc-timeout
    category: timeout
    role: symptom
    confidence: medium
    retry: may-help
    title: One Spark process did not answer another in time
    explanation: The other side, most often the driver, was paused by garbage collection, overloaded or gone.
    match:
      - 'RpcTimeoutException'
      - 'Cannot receive any reply (?:from \S+ )?in \d+'
      - 'This timeout is controlled by spark\.'
      - 'has been quiet for \d+ ms while there are outstanding requests'
      - "The coordinator didn't get all barrier sync requests"
      - 'Issue communicating with driver in heartbeater'
      - message: 'Futures? timed out after \[|Timeout waiting for task'
        confidence: low
      - 'Error sending message \[message = (?:Heartbeat|GetMapOutputStatuses|GetLocations)'
      - message: 'Error communicating with MapOutputTracker'
        confidence: low
      - '[Cc]onnection is dead; please adjust spark\.'
    wants: driver-log
    unless:
      - 'RpcEnv already stopped'
    treatments: [raise-network-timeout, raise-driver-memory, larger-driver]
    samples:
      match:
        - 'org.apache.spark.rpc.RpcTimeoutException: Futures timed out after [120 seconds]. This timeout is controlled by spark.rpc.askTimeout'
        - |
          org.apache.spark.SparkException: Job aborted due to stage failure: Stage failed because barrier task ResultTask(3, 1) finished unsuccessfully.
          org.apache.spark.SparkException: The coordinator didn't get all barrier sync requests for barrier epoch 0 from Stage 3 (Attempt 0) within 300 second(s).
      miss:
        - 'java.sql.SQLTimeoutException: Login timed out'

  - id: python-worker-idle
    category: timeout
    confidence: high
    retry: may-help
    title: A Python worker gave no output in time, and Spark killed it
    explanation: The function hung, or one call takes longer than the idle timeout that was set for the workers.
    match:
      - 'Python worker process terminated due to idle timeout'
    treatments: [test-function-locally]
    samples:
      match:
        - 'org.apache.spark.api.python.PythonWorkerException: Python worker process terminated due to idle timeout (timeout: 60 seconds)'
      miss:
        - 'org.apache.spark.SparkException: Python worker exited unexpectedly (crashed)'

treatments:
  - id: raise-broadcast-timeout
    kind: relief
    title: Give the broadcast more time
    settings:
      spark.sql.broadcastTimeout: { formula: ampleTime }
    risk: The job waits that long before failing when the broadcast is really stuck.
    verify: The join starts, and the SQL tab shows how long BroadcastExchange took.

  - id: raise-network-timeout
    kind: relief
    title: Wait longer before giving up on a process
    detail: Leave spark.executor.heartbeatInterval far below this. Set it when the job is submitted.
    settings:
      spark.network.timeout: { formula: ampleTime }
    risk: It hides long pauses without curing them, and a dead executor is noticed later.
    verify: Nothing times out. If GC Time is above a tenth of task time, memory is the real cause.
