failures:
  - id: image-not-usable
    category: launch-config
    confidence: high
    retry: will-fail
    title: The container image could not be pulled or run
    explanation: Its name or tag is wrong, the registry wants credentials, or it is not a Spark image for this kind of machine.
    match:
      - 'ImagePullBackOff'
      - 'ErrImage(?:Never)?Pull'
      - 'Failed to pull image'
      - 'InvalidImageName'
      - 'Must specify the (?:driver|executor) container image'
      - 'exec: \\?"(?:driver|executor|driver-py)\\?": executable file not found'
      - 'exec format error'
      - 'CreateContainer(?:Config)?Error'
      - 'DOCKER_IMAGE_PULL_FAILURE'
      - 'Unknown command: driver'
      - 'entrypoint\.sh: (?:[Pp]ermission denied|[Nn]o such file)'
      - 'exec: (?:driver|executor)\S*: not found'
      - 'exec (?:driver|executor) failed: No such file'
      - message: '(?i)exit(?:ed with)?(?: exit)? ?(?:code|status)(?: is|:)? 12[67]\b'
        confidence: low
      - 'manifest for \S+ not found|pull access denied for'
      - 'tini \(\d+\)\] exec \S+ failed|^exec (?:driver|executor)\S* failed'
      - message: 'image: \S+ is not trusted|no basic auth credentials'
        confidence: medium
    treatments: [check-image]
    samples:
      match:
        - 'Warning  Failed  8s  kubelet  Failed to pull image "registry.acme.internal/spark:3.5.9": not found'
        - 'Error response from daemon: manifest for registry.acme.internal/spark:9 not found: manifest unknown'
        - '[FATAL tini (9)] exec driver-py failed: No such file or directory'
      miss:
        - 'Normal  Pulled  8s  kubelet  Successfully pulled image "registry.acme.internal/spark:3.5.1"'

  - id: pod-spec-rejected
    category: launch-config
    confidence: medium
    retry: will-fail
    title: Kubernetes could not set up the pod as it is described
    explanation: A name, label, volume, template or upload path in the spark.kubernetes settings is missing or not valid.
    match:
      - 'Please specify (?P<uploadPath>spark\.kubernetes\.file\.upload\.path)'
      - 'MountVolume\.SetUp failed'
      - 'FailedMount'
      - 'Could not load (?:driver |executor )?pod from template file'
      - '(?:Pod|Service|ConfigMap|PersistentVolumeClaim) \\?"[^"]*" is invalid'
      - 'must be no more than 63 characters'
      - 'a (?:lowercase RFC 1123|DNS-1035|DNS-1123) (?:label|subdomain) must'
      - '(?:serviceaccount|namespaces?|secret|configmap|persistentvolumeclaim) \\?"[^"]*" not found'
      - 'No pod was found named'
      - 'admission webhook .* denied the request'
      - 'failed calling webhook'
      - 'violates PodSecurity'
      - 'pods \\?"[^"]*" already exists'
      - 'no matches for kind "(?:Scheduled)?SparkApplication"'
      - 'error validating data:'
      - 'must be less than or equal to (?:cpu|memory) limit'
      - 'SparkApplication\S* \\?"[^"]*" is invalid|error converting YAML to JSON'
      - message: 'OCI runtime create failed|failed to create (?:containerd|shim) task|failed to start container'
        confidence: medium
    treatments: [reachable-application-file, check-pod-spec]
    samples:
      match:
        - 'org.apache.spark.SparkException: Please specify spark.kubernetes.file.upload.path property.'
        - 'The SparkApplication "orders" is invalid: spec.driver.cores: Invalid value: "string"'
        - 'Warning Failed 7s kubelet Error: failed to start container "spark-kubernetes-driver": OCI runtime create failed: not a directory'
      miss:
        - '25/03/02 04:00:01 INFO KubernetesClientUtils: Spark configuration files loaded from Some(/opt/spark/conf)'

  - id: container-user-unknown
    category: launch-config
    confidence: medium
    priority: 1
    retry: will-fail
    title: The container's user has no name or home folder
    explanation: The pod runs under a user id that is not in /etc/passwd, so Hadoop cannot log in and Ivy has nowhere to write.
    match:
      - 'invalid null input: name'
      - 'basedir must be absolute: \?/\.ivy'
      - 'Invalid UID, could not determine effective user'
      - 'getpwuid\(\): uid not found'
      - 'FileNotFoundException: \S*\.ivy2\S*/cache/resolved-org\.apache\.spark'
    treatments: [name-container-user]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: basedir must be absolute: ?/.ivy2/local'
      miss:
        - '25/03/02 04:00:00 INFO SecurityManager: Changing view acls to: spark'

  - id: bootstrap-failed
    category: launch-config
    confidence: medium
    retry: will-fail
    title: A start-up script failed, so the cluster never came up
    explanation: An init script, bootstrap action or initialization action exited with an error. Its own log has the reason.
    match:
      - 'INIT_SCRIPT_FAILURE'
      - '(?i)init script \S+ failed'
      - 'BOOTSTRAP_FAILURE'
      - '(?i)bootstrap action \d+ (?:returned a non-zero|failed)'
      - 'Initialization action (?:failed|timed out)'
      - 'SPARK_STARTUP_FAILURE'
      - 'LAUNCH ERROR'
      - 'Spark failed to start'
    wants: cluster-events
    treatments: [read-bootstrap-log]
    samples:
      match:
        - 'Cluster terminated. Reason: INIT_SCRIPT_FAILURE (CLIENT_ERROR). Script exit status is non-zero'
      miss:
        - '25/03/02 04:00:01 INFO TransportClientFactory: Successfully created connection to /10.2.0.2:7077 after 21 ms (0 ms spent in bootstraps)'

  - id: submitter-killed
    category: launch-config
    priority: 1
    confidence: medium
    retry: may-help
    title: spark-submit was killed inside the Spark operator
    explanation: Each submission starts a JVM in the operator's own pod, so that pod's memory limit is the usual reason. The job itself never started.
    match:
      - '(?s)failed to run spark-submit.*(?:signal: killed|exit status 137|\d Killed\b)'
    treatments: [enlarge-operator]
    samples:
      match:
        - 'failed to run spark-submit for SparkApplication etl/orders: signal: killed'
      miss:
        - 'failed to run spark-submit for SparkApplication etl/orders: exit status 1'

  - id: yarn-user-refused
    category: launch-config
    confidence: medium
    priority: 1
    retry: will-fail
    title: YARN's nodes will not run containers as {{user|this user}}
    explanation: On a secure cluster, containers run under the submitter's own account. It is missing on that node, banned, or has too low a user id.
    match:
      - '(?s)initialization failed \(exitCode=255\).*User (?P<user>\S+) not found'
      - 'Requested user (?P<user>\S+) is (?:not whitelisted|banned)'
    treatments: [give-user-account]
    samples:
      match:
        - 'Application application_1710000000000_0042 initialization failed (exitCode=255) with output: User etl not found'
        - 'Requested user hdfs is not whitelisted and has id 496,which is below the minimum allowed 1000'
      miss:
        - 'java.lang.IllegalStateException: User 41 not found'

treatments:
  - id: check-image
    kind: fix
    title: Check the image's name, access and entry point
    detail: Pull it by hand. A private registry needs spark.kubernetes.container.image.pullSecrets, and the image must keep Spark's entrypoint.sh and match the node's architecture.
    verify: The pod reaches Running.

  - id: check-pod-spec
    kind: fix
    title: Correct what Kubernetes names
    detail: The pod's events give the field. Secrets, claims and the service account must exist in the same namespace, and local files need spark.kubernetes.file.upload.path on shared storage.
    code:
      shell: kubectl get events --sort-by=.lastTimestamp | tail -20
    verify: The driver pod reaches Running.

  - id: name-container-user
    kind: fix
    title: Give the user a name and Ivy a folder
    detail: Add the user id to /etc/passwd in the image, or start through Spark's own entrypoint.sh, which does that.
    settings:
      spark.jars.ivy: /tmp/.ivy
    risk: Packages are downloaded again for each pod.
    verify: spark-submit gets past start-up.

  - id: read-bootstrap-log
    kind: check
    title: Read the script's own output
    detail: "It is under the cluster's log folder: init_scripts on Databricks, node/ID/bootstrap-actions on EMR, dataproc-initialization-script-N_output on Dataproc. Blocked package downloads and Windows line ends are common."
    verify: The script exits with 0 on a fresh node.

  - id: enlarge-operator
    kind: relief
    title: Give the operator's pod more memory
    detail: Raise the controller's memory limit in its Helm values, or lower its number of workers so that fewer submissions run at once.
    risk: The operator restarts, and submissions wait until it is back.
    verify: The SparkApplication reaches SUBMITTED.

  - id: give-user-account
    kind: fix
    title: Submit as an ordinary user that every node knows
    detail: Have the account added on each NodeManager, or its directory lookup mended. min.user.id and banned.users in container-executor.cfg keep system accounts out.
    code:
      shell: id {{user|USER}}
    risk: Lowering min.user.id lets jobs run as system accounts.
    verify: The command works on every node, and the ApplicationMaster starts.

  - id: reachable-application-file
    kind: fix
    title: Put the file where the driver pod can read it
    detail: Name a file inside the image with local://, or one on shared storage by its URL. To send one from your machine, set spark.kubernetes.file.upload.path to a folder on shared storage.
    verify: The driver pod is created.
    only: { values: [uploadPath] }
