failures:
  - id: driver-cannot-bind
    category: cluster-connectivity
    confidence: high
    retry: will-fail
    title: Spark could not bind {{service|a service}} to its address
    explanation: The address that the host name resolves to does not belong to this machine. That happens in containers, on a VPN and after a change of network.
    match:
      - "Cannot assign requested address.*Service '(?P<service>[^']+)'"
      - "Can't assign requested address"
      - 'BindException: Cannot assign requested address'
      - 'Service ''(?P<service>[^'']+)'' failed after \d+ retries \(on a random free port\)'
      - message: "Service '(?P<service>[^']+)' could not bind on a random free port"
        confidence: medium
      - message: 'Service ''?(?P<service>[^'']+)''? could not bind on port 0\.'
        confidence: medium
      - message: 'Service ''?(?P<service>sparkDriver)''? could not bind on port [xX*<N]'
        confidence: medium
      - message: 'Failed to bind to:? \S+:0\b'
        confidence: medium
    treatments: [bind-all-addresses, fix-host-name]
    samples:
      match:
        - "java.net.BindException: Cannot assign requested address: Service 'sparkDriver' failed after 16 retries (on a random free port)!"
        - '25/03/02 04:00:01 WARN Utils: Service ''sparkDriver'' could not bind on port 0. Attempting port 1.'
        - 'java.net.BindException: Failed to bind to: /10.2.0.9:0: Service ''sparkDriver'' failed after 16 retries!'
      miss:
        - "25/03/02 04:00:01 WARN Utils: Service 'SparkUI' could not bind on port 4040. Attempting port 4041."

  - id: port-in-use
    category: cluster-connectivity
    confidence: high
    retry: may-help
    title: '{{service|A service}} found no free port'
    explanation: Other processes, usually other Spark applications on this machine, hold every port that it tried.
    match:
      - 'Service ''(?P<service>[^'']+)'' failed after \d+ retries \(starting from'
      - 'BindException: Address already in use'
      - 'Failed to bind to \S+'
      - message: 'Unable to connect to provided ports \d+'
        confidence: medium
    unless:
      - 'assign requested address'
      - '\(on a random free port\)'
    treatments: [more-port-retries]
    samples:
      match:
        - "java.net.BindException: Address already in use: Service 'SparkUI' failed after 16 retries (starting from 4040)!"
        - 'java.io.IOException: Unable to connect to provided ports 10000~10010'
      miss:
        - "25/03/02 04:00:01 WARN Utils: Service 'SparkUI' could not bind on port 4040. Attempting port 4041."

  - id: master-unreachable
    category: cluster-connectivity
    confidence: high
    retry: may-help
    title: The standalone master[[ at {{master}}]] does not answer
    explanation: It is down, the port is blocked, or the URL is not the one that the master advertises. A different Spark version on the two sides looks the same.
    match:
      - 'Failed to connect to master (?P<master>[\w.:-]+)'
      - 'Could not connect to (?P<master>\S+:7077)'
      - 'Unable to connect to server spark://'
      - 'Master endpoint \S+ was not a REST server'
      - 'Failed to connect to \S+:7077'
      - message: 'Connection to (?:master|\S+:7077) failed|Exception in connection from \S+:7077'
        confidence: medium
      - message: 'Association with remote system \S*sparkMaster|SubmitRestConnectionException'
        confidence: medium
    unless:
      - 'InvalidClassException'
    treatments: [check-master-url, align-cluster-versions]
    samples:
      match:
        - '25/03/02 04:00:21 WARN StandaloneAppClient$ClientEndpoint: Failed to connect to master spark-master:7077'
        - 'org.apache.spark.deploy.rest.SubmitRestConnectionException: Unable to connect to server'
      miss:
        - '25/03/02 04:00:01 INFO StandaloneAppClient$ClientEndpoint: Connecting to master spark://spark-master:7077...'

  - id: masters-given-up
    category: cluster-connectivity
    role: symptom
    confidence: high
    retry: may-help
    title: The driver gave up on the standalone master
    explanation: It is down, the port is blocked, or the URL is not the one that the master advertises. A different Spark version on the two sides looks the same. The warnings before this line say which.
    match:
      - 'All masters are unresponsive'
    treatments: [check-master-url, align-cluster-versions]
    samples:
      match:
        - '25/03/02 04:01:01 ERROR StandaloneSchedulerBackend: Application has been killed. Reason: All masters are unresponsive! Giving up.'
      miss:
        - |
          25/03/02 04:00:21 WARN StandaloneAppClient$ClientEndpoint: Failed to connect to master spark-master:7077
          java.io.InvalidClassException: org.apache.spark.rpc.RpcEndpointRef; local class incompatible: stream classdesc serialVersionUID = 41, local class serialVersionUID = 77
          25/03/02 04:01:01 ERROR StandaloneSchedulerBackend: Application has been killed. Reason: All masters are unresponsive! Giving up.

  - id: resource-manager-unreachable
    category: cluster-connectivity
    confidence: high
    retry: may-help
    title: YARN's ResourceManager[[ at {{address}}]] does not answer
    explanation: It is down or blocked. An address of 0.0.0.0 means that Spark did not find yarn-site.xml and is using the default.
    match:
      - 'Retrying connect to server: (?P<address>\S+:(?:803[0-3]|8050))\b'
      - 'Call From \S+ to (?P<address>\S+:(?:803[0-3]|8050)) failed'
      - 'while invoking ApplicationClientProtocolPBClientImpl\.\w+ over'
      - 'destination host is: "?[^"]*"?:803[02]\b.*(?:UnknownHost|ConnectException)'
      - message: 'Retrying connect to server: \S+:[xX*<]'
        confidence: medium
    unless:
      - 'GSS|Kerberos|AccessControlException|AuthorizationException|InvalidToken'
    treatments: [point-at-cluster-config, test-the-route]
    samples:
      match:
        - '25/03/02 04:00:03 INFO Client: Retrying connect to server: rm1.acme.internal/10.2.0.2:8032. Already tried 4 time(s); retry policy is RetryUpToMaximumCountWithFixedSleep(maxRetries=10, sleepTime=1000 MILLISECONDS)'
      miss:
        - '25/03/02 04:00:01 INFO DefaultNoHARMFailoverProxyProvider: Connecting to ResourceManager at rm1.acme.internal/10.2.0.2:8032'
        - 'org.apache.hadoop.security.authorize.AuthorizationException: User: livy is not allowed to impersonate etl, while invoking ApplicationClientProtocolPBClientImpl.getClusterMetrics over rm1'

  - id: driver-unreachable
    category: cluster-connectivity
    confidence: high
    retry: will-fail
    title: Executors cannot reach the driver[[ at {{address}}]]
    explanation: They connect back to the name and port that the driver advertises. From inside the cluster that name does not resolve, or the port is closed.
    match:
      - '(?:Failed to connect to|UnknownHostException:) (?P<address>\S+-driver-svc\S*)'
      - message: 'Failed to connect to (?P<address>[\w./:<>-]+)'
        frames: 'CoarseGrainedExecutorBackend\$\.(?:\$anonfun\$)?(?:run|main)|ApplicationMaster\.(?:runExecutorLauncher|waitForSparkDriver)|KubernetesExecutorBackend'
      - message: 'UnknownHostException: (?P<address>[\w.-]+)'
        frames: 'CoarseGrainedExecutorBackend\$\.(?:\$anonfun\$)?(?:run|main)|ApplicationMaster\.(?:runExecutorLauncher|waitForSparkDriver)|KubernetesExecutorBackend'
      - message: 'Connecting to (?P<address>\S+) (?:timed out|failed)'
        frames: 'CoarseGrainedExecutorBackend\$\.(?:\$anonfun\$)?(?:run|main)|ApplicationMaster\.(?:runExecutorLauncher|waitForSparkDriver)|KubernetesExecutorBackend'
      - message: 'Cannot receive any reply|Connection (?:refused|timed out)'
        frames: 'CoarseGrainedExecutorBackend\$\.(?:\$anonfun\$)?(?:run|main)|ApplicationMaster\.(?:runExecutorLauncher|waitForSparkDriver)|KubernetesExecutorBackend'
      - message: 'Failed to connect to driver(?: at (?P<address>[\w.:-]+\w))?'
        confidence: medium
      - message: 'Cannot register with driver'
        confidence: medium
      - message: 'Cannot find endpoint: spark://CoarseGrainedScheduler@(?P<address>\S+)'
        confidence: medium
      - message: 'Actor not found for: |Association with remote system \S*sparkDriver'
        confidence: medium
      - message: 'Futures? timed out after|RpcTimeoutException'
        frames: 'CoarseGrainedExecutorBackend\$\.(?:\$anonfun\$)?(?:run|main)'
        confidence: medium
      - message: 'Failed to connect to (?P<address>host\.docker\.internal\S*:\d{5})\b'
        confidence: medium
      - message: 'UnknownHostException: (?P<address>[\w.-]+)'
        frames: 'SparkHadoopUtil\.runAsSparkUser'
        confidence: medium
    # A driver that died answers nobody.
    effectOf: [driver-memory, native-crash]
    treatments: [reachable-driver, test-the-route]
    samples:
      match:
        - '25/03/02 04:00:31 ERROR ApplicationMaster: Failed to connect to driver at edge-7:41233, retrying ...'
        - 'java.io.IOException: Failed to connect to orders-7f3a-driver-svc.etl.svc:7078'
        - |
          java.net.UnknownHostException: notebook-5d7c
            at org.apache.spark.deploy.SparkHadoopUtil.runAsSparkUser(SparkHadoopUtil.scala:61)
      miss:
        - 'org.apache.spark.shuffle.FetchFailedException: Failed to connect to /10.2.0.14:7337'

  - id: own-host-name-unusable
    category: cluster-connectivity
    confidence: medium
    priority: 1
    retry: will-fail
    title: Spark cannot use this machine's host name
    explanation: The name does not resolve, or has a character such as an underscore that a Spark URL cannot hold.
    match:
      - 'Invalid Spark URL: spark://'
      - 'UnknownHostException: (?P<name>[\w.-]+): [\w.-]+: (?:Name or service|nodename nor|Temporary failure|unknown error|Name does not)'
      - message: 'UnknownHostException'
        frames: 'InetAddress\.getLocalHost|Utils\$\.findLocalInetAddress'
      - message: 'UnresolvedAddressException'
        frames: 'doBind|\.bind\('
      - 'Expected hostname (?:\(not IP\)|or IPv6 IP enclosed in \[\]) but got'
    treatments: [fix-host-name]
    samples:
      match:
        - 'org.apache.spark.SparkException: Invalid Spark URL: spark://HeartbeatReceiver@build_agent_4:40211'
        - 'java.lang.AssertionError: assertion failed: Expected hostname (not IP) but got fe80:0:0:0:1'
      miss:
        - '25/03/02 04:00:00 WARN Utils: Your hostname, laptop resolves to a loopback address: 127.0.1.1; using 192.168.1.9 instead (on interface wlan0)'

  - id: kubernetes-api-unreachable
    category: cluster-connectivity
    confidence: medium
    retry: may-help
    title: The Kubernetes API server could not be reached
    explanation: The master URL, DNS, a network policy or the server's certificate is in the way.
    match:
      - 'UnknownHostException: kubernetes\.default'
      - 'Failed to connect to kubernetes\.default'
      - message: 'UnknownHostException|ConnectException|SocketTimeoutException|SSLHandshakeException|PKIX path'
        chain: 'KubernetesClientException'
      - message: 'Connection (?:refused|reset)|Broken pipe|not verified|TimeoutException'
        chain: 'KubernetesClientException'
      - message: 'UnknownHostException|ConnectException|SocketTimeoutException'
        chain: 'External scheduler cannot be instantiated'
      - message: 'Operation: \[\w+\] +for kind: \[\w+\].* failed|External scheduler cannot be instantiated'
        confidence: low
      - 'Unable to connect to the server: (?:dial tcp|net/http|x509)|The connection to the server \S+ was refused'
      - 'KubernetesClientException: Failed to start websocket'
      - message: 'Connection (?:reset|refused)|connect timed out'
        chain: '^WatchConnectionManager: Exec Failure'
        confidence: medium
    unless:
      - '40[13] (?:Forbidden|Unauthorized)'
    treatments: [check-kubernetes-url, test-the-route]
    samples:
      match:
        - |
          io.fabric8.kubernetes.client.KubernetesClientException: Operation: [get]  for kind: [Pod]  with name: [orders-driver]  in namespace: [etl]  failed.
          Caused by: java.net.UnknownHostException: kubernetes.default.svc
        - 'Unable to connect to the server: dial tcp 10.2.0.1:443: i/o timeout'
        - |
          25/03/02 04:11:09 WARN WatchConnectionManager: Exec Failure
          java.net.SocketException: Connection reset
            at okio.Okio$2.read(Okio.java:140)
      miss:
        - 'io.fabric8.kubernetes.client.KubernetesClientException: pods is forbidden: User "system:serviceaccount:etl:default" cannot create resource "pods"'

  - id: spark-server-unreachable
    category: cluster-connectivity
    confidence: medium
    retry: may-help
    title: The client cannot reach the Spark server
    explanation: The Spark Connect, Thrift or Livy endpoint is down, still starting, or on another address or port.
    match:
      - 'StatusCode\.UNAVAILABLE'
      - 'failed to connect to all addresses'
      - '\[RETRIES_EXCEEDED\]'
      - 'Could not connect to any of \['
      - 'Could not open client transport with JDBC Uri'
      - 'TTransportException: Could not connect to \S+:1000\d'
      - 'HTTPConnectionPool\(host=''[^'']*'', port=8998\)'
      - 'Error sending http request and maximum retry encountered'
      - 'TSocket read 0 bytes'
      - 'Failed to connect to Spark Thrift'
      - 'Timed out waiting for context to start'
      - message: 'StatusRuntimeException: UNAVAILABLE'
        frames: 'spark\.sql\.connect'
      - message: 'DNS resolution failed for'
        chain: 'SparkConnect|:15002'
      - message: 'UnknownHostException: \S+-driver\b'
        frames: 'kyuubi|livy'
        confidence: medium
    unless:
      - 'GSS|[Pp]ermission denied|Error validating the login'
      - 'HoodieHiveSync'
    # A server that died, or never started, answers nobody.
    effectOf: [driver-memory, resources-unavailable, launch-config, dependency]
    treatments: [test-the-route]
    samples:
      match:
        - 'status = StatusCode.UNAVAILABLE details = "failed to connect to all addresses; last error: UNKNOWN: ipv4:127.0.0.1:15002: Connection refused"'
        - 'pyspark.errors.exceptions.connect.SparkConnectGrpcException: DNS resolution failed for spark:15002'
      miss:
        - 'status = StatusCode.RESOURCE_EXHAUSTED details = "Sent message larger than max (201326592 vs. 134217728)"'

  - id: wrong-protocol-on-port
    category: cluster-connectivity
    confidence: medium
    retry: will-fail
    title: Something that is not Spark RPC spoke on a Spark port
    explanation: A frame size this absurd is text read as a number. The master URL points at a web port, or a health probe or scanner is hitting the RPC port.
    match:
      - 'Too large frame: \d{13,}'
      - 'Frame length should be positive'
    treatments: [check-master-url]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: Too large frame: 5135603447297303916'
      miss:
        - 'java.lang.IllegalArgumentException: Too large frame: 3147483648'

  - id: spark-peer-unreachable
    category: cluster-connectivity
    role: symptom
    confidence: low
    priority: 1
    fallback: true
    retry: may-help
    title: One Spark process could not reach another[[ at {{address}}]]
    explanation: The other side is gone, or a firewall or name lookup is in the way.
    match:
      - 'Failed to connect to (?P<address>[\w.-]*/[\w.:<>-]+)'
      - 'Failed to send RPC'
      - 'AnnotatedConnectException'
      - 'AnnotatedNoRouteToHostException'
      - 'Could not find BlockManagerEndpoint'
      - 'RpcEndpointNotFoundException'
      - 'Unable to register with external shuffle server'
      - 'Failed to connect to external shuffle server'
      - 'Driver \S+ disassociated! Shutting down'
      - 'Connecting to \S*/\S+ (?:timed out|failed in the last)'
      - 'could not open socket'
      - 'Still have \d+ requests outstanding when connection from'
      - 'IOException: Connection from \S+ closed'
      - 'Can only call getServletHandlers on a running MetricsSystem'
      - 'because has not yet connected to master'
      - '(?i)(?:failed to|cannot|could not) connect to (?:the )?(?:tracker|driver|master|executor|worker)'
      - message: 'ConnectException|SocketTimeoutException|UnknownHostException|UnresolvedAddressException|NoRouteToHostException|Connection reset'
        frames: 'org\.apache\.spark\.(?:network|rpc)\.|(?i:lightgbm|xgboost|rabit)|zeppelin\.interpreter\.remote|livy\.rsc|sparklyr\.'
      - message: 'UnresolvedAddressException|UnknownHostException'
        frames: 'io\.netty\.(?:channel|resolver|bootstrap)\.'
      - message: 'UnknownHostException'
        chain: 'Exception thrown in awaitResult|Failed to connect to [\w.-]+:\d{5}\b'
      - 'Unable to reach the cluster manager|Failed to contact YARN for application|Sending \w+\(.*\) to AM was unsuccessful'
      - 'Expected SaslMessage, received something else|Stream ''/(?:jars|files|classes)/\S+'' was not found|akka\.remote\.\w+Exception'
      - 'UnknownHostException: spark-?(?:master|worker|driver)|netty\.channel\.ConnectTimeoutException: connection timed out: \S+:\d{5}\b'
      - message: 'Connection reset by peer|ClosedChannelException'
        chain: 'Exception thrown in awaitResult'
        frames: 'spark\.(?:rpc|network)\.|io\.netty\.'
      - message: 'Failed to connect to (?P<address>\S+)'
        frames: 'spark\.rpc\.netty\.'
      - 'Exception in connection from '
      - 'Error launching appattempt_\S+ Got exception: \S*(?:Connect|UnknownHost|NoRouteToHost)Exception'
    unless:
      - 'FetchFailed'
    wants: executor-log
    treatments: [test-the-route, read-executor-log, reachable-driver]
    samples:
      match:
        - 'java.io.IOException: Failed to connect to worker-3/10.2.0.14:40211'
        - 'java.net.UnknownHostException: spark-master'
        - 'org.apache.spark.SparkException: Unable to reach the cluster manager to request more executors!'
        - |
          java.io.IOException: Failed to connect to edge-7:41233
            at org.apache.spark.rpc.netty.NettyRpcEnv.createClient(NettyRpcEnv.scala:204)
        - |
          25/03/02 04:11:09 WARN TransportChannelHandler: Exception in connection from node3/10.2.0.3:40112
          java.io.IOException: Connection reset by peer
        - '25/03/02 04:11:09 INFO AMLauncher: Error launching appattempt_1710000000000_0042_000001. Got exception: java.net.ConnectException: Connection refused'
      miss:
        - 'org.apache.spark.shuffle.FetchFailedException: Failed to connect to /10.2.0.14:7337'

  - id: executors-exit-at-start
    category: cluster-connectivity
    confidence: medium
    retry: will-fail
    title: Executors start and exit at once
    explanation: The master keeps launching new ones. Usually they cannot connect back to the driver; a wrong Java path or JVM option on the workers does the same.
    match:
      - 'Executor updated: \S+ is now EXITED \(Command exited with code 1\)'
      - 'Executor \S+ finished with state EXITED message Command exited with code 1\b'
    wants: executor-log
    treatments: [reachable-driver, read-executor-log]
    samples:
      match:
        - '25/03/02 04:00:09 INFO StandaloneAppClient$ClientEndpoint: Executor updated: app-20250302040000-0007/5 is now EXITED (Command exited with code 1)'
      miss:
        - '25/03/02 04:00:09 INFO StandaloneAppClient$ClientEndpoint: Executor updated: app-20250302040000-0007/5 is now RUNNING'

  - id: training-workers-cannot-connect
    category: cluster-connectivity
    confidence: medium
    retry: may-help
    title: The training workers could not connect to each other
    explanation: LightGBM, XGBoost and PyTorch open their own sockets between tasks. A port is blocked or taken, or one worker died first and the rest lost it.
    match:
      - 'Network init call failed in LightGBM'
      - 'Binding port \d+ failed'
      - 'Socket (?:recv|send) error, .*code: \d+'
      - 'Tracker .*(?:failed to start|[Ff]ailed to connect)'
      - 'FAULT: Failed to start tracker'
      - 'Rabit(?:Tracker)? .*(?:connect|returns with exit code -?[1-9])'
      - 'Gloo connectFullMesh failed'
      - 'NCCL (?:error|WARN).*(?:[Cc]onnect|unhandled system error)'
      - 'H2O node .* not responding'
      - 'Cloud size \d+ under \d+'
      - 'H2O (?:cluster|node) .* is not reachable'
    wants: executor-log
    treatments: [read-executor-log, test-the-route]
    samples:
      match:
        - 'java.lang.Exception: Network init call failed in LightGBM with error: Binding port 12400 failed'
      miss:
        - 'java.io.IOException: Failed to connect to worker-3/10.2.0.14:40211'
        - '25/03/02 04:11:09 INFO XGBoostSpark: Rabit returns with exit code 0'

treatments:
  - id: bind-all-addresses
    kind: relief
    title: Listen on every address
    detail: Keep spark.driver.host at a name that executors can reach. On a laptop, SPARK_LOCAL_IP=127.0.0.1 is enough.
    settings:
      spark.driver.bindAddress: '0.0.0.0'
    risk: The driver's ports are open on every network of the machine.
    verify: The log says "Successfully started service 'sparkDriver'".

  - id: fix-host-name
    kind: fix
    title: Give the machine a name that resolves to itself
    detail: Add the name to /etc/hosts. For a run on one machine, this is enough.
    code:
      shell: export SPARK_LOCAL_HOSTNAME=localhost SPARK_LOCAL_IP=127.0.0.1
    risk: Executors on other machines cannot reach a driver on localhost.
    verify: The SparkContext starts.

  - id: more-port-retries
    kind: relief
    title: Try more ports
    detail: Or stop the sessions that were left running.
    settings:
      spark.port.maxRetries: 100
    risk: A firewall has to allow the wider range.
    verify: The service starts, and the log names its port.

  - id: check-master-url
    kind: fix
    title: Use the exact URL that the master advertises
    detail: It is at the top of the master's web page, such as spark://host:7077. Port 8080 is the web page, not the master. Check that the master runs and listens on an address other than loopback.
    risk: A master that listens beyond loopback accepts jobs from anyone who can reach it.
    verify: The master's page lists the application.

  - id: point-at-cluster-config
    kind: fix
    title: Point Spark at the cluster's own configuration
    detail: The folder needs the cluster's core-site.xml, hdfs-site.xml and yarn-site.xml.
    code:
      shell: export HADOOP_CONF_DIR=/etc/hadoop/conf
    verify: The log shows the real address of the ResourceManager or NameNode.

  - id: reachable-driver
    kind: fix
    title: Advertise a driver address that executors can reach
    detail: Set spark.driver.host to the driver's routable IP (a headless service on Kubernetes) and spark.driver.bindAddress to 0.0.0.0. Behind a firewall, fix and open spark.driver.port and spark.blockManager.port. Cluster mode avoids all this.
    risk: Fixed ports clash when several drivers share a machine.
    verify: The driver logs "Registered executor".

  - id: test-the-route
    kind: check
    title: Test the connection from the machine that failed
    detail: Use the host and port in the message. "Refused" means that nothing listens there, a timeout means a firewall or route, and an unknown host means DNS. In a container, localhost is the container itself.
    code:
      shell: getent hosts HOST; nc -vz HOST PORT
    risk: It changes nothing, but needs a shell on that machine.
    verify: The port answers from the driver and from a worker.

  - id: check-kubernetes-url
    kind: fix
    title: Check the API server's URL and certificate
    detail: --master is k8s:// followed by the URL that kubectl cluster-info prints. From the driver pod, kubernetes.default.svc must resolve, and a service mesh's sidecar must be ready first.
    verify: The driver creates executor pods.
