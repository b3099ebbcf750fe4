failures:
  - id: executor-preempted
    category: node-loss
    confidence: high
    retry: helps
    title: The scheduler took executors back for other work
    explanation: The job ran on capacity borrowed from another queue, or at a lower priority, and was preempted.
    match:
      - 'Container \S+ (?:on host: \S+ )?was preempted'
      - 'Container preempted by scheduler'
      - '[Ee]xit status: -102\b'
      - 'exitCode: -102\b'
      - 'Preempted (?:by|in order to admit)'
      - '(?i)reason: Preempt(?:ing|ed|ionByScheduler)'
      - 'Container (?:De-scheduled|[Kk]illed) to (?:make room|meet)'
      - 'Container preempted: container_'
    treatments: [guaranteed-capacity, tolerate-lost-nodes]
    samples:
      match:
        - '25/03/02 04:11:09 ERROR YarnScheduler: Lost executor 6 on node2: Container container_1710000000000_0042_01_000008 on host: node2 was preempted.'
        - '25/03/02 04:11:09 INFO YarnAllocator: Container preempted: container_1710000000000_0042_01_000007'
      miss:
        - '25/03/02 04:11:09 INFO YarnAllocator: Will request 4 executor container(s)'

  - id: node-reclaimed
    category: node-loss
    confidence: high
    retry: helps
    title: A node was taken away while the job ran[[ ({{host}})]]
    explanation: A spot or preemptible machine was reclaimed, or the cluster scaled down. Its running tasks and shuffle files went with it.
    match:
      - '(?i)spot instance (?:preemption|termination|kill|interruption|was terminated|reclaim)'
      - 'SPOT_INSTANCE_TERMINATION'
      - '(?i)terminated in response to imminent node shutdown'
      - '(?i)worker decommissioned'
      - 'Executor decommission(?:ed|:|\.)'
      - '(?i)reason: (?:NodeShutdown|NodeLost|TerminationByKubelet|EvictionByEvictionAPI|DeletionByTaintManager|DeletionByPodGC)'
      - 'Instance was preempted'
      - '(?i)Spot (?:Instances?|nodes?) .*(?:reclaimed|interrupted)'
      - message: 'is decommissioned\b|Node \S+ (?:is|was) (?:being )?(?:DECOMMISSION|decommission)|Evicted pod:'
        confidence: medium
      - message: 'RECEIVED SIGNAL PWR|Received SIGPWR|Received executor \S+ decommissioned message'
        confidence: medium
      - message: '(?i)\b(?:node|host|instance|VM|worker)s? (?:is|was|were|has been|is being) (?:decommissioning|preempted|reclaimed|drained|deallocated)'
        confidence: medium
      - message: 'terminated due to Spot|Spot price|SpotInterruption|SpotInterrupted'
        confidence: medium
      - 'SPOT_INSTANCE_\w+'
      - message: 'node state updated for host \S+ to DECOMMISSION'
        confidence: medium
      - message: '(?i)\b(?:termination|interruption|preemption) notice|rebalance recommendation'
        confidence: medium
      - message: 'compute\.instances\.preempted|Server\.SpotInstanceTermination'
        confidence: medium
    unless:
      - 'spark scale down'
    treatments: [migrate-on-decommission, steadier-nodes, tolerate-lost-nodes]
    samples:
      match:
        - '25/03/02 04:11:09 ERROR TaskSchedulerImpl: Lost executor 6 on 10.2.0.14: Executor decommission: worker decommissioned because of kill request from HTTP endpoint'
        - 'INFO Poller: Instance with termination notice i-0a1b termSec:110'
        - 'systemevent-17  compute.instances.preempted  us-east1-b/instances/etl-sw-1  DONE'
      miss:
        - '25/03/02 04:00:00 INFO SparkContext: spark.decommission.enabled=true'

  - id: node-lost
    category: node-loss
    confidence: medium
    retry: helps
    title: A node or pod disappeared[[ ({{host}})]]
    explanation: The cluster manager lost the machine, or something outside Spark deleted the pod. Spot reclaim, scale-down and a node drain are the usual reasons; on YARN, so is a full disk.
    match:
      - 'Container released on a \*?lost\*? node'
      - 'Exit status: -100\b'
      - 'exitCode: -100\b'
      - 'was deleted by a user or the framework'
      - 'Pod \S+ (?:was )?deleted or lost'
      - "was not found in the cluster but we didn't get a reason"
      - '(?i)worker lost\b'
      - 'Removing worker-\S+ because we got no heartbeat'
      - 'Slave lost'
      - '(?:Agent|agent) (?:lost|removed)'
      - 'Node (?:is not ready|became NotReady)'
      - 'NodeNotReady'
      - 'Cluster became unreachable'
      - 'INSTANCE_UNREACHABLE'
      - '(?i)driver pod not found'
      - 'Pod \S+ not found, assuming it was deleted'
      - 'TaintManagerEviction'
      - 'Deactivating Node \S+ as it is now LOST'
      - 'Node Transitioned from RUNNING to LOST'
      - 'Container expired since it was unused'
      - 'Received delete pod \S+-exec-\d+ event'
      - message: 'brief reason: Evicted'
        confidence: low
      - message: 'Continuous execution does not support task retry'
        confidence: low
      - message: 'its executor exited for a reason unrelated to the task'
        confidence: low
      - 'All slaves in the job flow were terminated|CLOUD_PROVIDER_SHUTDOWN|Lost executor \S+ on \S+ Worker shutting down'
      - 'brief reason: (?:Shutdown|Terminated)'
    unless:
      - 'low on resource|ephemeral|EmptyDir|DiskPressure'
      - 'OOMKilled'
    wants: cluster-events
    # YARN calls a node with full disks lost, and a deleted application's pods go one by one.
    effectOf: [yarn-disks-unhealthy, killed-by-scheduler]
    treatments: [steadier-nodes, tolerate-lost-nodes, migrate-on-decommission]
    samples:
      match:
        - '25/03/02 04:11:09 ERROR YarnScheduler: Lost executor 6 on node2: Container marked as failed: container_1710000000000_0042_01_000008 on host: node2. Exit status: -100. Diagnostics: Container released on a *lost* node.'
        - '25/03/02 04:11:09 ERROR TaskSchedulerImpl: Lost executor 2 on 10.2.0.14: Worker shutting down'
      miss:
        - '25/03/02 04:11:09 INFO ExecutorAllocationManager: Executors 4,5 removed due to idle timeout.'

  - id: checkpoint-block-lost
    category: node-loss
    confidence: medium
    priority: 1
    retry: may-help
    title: A locally checkpointed block was lost with its executor
    explanation: localCheckpoint() keeps the only copy on executors and drops the lineage, so Spark cannot rebuild it when one leaves.
    match:
      - 'Checkpoint block rdd_\S+ not found'
      - 'CHECKPOINT_RDD_BLOCK_ID_NOT_FOUND'
      - 'Could not compute split, block \S+ .*not found'
    treatments: [reliable-checkpoint, steadier-nodes]
    samples:
      match:
        - 'org.apache.spark.SparkException: Checkpoint block rdd_41_7 not found! Either the executor that originally checkpointed this partition is no longer alive, or the original RDD is unpersisted.'
      miss:
        - 'org.apache.spark.SparkException: Checkpoint directory has not been set in the SparkContext'

treatments:
  - id: guaranteed-capacity
    kind: fix
    title: Run within capacity that is yours
    detail: Use a queue or priority class whose guaranteed share covers the job, or cap spark.dynamicAllocation.maxExecutors at that share.
    risk: The job may get fewer executors.
    verify: No executor is removed as preempted.

  - id: tolerate-lost-nodes
    kind: relief
    title: Allow more retries
    settings:
      spark.task.maxFailures: 8
      spark.stage.maxConsecutiveAttempts: 8
    risk: A job with a real fault takes longer to fail.
    verify: The job finishes although executors come and go.

  - id: migrate-on-decommission
    kind: relief
    title: Move shuffle data off a node before it goes
    settings:
      spark.decommission.enabled: true
      spark.storage.decommission.enabled: true
      spark.storage.decommission.shuffleBlocks.enabled: true
    risk: It only works when the node gets notice, and two minutes may not be enough to move everything.
    verify: Stages are no longer rerun after a node leaves.

  - id: steadier-nodes
    kind: fix
    title: Use nodes that stay
    detail: Check the cluster's events for the time of the loss. Keep the driver on an on-demand machine, spread spot capacity over several instance types, and stop the autoscaler from evicting running executors.
    risk: On-demand machines cost more.
    verify: The Executors tab shows no executor lost during a stage.

  - id: reliable-checkpoint
    kind: fix
    title: Checkpoint to shared storage
    code:
      python: |
        spark.sparkContext.setCheckpointDir(checkpoint_path)
        df = df.checkpoint()
    risk: It writes the data out once, and you have to delete the folder afterwards.
    verify: The job survives the loss of an executor.
