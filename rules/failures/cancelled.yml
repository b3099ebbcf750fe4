failures:
  - id: killed-by-user
    category: cancelled
    confidence: high
    retry: helps
    title: Someone stopped the application[[ ({{user}})]]
    explanation: It was killed on request, by a person or by a scheduler acting for one. The errors after that are only the shutdown.
    match:
      - '(?:was )?[Kk]illed by user (?P<user>[\w.@-]+)'
      - 'Application (?:\S+ )?(?:was )?killed by user'
      - 'Kill application \S+ received from'
      - 'killed (?:via|through|from) the Web UI'
      - 'Master removed our application: KILLED'
      - 'Application has been killed\. Reason: Master removed our application: KILLED'
      - 'Run (?:was )?cancell?ed by user'
      - 'Cancelled by user'
      - 'SparkException: Application \S+ is killed'
      - message: '(?m)^KeyboardInterrupt'
        confidence: medium
      - message: '(?i)final ?(?:app )?status: KILLED'
        confidence: medium
      - message: '\(state: KILLED\)|Query (?:was|has been) cancell?ed|OPERATION_CANCELED'
        confidence: medium
      - message: '(?i)(?:entered state|result_state''?"?:|currentState|changed state to|JobRunState''?"?:) ?[''"\[]?(?:CANCELL?ED|STOPPED)\b'
        confidence: medium
      - message: '(?i)\b(?:operation|statement|query|run|job run|command|step|task) (?:was |has been |is )?cancell?ed(?: by (?:the )?user|\.?$)'
        confidence: medium
      - message: '(?i)\b(?:cancell?ed|killed|aborted|stopped|interrupted) (?:by|at the request of) (?:the |a |an )?(?:user|admin\w*|operator|client)'
        confidence: medium
      - message: 'Asked to kill (?:app|driver)|Kill request for \S+ submitted|Driver \S+ was killed'
        confidence: medium
      - message: 'Kill job \S+ received from'
        confidence: medium
      - message: '^\^C'
        confidence: medium
      - message: '^\^C$'
        confidence: medium
    unless:
      - 'canceling statement due to|WLM'
      - 'IOException: Operation canceled'
    treatments: [find-who-cancelled]
    samples:
      match:
        - 'Diagnostics: Application application_1710000000000_0042 was killed by user dana at 10.2.0.3'
        - 'Diagnostics: Kill job job_1710000000000_0042 received from dana (auth:SIMPLE) at 10.2.0.3'
        - |
          ^CTraceback (most recent call last):
            File "orders.py", line 88, in <module>
        - |
          ^C25/03/02 04:11:09 INFO SparkContext: Invoking stop() from shutdown hook
          25/03/02 04:11:09 INFO DAGScheduler: Job 1 failed: count at Orders.scala:52, took 97 s
      miss:
        - '25/03/02 04:11:09 WARN YarnAllocator: Container killed by YARN for exceeding physical memory limits. 9.1 GB of 9 GB physical memory used.'

  - id: killed-by-scheduler
    category: cancelled
    confidence: medium
    priority: 1
    retry: may-help
    title: The scheduler that started the job stopped it
    explanation: The job ran past a time limit, or its task was cleared or its runner shut down. Spark itself reported no fault first.
    match:
      - 'Received SIGTERM\. Terminating subprocesses'
      - 'Sending kill signal to spark-submit'
      - 'Task received SIGTERM signal'
      - 'AirflowTaskTimeout'
      - 'State of this instance has been externally set to'
      - 'Application is killed by ResourceManager as it has exceeded the lifetime'
      - 'active (?:on the node )?longer than (?:the )?specified deadline'
      - 'Run timed out'
      - 'Job (?:run )?(?:has )?exceeded (?:the |its )?(?:timeout|maximum (?:run ?time|execution))'
      - 'Query timed out after \d+ seconds'
      - 'Build timed out'
      - 'The operation was canceled\.'
      - 'due to (?:inactivity|idle timeout)'
      - 'reason=INACTIVITY_TIMEOUT'
      - 'Process timed out, PID'
      - 'Task was (?:cleared|externally killed)'
      - 'Job (?:was )?killed (?:due to|after) (?:a )?time ?out'
      - 'DUE TO TIME LIMIT'
      - 'terminated by (?:user request|the user)|Terminated by user request'
      - '(?i)\b(?:job|run|task|step|batch|application) (?:was )?(?:terminated|killed|stopped|cancell?ed) (?:because|due to|after) .*(?:time ?out|time limit|ttl|deadline|idle)'
      - 'Stopping workflow with strategy'
      - "Stopped with strategy '(?:Stop|Terminate)'"
      - 'Pod was active on the node longer than'
      - 'SparkApplication \S+ (?:was )?deleted'
      - 'Killing application \S+ .*(?:session|batch) (?:is|was) (?:closed|deleted)'
      - 'indicated the task shouldn''t be running anymore'
      - 'Sending SIGTERM signal to (?:bash )?process group'
      - '-> TIMEDOUT_STATE'
      - 'soft kill task:|cancel process: ?\d+'
    unless:
      - 'Python worker process terminated due to idle'
    treatments: [find-who-cancelled]
    samples:
      match:
        - 'airflow.exceptions.AirflowTaskTimeout: Timeout, PID: 4120'
        - 'Sending SIGTERM signal to bash process group'
        - 'INFO ExecuteStatement: Processing etl''s query[7f3a]: RUNNING_STATE -> TIMEDOUT_STATE, time taken: 60.0 seconds'
        - '[INFO] 2025-03-02 04:11:09.007 - soft kill task:3_41_90, process id:812'
      miss:
        - 'org.apache.spark.rpc.RpcTimeoutException: Futures timed out after [120 seconds].'

  - id: job-cancelled
    category: cancelled
    role: symptom
    confidence: medium
    retry: may-help
    title: The Spark job was cancelled
    explanation: Its job group or tag was cancelled. Notebooks, SQL servers and query time limits do that when a statement is stopped.
    match:
      - 'Job \d+ cancelled (?:part of cancelled job|because Stage \d+ was cancelled|as part of cancellation of all jobs)'
      - 'SPARK_JOB_CANCELLED'
      - 'cancelled job group'
      - 'due to Job \d+ cancelled\s*$'
      - 'SparkException: Job \d+ cancelled\s*$'
      - 'Job \d+ cancelled because (?:killed|the corresponding|of a user)'
      - 'Job \d+ cancelled (?:[A-Z]|because (?:Task|the|of))'
      - message: 'Asked to cancel job (?:group )?\S+|Job \d+ cancelled\s*$|CancellationException|TaskKilledException'
        confidence: low
      - message: 'Cancel query with \S+|Cancell?ing (?:job group|statement|query) \S+'
        confidence: medium
    unless:
      - 'SparkContext was shut down'
      - 'The corresponding SQL query has failed|[Aa]daptive query execution has replanned'
    treatments: [find-who-cancelled]
    samples:
      match:
        - 'org.apache.spark.SparkException: Job 14 cancelled part of cancelled job group nightly-7'
      miss:
        - 'org.apache.spark.SparkException: Job 14 cancelled because SparkContext was shut down'

  - id: driver-told-to-stop
    category: cancelled
    role: symptom
    confidence: medium
    retry: may-help
    title: The application master was told to stop (SIGTERM)
    explanation: 'Something outside sent the signal: a kill command, a scheduler, or YARN when it takes the container back. This log does not say which.'
    match:
      - 'ApplicationMaster: RECEIVED SIGNAL (?:15: SIG)?TERM'
    wants: cluster-events
    treatments: [find-who-cancelled]
    samples:
      match:
        - |
          25/03/02 04:11:09 ERROR ApplicationMaster: RECEIVED SIGNAL TERM
          25/03/02 04:11:10 INFO ApplicationMaster: Final app status: FAILED, exitCode: 16, (reason: Shutdown hook called before final status was reported.)
      miss:
        - '25/03/02 04:11:09 ERROR CoarseGrainedExecutorBackend: RECEIVED SIGNAL TERM'

  - id: received-sigterm
    category: cancelled
    role: fallout
    confidence: low
    retry: may-help
    title: The process was told to stop (SIGTERM)
    explanation: 'Something outside sent the signal: a kill command, a scheduler, or the cluster manager. This log does not say which.'
    match:
      - 'RECEIVED SIGNAL (?:15: SIG)?(?:TERM|INT|HUP)'
      - 'Error code is: (?:-15|143)\b'
      - '(?i)driver container failed with ExitCode: 143'
    wants: cluster-events
    treatments: [find-who-cancelled]
    samples:
      match:
        - '25/03/02 04:11:09 ERROR CoarseGrainedExecutorBackend: RECEIVED SIGNAL TERM'
      miss:
        - '25/03/02 04:11:09 INFO SignalUtils: Registering signal handler for TERM'

treatments:
  - id: find-who-cancelled
    kind: check
    title: Find out who stopped it, then run it again
    detail: Look at the scheduler's history and the cluster's audit log for that moment. If a time limit did it, raise the limit or find out why this run was slow.
    risk: A run that was cut short may have written part of its output.
    verify: The next run is left to finish.
