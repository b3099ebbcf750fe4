failures:
  - id: service-throttled
    category: external-system
    confidence: medium
    retry: helps
    title: A service is throttling the job
    explanation: The tasks together send more requests than its rate limit or provisioned capacity allows.
    match:
      - 'ThrottlingException'
      - 'Rate exceeded'
      - 'ProvisionedThroughputExceededException'
      - 'RequestLimitExceeded'
      - 'Too ?Many ?Requests'
      - '(?i)(?:status|response|error) ?code"?:? ?=? ?429\b'
      - 'Request rate is large'
      - 'RequestRateTooLarge'
      - 'es_rejected_execution_exception'
      - 'RESOURCE_EXHAUSTED: .*[Qq]uota'
      - 'Quota exceeded:'
      - 'REQUEST_LIMIT_EXCEEDED'
      - 'RegionTooBusyException'
      - 'is being throttled'
      - 'Exceeded rate limits:'
      - 'Receiver limit|Exceeded the maximum number of allowed receivers'
      - 'RateLimit(?:Exceeded)?(?:Error|Exception)\b'
      - message: '\b503 Slow Down'
        confidence: low
    unless:
      - 'TooManyRequestsForCapacity'
      - 'active runs'
    treatments: [fewer-connections]
    samples:
      match:
        - 'com.amazonaws.services.glue.model.AWSGlueException: Rate exceeded (Service: AWSGlue; Status Code: 400; Error Code: ThrottlingException)'
        - 'openai.RateLimitError: Rate limit reached for requests'
      miss:
        - '25/03/02 04:00:00 INFO PIDRateEstimator: Created PIDRateEstimator with min rate = 100.0'

  - id: metastore-unavailable
    category: external-system
    confidence: medium
    retry: may-help
    title: The Hive metastore does not answer
    explanation: The service or its database is down, overloaded or at another address than hive.metastore.uris says.
    match:
      - 'Could not connect to meta ?store using any of the URIs'
      - 'Failed to connect to the MetaStore Server'
      - 'MetaStoreClient lost connection'
      - 'Failed to connect to Hive Metastore'
      - 'Unable to open a test connection to the given database'
      - 'MetaException\(message:Got exception: \S*TTransportException'
      - message: 'TTransportException|SocketTimeoutException'
        frames: 'ThriftHiveMetastore'
      - message: 'Unable to instantiate org\.apache\.hadoop\.hive\.(?:ql\.metadata\.Session|metastore\.)HiveMetaStoreClient'
        confidence: low
      - message: 'MetaException|Error while instantiating ''org\.apache\.spark\.sql\.hive'
        confidence: low
    unless:
      - 'Another instance of Derby'
    treatments: [check-metastore, test-the-route]
    samples:
      match:
        - 'MetaException(message:Could not connect to meta store using any of the URIs provided. Most recent failure: org.apache.thrift.transport.TTransportException: java.net.ConnectException: Connection refused)'
        - 'org.apache.spark.sql.AnalysisException: java.lang.RuntimeException: Unable to instantiate org.apache.hadoop.hive.ql.metadata.SessionHiveMetaStoreClient;'
      miss:
        - '25/03/02 04:00:01 INFO metastore: Connected to metastore.'

  - id: metastore-schema-missing
    category: external-system
    confidence: medium
    priority: 1
    retry: will-fail
    title: The metastore's database lacks Hive's tables
    explanation: Its schema was never created, or hive-site.xml points at an empty database.
    match:
      - 'Required table missing : '
      - 'Version information not found in metastore'
    treatments: [create-metastore-schema]
    samples:
      match:
        - 'MetaException(message:Version information not found in metastore. )'
      miss:
        - '25/03/02 04:00:21 WARN ObjectStore: Version information not found in metastore. hive.metastore.schema.verification is not enabled so recording the schema version 2.3.0'

  - id: database-unreachable
    category: external-system
    confidence: high
    retry: may-help
    title: The database could not be reached, or dropped the connection
    explanation: 'If it fails at once, the host, port or firewall is wrong for the machine that tried: every executor connects by itself. If it fails midway, a timeout or restart cut it off.'
    match:
      - 'Communications link failure'
      - 'The connection attempt failed'
      - 'Connection to \S+ refused\. Check that the hostname'
      - 'The TCP/IP connection to the host .* has failed'
      - 'The Network Adapter could not establish the connection'
      - 'ORA-(?:12170|12514|12505|12541|03113|17002|17008|12154)'
      - 'An I/O error occurred while sending to the backend'
      - 'terminating connection due to'
      - 'SQLServerException: (?:Connection reset|The connection is closed|Read timed out|Connection timed out)'
      - 'SQL(?:Recoverable|NonTransientConnection|TransientConnection)Exception'
      - 'JDBC driver encountered communication error'
      - 'Could not create connection to database server'
      - 'Error setting/closing connection'
      - 'No more data to read from socket'
      - 'the database system is (?:starting up|shutting down|in recovery)'
    unless:
      - 'Access denied for user|password authentication failed|Login failed|[Tt]oo many connections'
      - 'Public Key Retrieval|The login failed'
    treatments: [test-the-route, shorter-database-reads]
    samples:
      match:
        - 'com.mysql.cj.jdbc.exceptions.CommunicationsException: Communications link failure'
      miss:
        - 'java.sql.SQLException: No suitable driver'

  - id: database-unknown
    category: external-system
    confidence: high
    priority: 1
    retry: will-fail
    title: The server has no database {{database|of that name}}
    explanation: The server answered, so the host is right. The name in the JDBC URL is wrong, or the database was not created there.
    match:
      - 'FATAL: database "(?P<database>[^"]+)" does not exist'
      - 'SQL\w*Exception: (?:Unknown database|Database) ''(?P<database>[^'']+)''(?: not found|$)'
      - 'Cannot open database "(?P<database>[^"]+)"'
    unless:
      - 'HiveSQLException|KyuubiSQLException|The login failed|metastore_db'
    treatments: [check-jdbc-url]
    samples:
      match:
        - 'org.postgresql.util.PSQLException: FATAL: database "shop" does not exist'
        - |
          java.sql.SQLException: Database '/data/shop' not found.
          Caused by: ERROR XJ004: Database '/data/shop' not found.
        - 'java.sql.SQLSyntaxErrorException: Unknown database ''shop'''
      miss:
        - 'org.apache.spark.sql.catalyst.analysis.NoSuchDatabaseException: Database ''shop'' not found'

  - id: database-overloaded
    category: external-system
    confidence: high
    retry: may-help
    title: The database is refusing or cancelling the job's work
    explanation: Each Spark task opens its own connection and query, and together they passed a limit on connections, time or space there.
    match:
      - '(?i)too many (?:connections|clients already)'
      - 'remaining connection slots are reserved'
      - 'max_user_connections'
      - 'ORA-(?:00018|00020|12516|12519|01555|01652|04036)'
      - 'canceling statement due to (?:statement timeout|conflict with recovery)'
      - 'Connection is not available, request timed out'
      - 'The transaction log for database .* is full'
      - 'Statement reached its statement or warehouse timeout'
      - 'maximum statement execution time exceeded'
      - 'The query has timed out'
      - 'Resources exceeded during query execution'
      - message: 'No space left on device|(?i:\bdisk (?:is )?full\b)'
        chain: 'PSQLException|SQLServerException|amazon\.support\.exceptions'
        confidence: medium
      - message: 'canceling statement due to user request'
        confidence: medium
    treatments: [fewer-connections, shorter-database-reads]
    samples:
      match:
        - 'org.postgresql.util.PSQLException: FATAL: sorry, too many clients already'
        - 'org.postgresql.util.PSQLException: ERROR: could not extend file "base/16401/8821": No space left on device'
        - 'org.postgresql.util.PSQLException: ERROR: canceling statement due to user request'
      miss:
        - 'org.postgresql.util.PSQLException: FATAL: password authentication failed for user "etl"'

  - id: kafka-unreachable
    category: external-system
    confidence: medium
    retry: may-help
    title: Kafka's brokers do not answer
    explanation: They are down or blocked, they advertise an address that this machine cannot reach, or the client's security protocol is not the listener's.
    match:
      - 'Broker may not be available'
      - 'Node may not be available'
      - 'Bootstrap broker \S+ .*disconnected'
      - 'No resolvable bootstrap urls'
      - 'Timed out waiting (?:for a node assignment|to send the call)'
      - 'Timeout expired while fetching topic metadata'
      - 'Failed to update metadata after'
      - 'Timeout of \d+ ?ms expired before the (?:position|last committed offset) for partition'
      - 'Expiring \d+ record\(s\) for'
      - 'Cannot fetch record for offset \d+ in \d+ milliseconds'
      - 'Error connecting to node \S+ \(id'
      - 'NotLeader(?:ForPartition|OrFollower)Exception'
      - 'NotEnoughReplicas'
      - 'NoBrokersAvailable'
      - "Couldn't find leaders? (?:offsets )?for"
      - 'kafka\.common\.errors\.(?:Timeout|Network|Disconnect)Exception'
      - 'Failed to get offsets by times'
      - 'Failed to get records for .* after polling for'
      - message: 'ClosedChannelException|EOFException'
        frames: 'streaming\.kafka\.Kafka(?:Utils|Cluster)'
    unless:
      - 'not present in metadata'
    treatments: [check-kafka-listeners, test-the-route]
    samples:
      match:
        - 'org.apache.kafka.common.errors.TimeoutException: Timed out waiting for a node assignment. Call: describeTopics'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Failed to find data source: kafka.'

  - id: kafka-topic-missing
    category: external-system
    confidence: medium
    retry: may-help
    title: 'Kafka has no such topic[[: {{topic}}]]'
    explanation: The name is wrong, the topic is on another cluster, or the brokers could not be asked about it.
    match:
      - 'Topic (?P<topic>\S+) not present in metadata'
      - 'UnknownTopicOrPartitionException'
      - 'UNKNOWN_TOPIC_OR_PARTITION'
      - 'LEADER_NOT_AVAILABLE'
      - 'Error getting partition metadata for ''(?P<topic>[^'']+)'''
    treatments: [create-kafka-topic, check-kafka-listeners]
    samples:
      match:
        - 'org.apache.kafka.common.errors.TimeoutException: Topic orders not present in metadata after 60000 ms.'
      miss:
        - 'org.apache.kafka.common.errors.TopicAuthorizationException: Not authorized to access topics: [orders]'

  - id: datastore-unavailable
    category: external-system
    confidence: medium
    retry: may-help
    title: A data store is unreachable or not keeping up
    explanation: Its nodes did not answer in time. They are down, overloaded by the job, or advertise addresses that the executors cannot reach.
    match:
      - 'Failed to open native connection to Cassandra'
      - 'NoHostAvailableException'
      - 'AllNodesFailedException'
      - 'NoNodeAvailableException'
      - 'Cassandra (?:timeout|failure) during'
      - 'Not enough replicas available'
      - 'DriverTimeoutException'
      - 'Failed to write statements to'
      - 'MongoTimeoutException'
      - 'MongoSocket\w*Exception'
      - 'MongoCursorNotFoundException'
      - 'EsHadoopNoNodesLeftException'
      - 'Cannot detect ES version'
      - 'Could not write all entries'
      - 'hbase\.client\.RetriesExhausted'
      - 'NoServerForRegionException'
      - 'KeeperErrorCode = ConnectionLoss'
      - 'JedisConnectionException'
      - 'RedisConnectionException'
      - 'neo4j\.driver\.exceptions\.ServiceUnavailableException'
      - 'iceberg\.exceptions\.Service(?:Failure|Unavailable)Exception'
      - 'RESTException: Error occurred while processing'
      - 'RST_STREAM closed stream'
      - 'Received Rst Stream'
      - 'UNAVAILABLE: (?:io exception|The service is currently unavailable)'
      - 'session expired at'
      - 'ClusterBlockException'
      - 'circuit_breaking_exception'
      - 'Too many parts \(\d+'
      - 'ScannerTimeoutException'
      - 'OutOfOrderScannerNextException'
      - 'CallTimeoutException'
      - 'NotServingRegionException'
      - 'Commit cannot be completed since the group has already rebalanced'
      - message: 'ms while waiting for a server that matches'
        confidence: medium
    unless:
      - 'Authentication|Unauthorized|40[13] '
    treatments: [test-the-route, fewer-connections]
    samples:
      match:
        - 'com.mongodb.MongoTimeoutException: Timed out after 30000 ms while waiting to connect.'
      miss:
        - 'com.mongodb.MongoSecurityException: Exception authenticating MongoCredential'

  - id: tls-failed
    category: external-system
    confidence: medium
    retry: will-fail
    title: A TLS connection could not be set up
    explanation: The JVM does not trust the server's certificate, the name on it differs, or one side is not speaking TLS.
    match:
      - 'PKIX path (?:building|validation) failed'
      - 'unable to find valid certification path'
      - 'SSLHandshakeException'
      - 'SSLPeerUnverifiedException'
      - 'CERTIFICATE_VERIFY_FAILED'
      - 'No subject alternative (?:DNS )?names?'
      - "doesn't match any of the subject alternative names"
      - 'Unsupported or unrecognized SSL message'
      - 'trustAnchors parameter must be non-empty'
      - 'could not establish a secure connection to SQL Server'
      - 'NotSslRecordException|SSLInitializationException|OpenSslHandshakeException'
      - 'SslAuthenticationException'
    unless:
      - 'KubernetesClientException'
    treatments: [trust-certificate]
    samples:
      match:
        - 'javax.net.ssl.SSLHandshakeException: PKIX path building failed: sun.security.provider.certpath.SunCertPathBuilderException: unable to find valid certification path to requested target'
        - 'io.netty.handler.ssl.NotSslRecordException: not an SSL/TLS record: 485454502f312e31'
        - 'org.apache.kafka.common.errors.SslAuthenticationException: SSL handshake failed'
      miss:
        - 'java.net.ConnectException: Connection refused'

  - id: service-unreachable
    category: external-system
    confidence: low
    retry: may-help
    tentative: true
    title: A service that the job calls did not answer[[ ({{address}})]]
    explanation: The frames under the error show which client made the call. The name did not resolve, nothing listens there, or the connection was cut.
    match:
      - 'UnknownHostException: (?P<address>[\w.-]+)'
      - 'ConnectException'
      - 'SocketTimeoutException'
      - 'NoRouteToHostException'
      - 'SocketException'
      - 'ConnectTimeoutException'
      - 'NoHttpResponseException'
      - 'UnresolvedAddressException'
      - 'requests\.exceptions\.\w+'
      - 'Max retries exceeded with url'
      - 'urllib\.error\.\w+'
      - 'EndpointConnectionError'
      - 'socket\.gaierror'
      - '(?i)(?:status|response) ?code:? ?=? ?50[0234]\b'
      - '50[234] (?:Bad Gateway|Service Unavailable|Gateway Time)'
      - 'unexpected end of stream on '
      - message: 'Broken pipe|Pipe (?:broken|closed)|TimeoutException|Connection reset'
        frames: 'hadoop\.hdfs\.|com\.google\.cloud\.|com\.amazonaws\.|awssdk\.|eventhubs\.|com\.azure\.|org\.apache\.(?:kafka|http|thrift)\.|com\.datastax\.|com\.mongodb\.|redis\.'
      - 'SSLException: (?:Read timed out|Connection reset|Broken pipe|Socket closed)'
      - 'hadoop\.fs\.FSError'
      - 'Transport endpoint is not connected|Stale file handle|Input/output error'
      - '(?i)\bservice is (?:currently |temporarily )?unavailable|Operation failed: "[^"]*", 5\d\d'
      - '(?i)\bis (?:not reachable|unreachable)\b|Network is unreachable'
      - 'End of File Exception between local host|Unable to tunnel through proxy'
      - 'Remote end closed connection without response|Failed to establish a new connection'
      - '(?:ConnectionClosed|TruncatedChunk|ClientProtocol|TunnelRefused|StreamReset|PrematureChannelClosure|AWSNoResponse|HoodieRemote)Exception'
      - '(?i)\b(?:http status|http error|with status):? (?:code )?50[0234]\b|\blost connection to \w+ server'
    unless:
      - 'Accept timed out'
    treatments: [test-the-route]
    samples:
      match:
        - 'java.net.UnknownHostException: rates.acme.internal'
        - 'org.apache.http.ConnectionClosedException: Premature end of chunk coded message body'
      miss:
        - 'java.io.IOException: Failed to connect to worker-3/10.2.0.14:40211'

  - id: service-error
    category: external-system
    confidence: low
    fallback: true
    retry: may-help
    tentative: true
    title: 'An outside system returned an error: {{message}}'
    explanation: The exception comes from the client of a database, queue or storage service. Its message is that system's own.
    match:
      - 'java\.sql\.\w*(?:SQL|BatchUpdate)\w*Exception'
      - 'PSQLException'
      - 'SQLServerException'
      - 'SnowflakeSQL\w*Exception'
      - 'ORA-\d{5}'
      - 'com\.amazonaws\.[\w.]+Exception'
      - 'awssdk\.[\w.]+Exception'
      - 'AWS\w+IOException'
      - 'AbfsRestOperationException'
      - '(?:azure|cloud)\.storage\.StorageException'
      - 'GoogleJsonResponseException'
      - 'BigQuery\w*Exception'
      - 'org\.apache\.kafka\.[\w.]+Exception'
      - 'com\.mongodb\.\w+Exception'
      - 'com\.datastax\.[\w.]+Exception'
      - 'EsHadoop\w+'
      - 'hadoop\.hbase\.[\w.]+Exception'
      - 'hadoop\.ipc\.RemoteException'
      - 'TTransportException'
      - 'botocore\.\w+\.\w+'
      - 'psycopg2?\.[\w.]*Error'
      - 'ClickHouse\w*Exception'
      - 'RestClientException'
      - 'RESTException'
      - 'StatusRuntimeException'
      - 'CosmosException'
      - 'DorisException|StreamLoadException'
      - '(?i)\b(?:connection (?:refused|reset|closed|timed out|failed|error)|(?:failed|unable) to connect|(?:could not|cannot|can''t|couldn''t) connect|service unavailable|internal server error|temporarily unavailable)\b'
      - 'SQL ?[Ss]tate[:=]? ?(?:08|53|57)\w{3}'
      - '(?:eventhubs|azure|pulsar|redis|neo4j|elasticsearch|opensearch|solr|kudu|tikv|phoenix|zookeeper|curator|influxdb|couchbase|vertica|teradata|exasol|starrocks|rabbitmq|salesforce|jcraft)\.[\w.$]*Exception'
      - 'com\.google\.api\.gax\.rpc\.\w+Exception'
      - 'Http\w*(?:Exception|Error)\b'
      - 'JDO\w+Exception'
      - 'Nucleus\w*Exception'
      - 'TApplicationException'
      - 'Failed on local exception: '
      - 'UnknownHostException'
      - 'javax\.net\.ssl\.\w+Exception'
      - 'org\.apache\.thrift\.[\w.]+Exception'
      - '(?:pymongo|pyodbc|pymysql|oracledb|cx_Oracle|sqlalchemy|paramiko|snowflake\.connector|kafka\.errors|azure\.core|google\.api_core|mlflow\.exceptions)\.[\w.]*[A-Z]\w+:'
      - '(?:aerospike|arangodb|aliyun|singlestore|redshift|trino|presto|tigergraph|ignite|hazelcast|alluxio|ozone|sqldw|emr\.hadoop\.fs|zaxxer\.hikari|nessie\w*|rdbms|azurebfs\.contracts|fs\.ftp)\.[\w.$]*Exception'
      - 'UncheckedSQLException|Hoodie(?:Hive|Meta)?SyncException|iceberg\.exceptions\.(?:BadRequest|UnprocessableEntity)Exception'
      - 'Server returned HTTP response code: \d+'
      - 'Exception: Read timed out'
    unless:
      - 'HiveSQLException|KyuubiSQLException'
      - '\(ValidationException\) when calling the (?:StartJobRun|RunJobFlow|Create|AddJobFlow)'
    treatments: [read-service-log]
    samples:
      match:
        - 'org.postgresql.util.PSQLException: ERROR: cannot execute INSERT in a read-only transaction'
        - "sqlalchemy.exc.OperationalError: (1205, 'The server is in recovery')"
        - 'org.apache.hudi.hive.HoodieHiveSyncException: Failed to sync partitions for table orders'
        - 'com.fasterxml.jackson.databind.JsonMappingException: Read timed out'
      miss:
        - 'org.postgresql.util.PSQLException: FATAL: sorry, too many clients already'

  - id: metastore-filter-refused
    category: external-system
    confidence: medium
    priority: 1
    retry: will-fail
    title: The metastore could not apply the partition filter
    explanation: Its database cannot filter on that partition column's type, or failed while doing so.
    match:
      - 'Caught Hive MetaException attempting to get partition metadata by filter'
      - 'Filtering is supported only on partition keys of type string'
    unless:
      - 'Falling back to fetching all partition metadata'
    treatments: [prune-partitions-in-spark, check-metastore]
    samples:
      match:
        - 'java.lang.RuntimeException: Caught Hive MetaException attempting to get partition metadata by filter from Hive.'
      miss:
        - '25/03/02 04:00:01 INFO metastore: Connected to metastore.'

  - id: udf-call-failed
    category: external-system
    role: symptom
    confidence: medium
    priority: 1
    retry: may-help
    title: A service that your function calls did not answer[[ in stage {{stage}}]]
    explanation: The call is made from the executors, which may have another route, proxy or DNS than the driver, and many tasks make it at once.
    match:
      - message: 'requests\.exceptions\.(?:ConnectionError|\w*Timeout|SSLError|ProxyError)'
        chain: 'PythonException|from the Python worker'
      - message: 'Max retries exceeded with url|urlopen error|EndpointConnectionError|psycopg2\.OperationalError'
        chain: 'PythonException|from the Python worker'
      - message: 'HTTP Error (?:429|5\d\d)|HTTPError: (?:429|5\d\d) '
        chain: 'PythonException|from the Python worker'
    treatments: [test-the-route, fewer-connections]
    samples:
      match:
        - |
          org.apache.spark.api.python.PythonException: Traceback (most recent call last):
            File "/jobs/orders.py", line 12, in rate
              return requests.get(url).json()
          requests.exceptions.ConnectTimeout: HTTPSConnectionPool(host='rates.acme.internal', port=443)
        - |
          org.apache.spark.api.python.PythonException: Traceback (most recent call last):
            File "push.py", line 33, in push
              urlopen(url)
          urllib.error.HTTPError: HTTP Error 503: Service Unavailable
      miss:
        - |
          org.apache.spark.api.python.PythonException: Traceback (most recent call last):
            File "/jobs/orders.py", line 12, in rate
              return rates[currency]
          KeyError: 'eur'

treatments:
  - id: fewer-connections
    kind: relief
    title: Run fewer tasks against the service at once
    detail: Each partition is one client. Lower numPartitions on a JDBC read, or repartition before a write.
    code:
      python: df = df.repartition(8)
    risk: The step takes longer.
    verify: The service's connection or request count stays under its limit.

  - id: check-metastore
    kind: check
    title: Check the metastore and its database
    detail: Read the service's own log, and confirm that hive-site.xml reaches the driver. If only tables with very many partitions time out, raise hive.metastore.client.socket.timeout.
    verify: SHOW DATABASES answers.

  - id: shorter-database-reads
    kind: fix
    title: Split the work into shorter queries
    detail: Read with partitionColumn, lowerBound, upperBound and numPartitions on an indexed column, and set fetchsize. Write with a modest batchsize.
    risk: More partitions mean more connections at once.
    verify: No single query runs into the server's time limit.

  - id: check-kafka-listeners
    kind: check
    title: Ask the brokers what they advertise
    detail: Run this from a worker. Every broker address that it prints must be reachable from there, and the topic must be listed. Spark passes client options only with the kafka. prefix, as in kafka.security.protocol.
    code:
      shell: kcat -L -b BROKER:9092
    verify: The topic is listed with a leader for each partition.

  - id: trust-certificate
    kind: fix
    title: Add the issuing CA to the trust store on every node
    detail: Import it with keytool, or ship a store with --files and name it in the client's options. Connect by a name that the certificate lists.
    code:
      shell: openssl s_client -connect HOST:PORT -showcerts </dev/null
    risk: Turning verification off exposes the credentials to anyone on the route.
    verify: The connection works from an executor.

  - id: read-service-log
    kind: check
    title: Look the error up on the other side
    detail: Search that system's log for the same time or request id, and try the same request with its own client.
    risk: It changes nothing, but you may need that system's owner.
    verify: You know whether it is down, busy, or refusing this request.

  - id: prune-partitions-in-spark
    kind: relief
    title: Let Spark filter the partitions itself
    settings:
      spark.sql.hive.metastorePartitionPruningFallbackOnException: true
    risk: It fetches every partition of the table, which is slow when there are many.
    verify: The query is planned.

  - id: create-kafka-topic
    kind: fix
    title: Check the name, and create {{topic|the topic}} if it is missing
    code:
      shell: kafka-topics.sh --bootstrap-server BROKER:9092 --describe
    verify: The list has the topic, and each partition has a leader.

  - id: create-metastore-schema
    kind: fix
    title: Check the database's URL, then create the schema with Hive's schematool
    detail: Use -info first. Run -initSchema only on a database that is really empty.
    code:
      shell: schematool -dbType mysql -info
    verify: SHOW DATABASES answers.

  - id: check-jdbc-url
    kind: fix
    title: Compare the JDBC URL with the server's list of databases
    detail: Mind the case, and which environment the host belongs to.
    verify: The same URL connects from a SQL client.
