failures:
  - id: storage-throttled
    category: external-system
    confidence: high
    retry: may-help
    title: Cloud storage is throttling the job
    explanation: Too many requests are hitting one prefix or account at once, usually from many tasks with small files.
    match:
      - '(?P<s3>Please reduce your request rate)'
      - '(?P<s3>Error Code: (?:503 )?Slow ?Down)'
      - '(?P<s3>S3Exception: Slow Down)'
      - '(?P<s3>AWSServiceThrottledException)'
      - '(?:Ingress|Egress|Operations per second) is over the account limit'
      - 'ServerBusy'
      - 'The server is (?:currently )?busy'
      - 'rateLimitExceeded'
      - 'exceeded the rate limit for'
    treatments: [retry-s3a-longer, retry-emrfs-longer, fewer-storage-requests]
    samples:
      match:
        - 'com.amazonaws.services.s3.model.AmazonS3Exception: Please reduce your request rate. (Service: Amazon S3; Status Code: 503; Error Code: SlowDown)'
      miss:
        - 'com.amazonaws.services.s3.model.AmazonS3Exception: Access Denied (Service: Amazon S3; Status Code: 403; Error Code: AccessDenied)'

  - id: connection-pool-exhausted
    category: external-system
    confidence: high
    retry: may-help
    title: The storage client ran out of connections
    explanation: More streams are open at once than its pool holds, or some are never closed.
    match:
      - 'Timeout waiting for connection from pool'
      - 'ConnectionPoolTimeoutException'
      - 'Acquire operation took longer than the configured maximum time'
    treatments: [larger-s3-pool, fewer-executor-cores]
    samples:
      match:
        - 'com.amazonaws.SdkClientException: Unable to execute HTTP request: Timeout waiting for connection from pool'
      miss:
        - 'org.apache.spark.rpc.RpcTimeoutException: Futures timed out after [120 seconds].'

  - id: s3-wrong-endpoint
    category: external-system
    confidence: medium
    retry: will-fail
    title: S3 refused the request as sent to the wrong place
    explanation: The bucket is in another region than the client assumes, or the endpoint or its addressing style is wrong.
    match:
      - 'PermanentRedirect'
      - 'AuthorizationHeaderMalformed'
      - 'The authorization header is malformed'
      - 'must be addressed using the specified endpoint'
      - 'The bucket is in this region'
      - 'AWSRedirectException'
      - 'IllegalLocationConstraintException'
      - 'S3Exception: Moved Permanently'
      # S3 gives no reason with a HEAD request's 400, and an expired token reads the same.
      - message: 'S3Exception: Bad Request|AWSBadRequestException'
        confidence: low
      - 'authorization mechanism you have provided is not supported'
      - 'Failed to parse XML document with handler class \S*\.s3\.'
    treatments: [check-s3-endpoint]
    samples:
      match:
        - "com.amazonaws.services.s3.model.AmazonS3Exception: The authorization header is malformed; the region 'us-east-1' is wrong; expecting 'eu-west-1' (Service: Amazon S3; Status Code: 400)"
        - |
          com.amazonaws.SdkClientException: Failed to parse XML document with handler class com.amazonaws.services.s3.model.transform.XmlResponsesSaxParser$ListObjectsV2Handler
          Caused by: org.xml.sax.SAXParseException; lineNumber: 1; columnNumber: 3; The markup must be well-formed.
      miss:
        - 'com.amazonaws.services.s3.model.AmazonS3Exception: Access Denied (Service: Amazon S3; Status Code: 403; Error Code: AccessDenied)'

  - id: object-archived
    category: external-system
    confidence: high
    retry: will-fail
    title: An object is in an archive tier, where it cannot be read
    explanation: A lifecycle rule moved it. It is still listed, so Spark tries to open it.
    match:
      - 'InvalidObjectState'
      - 'not permitted on an archived blob'
    treatments: [restore-archived-objects]
    samples:
      match:
        - 'com.amazonaws.services.s3.model.AmazonS3Exception: The operation is not valid for the object''s storage class (Service: Amazon S3; Status Code: 403; Error Code: InvalidObjectState)'
      miss:
        - 'com.amazonaws.services.s3.model.AmazonS3Exception: Access Denied (Service: Amazon S3; Status Code: 403; Error Code: AccessDenied)'

  - id: storage-unreachable
    category: external-system
    confidence: medium
    retry: may-help
    title: A request to cloud storage failed on the way
    explanation: The endpoint could not be reached, dropped the connection or had an error of its own. If every request fails, look at the endpoint, proxy and route.
    match:
      - 'Unable to execute HTTP request'
      - 'We encountered an internal error\. Please try again'
      - 'Premature end of Content-Length delimited message body'
      - '(?:S3Exception|StorageException|GoogleJsonResponseException).*(?:Status Code: 50\d|50\d (?:Service Unavailable|Internal Server Error|Backend Error))'
      - 'AWSStatus500Exception'
      - 'ApiCall(?:Attempt)?TimeoutException'
      - 'Your socket connection to the server was not read from or written to'
      - 'OperationTimedOut'
      - 'Operation could not be completed within the specified time'
      - 'Connection pool shut down'
      - message: 'Data read has a different length than the expected'
        confidence: low
      - message: 'Unable to verify integrity of data (?:download|upload)'
        confidence: low
      - message: 'Remote host (?:closed connection|terminated the handshake)|target server failed to respond'
        confidence: low
      - message: 'Multi-?[Pp]art upload .*(?:failed|[Ee]rror)'
        confidence: low
    unless:
      - 'Timeout waiting for connection from pool'
      - 'Unable to load (?:AWS )?credentials|No AWS Credentials'
    treatments: [test-the-route, fewer-storage-requests]
    samples:
      match:
        - 'com.amazonaws.SdkClientException: Unable to execute HTTP request: Connect to minio:9000 [minio/10.2.0.30] failed: Connection refused'
      miss:
        - 'com.amazonaws.SdkClientException: Unable to execute HTTP request: Timeout waiting for connection from pool'

  - id: hdfs-unavailable
    category: external-system
    confidence: medium
    retry: may-help
    title: HDFS is not serving requests
    explanation: The NameNode is down, in safe mode or on standby, or the DataNodes cannot be reached from this machine.
    match:
      - 'Operation category \w+ is not supported in state standby'
      - '(?:Call From \S+ to|Retrying connect to server:) \S+:(?:8020|9000|9820|54310)\b'
      - 'There are 0 datanode\(s\) running'
      - 'datanode\(s\) running and [1-9]\d* node\(s\) are excluded'
      - 'All datanodes .* are bad'
      - 'Failed to replace a bad datanode'
      - 'Unable to close file because the last block'
      - 'Unable to create new block'
      - 'Could not get block locations'
      - 'NotReplicatedYetException'
      - 'RPC response exceeds maximum data length'
      - message: 'Name node is in safe mode|SafeModeException'
        confidence: high
      - message: 'while invoking ClientNamenodeProtocolTranslatorPB'
        confidence: low
      - message: 'Slow ReadProcessor read fields|Slow waitForAckedSeqno'
        confidence: low
      - message: 'with firstBadLink as|Premature EOF: no length prefix|Bad response \w+ for \S+ from datanode|ReplicaNotFoundException'
        confidence: low
      - message: 'ipc\.(?:Standby|Retriable)Exception|CallQueueOverflowException|NameNode still not started'
        confidence: low
      - message: 'Call From \S+ to \S+ failed'
        frames: 'ClientNamenodeProtocol'
    treatments: [check-hdfs, test-the-route]
    samples:
      match:
        - 'org.apache.hadoop.hdfs.server.namenode.SafeModeException: Cannot create directory /user/etl/.sparkStaging. Name node is in safe mode.'
        - 'java.io.IOException: Bad connect ack with firstBadLink as 10.2.0.3:9866'
        - |
          java.net.ConnectException: Call From edge/10.0.0.2 to nn1:4711 failed on connection exception
            at org.apache.hadoop.hdfs.protocolPB.ClientNamenodeProtocolTranslatorPB.getFileInfo(ClientNamenodeProtocolTranslatorPB.java:820)
      miss:
        - 'org.apache.hadoop.security.AccessControlException: Permission denied: user=dana, access=WRITE, inode="/user":hdfs:hdfs:drwxr-xr-x'

  - id: hdfs-block-missing
    category: external-system
    confidence: medium
    priority: 1
    retry: may-help
    title: No DataNode could serve a block[[ of {{path}}]]
    explanation: Its replicas are lost or on nodes that are down, or this machine cannot reach the DataNodes.
    match:
      - 'Could not obtain block: \S+ file=(?P<path>\S+)'
      - 'BlockMissingException'
      - 'No live nodes contain (?:current )?block'
    treatments: [check-hdfs]
    samples:
      match:
        - 'org.apache.hadoop.hdfs.BlockMissingException: Could not obtain block: BP-1-10.2.0.2-1:blk_1073741901_1077 file=/lake/orders/part-0007'
      miss:
        - 'java.io.FileNotFoundException: File does not exist: /lake/orders/part-0007'

  - id: hdfs-file-left-open
    category: external-system
    confidence: medium
    priority: 1
    retry: will-fail
    title: An HDFS file was left open by its writer
    explanation: The writer died or HDFS restarted before the file was closed, so its last block has no settled length.
    match:
      - 'Cannot obtain block length for LocatedBlock'
    treatments: [recover-hdfs-lease, check-hdfs]
    samples:
      match:
        - 'java.io.IOException: Cannot obtain block length for LocatedBlock{BP-1-10.2.0.2-1:blk_1073741901_1077; getBlockSize()=12; corrupt=false}'
      miss:
        - 'org.apache.hadoop.hdfs.BlockMissingException: Could not obtain block: BP-1-10.2.0.2-1:blk_1073741901_1077 file=/lake/orders/part-0007'

treatments:
  - id: larger-s3-pool
    kind: relief
    title: Enlarge the connection pool
    detail: On EMR the setting is fs.s3.maxConnections, and for Iceberg's S3FileIO http-client.apache.max-connections. Close any stream that your own code opens.
    settings:
      spark.hadoop.fs.s3a.connection.maximum: 1000
    risk: A leak will use up the larger pool too.
    verify: No task waits for a connection.

  - id: check-hdfs
    kind: check
    title: Check the health of HDFS
    detail: Look for safe mode, dead DataNodes and missing blocks. With two NameNodes, use the name service in paths and not one host.
    code:
      shell: hdfs dfsadmin -safemode get; hdfs dfsadmin -report | head -20; hdfs fsck {{path|/}} | tail -25
    risk: Do not force HDFS out of safe mode before you know why it went in.
    verify: fsck reports HEALTHY, and the path can be read.

  - id: retry-s3a-longer
    kind: relief
    title: Retry throttled requests for longer
    settings:
      spark.hadoop.fs.s3a.retry.throttle.limit: 50
      spark.hadoop.fs.s3a.retry.limit: 20
    risk: The job is slower while the throttling lasts.
    verify: No task fails with a 503.
    only: { values: [s3], exceptPlatforms: [emr, glue] }

  - id: retry-emrfs-longer
    kind: relief
    title: Retry throttled requests for longer
    settings:
      spark.hadoop.fs.s3.maxRetries: 50
    risk: The job is slower while the throttling lasts.
    verify: No task fails with a 503.
    only: { values: [s3], platforms: [emr, glue] }

  - id: fewer-storage-requests
    kind: fix
    title: Make fewer requests at once
    detail: Write fewer, larger files, compact small inputs, and run fewer tasks against one prefix. Check what else uses the same bucket at that hour.
    risk: Fewer tasks at once make the stage take longer.
    verify: No task fails with a 503 or 429.

  - id: recover-hdfs-lease
    kind: fix
    title: Find the open file and have HDFS close it
    code:
      shell: |
        hdfs fsck INPUT_FOLDER -files -openforwrite | grep OPENFORWRITE
        hdfs debug recoverLease -path FILE -retries 3
    risk: A writer that is still alive loses the file.
    verify: fsck lists no open file, and the read passes.

  - id: restore-archived-objects
    kind: fix
    title: Filter out the archived partitions, or restore their objects
    detail: Filter on a partition column, so that the old folders are never opened.
    risk: A restore takes minutes to hours, and is charged for.
    verify: The read finishes.
