failures:
  - id: no-resources-accepted
    category: resources-unavailable
    role: symptom
    confidence: medium
    retry: may-help
    title: The job is waiting for executors that never come
    explanation: No worker has as many free cores and as much memory as one executor asks for. If executors do start and exit at once, they cannot reach the driver.
    match:
      - 'Initial job has not accepted any resources'
      - 'requires more resource than any of Workers could have'
      - 'were not detected in the Kubernetes cluster after \d+ ms'
      - 'does not have enough YARN resources to start'
      - 'Can''t find \d+ executors before \d+ milliseconds'
      - '(?i)requested \d+ workers'
      - 'requires \d+ (?:workers|cores|tasks).* but (?:only|the cluster)'
      - 'Timed out waiting for \d+ (?:workers|executors)'
      - 'Not all executors registered'
      - '^\S+-(?:exec-\d+|driver)\s+0/\d\s+Pending\b'
      - 'from cluster with 0 NodeManagers'
      - 'waiting for \d+ reservations'
    wants: cluster-events
    treatments: [executors-that-fit, see-who-holds-cluster, reachable-driver]
    samples:
      match:
        - '25/03/02 04:11:09 WARN TaskSchedulerImpl: Initial job has not accepted any resources; check your cluster UI to ensure that workers are registered and have sufficient resources'
        - '25/03/02 04:11:09 INFO Client: Requesting a new application from cluster with 0 NodeManagers'
        - |
          25/03/02 04:00:21 WARN TaskSchedulerImpl: Initial job has not accepted any resources; check your cluster UI
          Exception in thread "main" org.apache.spark.SparkException: Could not execute broadcast in 300 secs.
      miss:
        - '25/03/02 04:11:09 INFO TaskSchedulerImpl: Adding task set 0.0 with 8 tasks resource profile 0'

  - id: barrier-lacks-slots
    category: resources-unavailable
    role: symptom
    confidence: medium
    retry: will-fail
    title: A barrier stage has more tasks[[ ({{tasks}})]] than can run at once[[ ({{slots}})]]
    explanation: All its tasks must start together, as in distributed training.
    match:
      - 'barrier stage that requires more slots'
      - 'requires (?P<tasks>\d+) slots, but only (?P<slots>\d+) are available'
    treatments: [fit-barrier-to-slots]
    samples:
      match:
        - '25/03/02 04:11:09 WARN DAGScheduler: Barrier stage in job 6 requires 32 slots, but only 12 are available. Will retry up to 2 more times'
        - '25/03/02 04:11:09 WARN DAGScheduler: The job 4 requires to run a barrier stage that requires more slots than the total number of slots in the cluster currently.'
      miss:
        - '25/03/02 04:11:09 WARN TaskSchedulerImpl: Initial job has not accepted any resources'

  - id: container-too-large
    category: resources-unavailable
    confidence: high
    retry: will-fail
    title: The {{process|container}} asks for more memory than YARN grants[[ ({{limitMb}} MB at most)]]
    explanation: Heap, overhead and Python memory together must fit the largest container, which yarn.scheduler.maximum-allocation-mb sets.
    match:
      - 'Required (?P<executorRequest>(?P<process>executor)) memory \(.*above the max threshold \((?P<limitMb>\d+) ?MB\)'
      - 'Required (?P<driverRequest>(?P<process>AM)) memory \(.*above the max threshold \((?P<limitMb>\d+) ?MB\)'
      - 'is above the max threshold \((?P<limitMb>\d+) ?MB\)'
      - message: 'Exception: Required (?:executor|AM) memory'
        confidence: medium
    treatments: [fit-executor-to-container, fit-driver-to-container, larger-containers]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: Required executor memory (20480 MB), offHeap memory (0) MB, overhead (2048 MB), and PySpark memory (0 MB) is above the max threshold (12288 MB) of this cluster!'
        - 'java.lang.IllegalArgumentException: Required executor memory (20480 MB), offHeap memory (0) MB, overh...'
        - 'java.lang.IllegalArgumentException: Required AM memory (xxx+xxx MB) is above the max threshold (xxx MB) of this cluster!'
      miss:
        - '25/03/02 04:00:01 INFO Client: Verifying our application has not requested more than the maximum memory capability of the cluster (12288 MB per container)'

  - id: yarn-request-refused
    category: resources-unavailable
    confidence: high
    retry: will-fail
    title: YARN refused the size of the request
    explanation: One container asks for more cores, memory or GPUs than the queue or the largest node allows.
    match:
      - 'InvalidResourceRequestException'
      - 'Invalid resource request'
      - '(?:REDUCE|MAP|AM) capability required is more than the supported max'
    treatments: [executors-that-fit, larger-containers]
    samples:
      match:
        - 'org.apache.hadoop.yarn.exceptions.InvalidResourceRequestException: Invalid resource request, requested resource type=[vcores] < 0 or greater than maximum allowed allocation.'
      miss:
        - '25/03/02 04:00:01 INFO YarnAllocator: Will request 4 executor container(s), each with 4 core(s) and 9011 MB memory.'

  - id: yarn-queue-full
    category: resources-unavailable
    confidence: high
    retry: may-help
    title: The application is waiting in a full YARN queue
    explanation: The queue has no room for another ApplicationMaster, or no node is free and healthy. Nothing in the job has run yet.
    match:
      - "(?:Queue|User)'s AM resource limit exceeded"
      - 'already has \d+ applications.*cannot accept submission'
      - '[Qq]ueue \S+ (?:is STOPPED|already has \d+ applications)'
      - 'exceeds maximum AM resource allowed'
      - 'maximum-am-resource-percent is insufficient'
      - message: 'Application is added to the scheduler and is not yet activated'
        confidence: medium
    treatments: [see-who-holds-cluster, executors-that-fit]
    samples:
      match:
        - "diagnostics: [Sun Mar 02 04:00:02 +0000 2025] Application is added to the scheduler and is not yet activated. Queue's AM resource limit exceeded."
        - |
          25/03/02 04:00:01 INFO Client: Application report for application_1710000000000_0042 (state: ACCEPTED)
            diagnostics: Queue's AM resource limit exceeded.
          Traceback (most recent call last):
            File "/jobs/run.py", line 6, in <module>
          KeyboardInterrupt
      miss:
        - 'diagnostics: AM container is launched, waiting for AM container to Register with RM'

  - id: yarn-has-no-nodes
    category: resources-unavailable
    confidence: high
    priority: 1
    retry: may-help
    title: YARN has no healthy node to run anything on
    explanation: No NodeManager has registered, or all are marked unhealthy, which a nearly full disk is enough for. A smaller request will not help.
    match:
      - 'Skipping AM assignment as cluster resource is empty'
    treatments: [list-yarn-nodes]
    samples:
      match:
        - 'diagnostics: Application is added to the scheduler and is not yet activated. Skipping AM assignment as cluster resource is empty.'
      miss:
        - "diagnostics: Application is added to the scheduler and is not yet activated. Queue's AM resource limit exceeded."

  - id: yarn-still-accepted
    category: resources-unavailable
    role: fallout
    confidence: low
    retry: may-help
    title: The application is still waiting for YARN to start it
    explanation: ACCEPTED means that it is queued. A few seconds of this are normal; minutes mean that the queue is full or no healthy node has room.
    match:
      - 'Application report for \S+ \(state: ACCEPTED\)'
      - 'waiting for AM container to be allocated'
      - 'waiting for resources to be assigned for AM'
    wants: cluster-events
    treatments: [see-who-holds-cluster, executors-that-fit]
    samples:
      match:
        - |
          25/03/02 04:00:01 INFO Client: Application report for application_1710000000000_0042 (state: ACCEPTED)
          25/03/02 04:10:02 INFO Client: Application report for application_1710000000000_0042 (state: ACCEPTED)
      miss:
        - '25/03/02 04:00:01 INFO Client: Application report for application_1710000000000_0042 (state: RUNNING)'

  - id: pod-unschedulable
    category: resources-unavailable
    confidence: high
    retry: may-help
    title: 'Kubernetes has no node for the pod[[: {{reason}}]]'
    explanation: No node has room for its request and also matches its selectors, tolerations and volumes.
    match:
      - '\d+/\d+ nodes are available: (?P<reason>[^\n]*?)(?:\. |\.?$|\n)'
      - 'FailedScheduling'
      - "pod didn't trigger scale-up"
      - 'no nodes available to schedule pods'
      - "Pod (?:was rejected: )?Node didn't have enough resource"
      - '(?i)reason: (?:OutOfcpu|OutOfmemory\b|OutOfpods|Unschedulable)'
      - 'tasks in gang unschedulable'
      - 'pod group is not ready'
      - message: '\bInsufficient (?:cpu|memory|nvidia\.com/gpu|pods)\b'
        confidence: medium
      - message: 'unbound immediate PersistentVolumeClaims'
        confidence: medium
      - message: 'Request ''[^'']+'' does not fit in queue'
        confidence: medium
    unless:
      - 'persistentvolumeclaim \\?"[^"]*" not found'
    treatments: [smaller-pods, see-who-holds-cluster]
    samples:
      match:
        - 'Warning  FailedScheduling  12s  default-scheduler  0/6 nodes are available: 6 Insufficient cpu.'
        - 'Normal  Informational  4m  yunikorn  Request ''a41'' does not fit in queue ''root.etl'''
      miss:
        - 'Normal  Scheduled  12s  default-scheduler  Successfully assigned etl/orders-driver to node-3'
        - 'Warning  FailedScheduling  2m  default-scheduler  0/9 nodes are available: persistentvolumeclaim "scratch" not found.'

  - id: kubernetes-quota
    category: resources-unavailable
    confidence: high
    retry: may-help
    title: The namespace's quota[[ ({{quota}})]] has no room for the pod
    explanation: Kubernetes refuses pods that would take the namespace past its ResourceQuota or LimitRange.
    match:
      - 'exceeded quota: (?P<quota>[\w.-]+)'
      - 'failed quota: (?P<quota>[\w.-]+)'
      - 'maximum (?:cpu|memory) usage per (?:Container|Pod) is'
    treatments: [fit-quota, smaller-pods]
    samples:
      match:
        - 'io.fabric8.kubernetes.client.KubernetesClientException: pods "orders-exec-9" is forbidden: exceeded quota: team-etl, requested: limits.memory=9Gi, used: limits.memory=60Gi, limited: limits.memory=64Gi.'
      miss:
        - 'io.fabric8.kubernetes.client.KubernetesClientException: pods is forbidden: User "system:serviceaccount:etl:default" cannot create resource "pods"'

  - id: cloud-capacity
    category: resources-unavailable
    confidence: high
    retry: may-help
    title: The cloud would not provide the machines
    explanation: The account's quota is used up, the subnet has no free addresses, or the zone has none of that machine type just now.
    match:
      - 'Insufficient ''\w+'' quota'
      - 'Quota ''\w+'' exceeded'
      - 'request exceeds \w+ quota'
      - 'InsufficientInstanceCapacity'
      - 'INSUFFICIENT_INSTANCE_CAPACITY'
      - '(?:Vcpu|Instance)LimitExceeded'
      - 'MaxSpotInstanceCountExceeded'
      - 'ZONE_RESOURCE_POOL_EXHAUSTED'
      - 'does not have enough resources available to fulfill'
      - '(?:AZURE|GCP)_QUOTA_EXCEEDED'
      - 'CLOUD_PROVIDER_RESOURCE_STOCKOUT'
      - 'SkuNotAvailable'
      - 'exceeding approved .* quota'
      - 'InsufficientFreeAddressesInSubnet'
      - 'not have enough free addresses'
      - 'SubnetIsFull'
      - '(?i)exceeds? the (?:EC2 )?service quota'
      - 'ServiceQuotaExceededException'
      - 'ApplicationMaxCapacityExceededException'
      - "exceeded (?:the application's )?maximumCapacity"
      - 'MAXIMUM_(?:WORKSPACE|SPARK_COMPUTE|POOL)_CAPACITY_EXCEEDED'
      - 'AVAILABLE_(?:WORKSPACE|COMPUTE|POOL)_CAPACITY_EXCEEDED'
      - 'Your Spark job requested \d+ vcores'
      - 'TooManyRequestsForCapacity'
      - 'ConcurrentRunsExceededException'
      - '(?i)Exceeded maximum concurrent compute'
      - 'ResourceNumberLimitExceeded'
      - 'INSTANCE_POOL_MAX_CAPACITY'
      - message: 'CLOUD_PROVIDER_LAUNCH_FAILURE|Too many running jobs|Rejected, too many sessions are being created'
        confidence: medium
      - message: 'Connection limit per \w+ reached'
        confidence: medium
      - message: 'Exceeded maximum number of (?:active|concurrent) (?:runs|jobs|sessions)'
        confidence: medium
      - message: '(?i)(?:compute|core|vcore|capacity|spark) (?:limit|quota) (?:has been |is |was )?(?:exceeded|reached)'
        confidence: medium
      - message: 'hit a spark compute or API rate limit|Could not launch cluster due to cloud provider'
        confidence: medium
      - message: 'The requested VM size .* not available|insufficient (?:instance )?capacity'
        confidence: medium
      - message: 'Unable to (?:provision|acquire) (?:the )?(?:\w+ )?(?:nodes|instances|capacity)'
        confidence: medium
      - message: '(?i)Resource unavailable'
        confidence: medium
      - 'INSTANCE_POOL_(?:FULL|CLUSTER_FAILURE)'
      - 'not have enough free IP addresses|ZonalAllocationFailed|OverconstrainedAllocationRequest'
      - message: 'failed to assign an IP address to container'
        confidence: medium
      - message: '(?i)\b(?:submitted with|requested|requires) .{1,40} (?:when|but) the (?:compute|pool|cluster|workspace) (?:only )?has'
        confidence: medium
      - 'requested more (?:vCPU capacity|instances \(\d+\)) than your current'
      - message: 'There are already \d+ active runs'
        confidence: medium
    unless:
      - 'ResourceNumberLimitExceeded.*Number of (?:TABLE|PARTITION|DATABASE)'
    treatments: [fit-quota]
    samples:
      match:
        - "ERROR: (gcloud.dataproc.clusters.create) INVALID_ARGUMENT: Insufficient 'N2_CPUS' quota. Requested 96.0, available 24.0."
        - 'Warning  FailedCreatePodSandBox  8s  kubelet  Failed to create pod sandbox: add cmd: failed to assign an IP address to container'
        - 'Job was submitted with resources=[48] when the compute has a capacity of=[16]'
        - 'Error: You have requested more vCPU capacity than your current vCPU limit of 32 allows'
        - 'REQUEST_LIMIT_EXCEEDED: There are already 1000 active runs (limit: 1000).'
      miss:
        - 'org.apache.hadoop.hdfs.protocol.DSQuotaExceededException: The DiskSpace quota of /user/etl is exceeded'

  - id: session-start-timeout
    category: resources-unavailable
    role: symptom
    confidence: medium
    retry: may-help
    title: The session did not start in time
    explanation: Livy, Kyuubi or Hive gave up waiting for the Spark application. Most often it sat in a full queue.
    match:
      - 'Session \d+ did not start up in \d+ seconds'
      - 'No YARN application is found with tag'
      - 'Timeout\(\d+ ms.*\) to launched? (?:SPARK_SQL engine|Spark)'
      - 'Timed out waiting for client (?:connection|to connect)'
      - 'Failed to create Spark client for Spark session'
      - 'LivyClientTimeoutException'
      - 'CLUSTER_CREATION_TIMED_OUT'
      - 'Cannot execute H2O on all Spark executors'
      - 'timed out waiting for connection from the Remote Spark Driver'
    wants: cluster-events
    unless:
      - 'spark-submit process failed'
    treatments: [see-who-holds-cluster, executors-that-fit]
    samples:
      match:
        - 'The code failed because of a fatal error: Session 41 did not start up in 60 seconds.'
        - 'java.util.concurrent.TimeoutException: Client ''4f1c'' timed out waiting for connection from the Remote Spark Driver'
      miss:
        - '25/03/02 04:00:01 INFO InteractiveSession: Creating Interactive session 41'
        - 'org.apache.hadoop.hive.ql.metadata.HiveException: Failed to create Spark client for Spark session 7f3a: java.lang.RuntimeException: spark-submit process failed with exit code 1'

  - id: all-nodes-excluded
    category: resources-unavailable
    role: symptom
    confidence: medium
    retry: may-help
    title: No executor is left on which the task may run
    explanation: Earlier failures put every executor or node on the exclude list. Those failures are the real problem.
    match:
      - 'cannot run anywhere due to node and executor (?:blacklist|excludeOnFailure)'
      - 'Due to executor failures all available nodes are (?:blacklisted|excluded)'
      - message: 'Aborting TaskSet \S+ because task'
        confidence: medium
    wants: executor-log
    treatments: [read-executor-log]
    samples:
      match:
        - 'org.apache.spark.SparkException: Job aborted due to stage failure: Aborting TaskSet 4.0 because task 2 (partition 2) cannot run anywhere due to node and executor excludeOnFailure.'
      miss:
        - '25/03/02 04:00:00 INFO SparkContext: spark.excludeOnFailure.enabled=true'

  - id: driver-pod-pending
    category: resources-unavailable
    role: fallout
    wants: cluster-events
    confidence: low
    retry: may-help
    title: The driver pod has not started
    explanation: Kubernetes is still looking for a node, or pulling the image. The events of the pod say which.
    match:
      - 'Application status for \S+ \(phase: Pending\)'
      - '(?s)node name: N/A.*phase: Pending'
    treatments: [see-who-holds-cluster]
    samples:
      match:
        - '25/03/02 04:00:09 INFO LoggingPodStatusWatcherImpl: Application status for spark-4f1c (phase: Pending)'
      miss:
        - '25/03/02 04:00:09 INFO LoggingPodStatusWatcherImpl: Application status for spark-4f1c (phase: Running)'

treatments:
  - id: executors-that-fit
    kind: relief
    title: Ask for executors that fit
    detail: Start with the smallest. If that runs, grow them up to what one worker has free.
    settings:
      spark.executor.memory: 1g
      spark.executor.cores: 1
    risk: Executors this small may be short of memory for the real work.
    verify: The Executors tab lists executors, and tasks start.

  - id: see-who-holds-cluster
    kind: check
    title: See what holds the cluster
    detail: Open the master's or ResourceManager's page, or run kubectl describe nodes. Check that workers are alive and have room, and stop idle notebooks and shells or use another queue.
    risk: Stopping someone's session loses their cached work.
    verify: Free cores and memory are at least what one executor asks for.

  - id: fit-executor-to-container
    kind: relief
    title: Size the executor to fit the largest container
    detail: If you set off-heap or PySpark memory too, take that out of the heap.
    settings:
      spark.executor.memory: { formula: containerHeap }
      spark.executor.memoryOverhead: { formula: containerOverhead }
    risk: Each task has less memory, unless you lower the cores too.
    verify: YARN accepts the application.
    only: { values: [executorRequest] }

  - id: fit-driver-to-container
    kind: relief
    title: Size the driver to fit the largest container
    detail: In client mode the setting to lower is spark.yarn.am.memory.
    settings:
      spark.driver.memory: { formula: containerHeap }
      spark.driver.memoryOverhead: { formula: containerOverhead }
    risk: The driver has less room for results and broadcasts.
    verify: YARN accepts the application.
    only: { values: [driverRequest] }

  - id: larger-containers
    kind: fix
    title: Let YARN grant larger containers
    detail: Raise yarn.scheduler.maximum-allocation-mb (or -vcores), up to what yarn.nodemanager.resource.* gives a node, or use larger nodes.
    risk: It changes the whole cluster and needs a restart of YARN.
    verify: The ResourceManager's page shows the new maximum allocation.

  - id: smaller-pods
    kind: relief
    title: Make the pod fit a node
    detail: A node offers less than its size, since system pods take some. Lower spark.kubernetes.executor.request.cores or the memory, and check node selectors, taints and the autoscaler's maximum.
    code:
      shell: kubectl describe nodes | grep -A8 'Allocated resources'
    risk: Smaller pods run fewer tasks each.
    verify: The pods leave Pending.

  - id: fit-quota
    kind: relief
    title: Ask for less, or have the quota raised
    detail: Lower the number or size of workers, stop what is idle, or try another zone or machine type.
    risk: A smaller cluster is slower, and a quota increase can take days.
    verify: The workers start.

  - id: list-yarn-nodes
    kind: check
    title: See which NodeManagers are missing or unhealthy
    detail: An unhealthy node's report gives the reason. The log of one that is not listed says why it did not start or register.
    code:
      shell: yarn node -list -all
    verify: At least one node is RUNNING, and the application leaves ACCEPTED.

  - id: fit-barrier-to-slots
    kind: fix
    title: Use at most {{slots|the cluster's number of task slots}} workers, or add executors
    detail: The slots are the executors' cores divided by spark.task.cpus. Lower num_workers, or repartition the RDD.
    verify: The barrier stage starts.
