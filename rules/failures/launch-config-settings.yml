failures:
  - id: heap-below-minimum
    category: launch-config
    confidence: high
    retry: will-fail
    title: The heap is below Spark's minimum
    explanation: Spark reserves 300 MB and refuses to start with less than 450 MB. A size without a unit can also be read as far smaller than you meant.
    match:
      - '(?P<driverHeap>System) memory \d+ must be at least \d+'
      - '(?P<executorHeap>Executor) memory \d+ must be at least \d+'
      - 'INVALID_(?P<driverHeap>DRIVER)_MEMORY'
      - 'INVALID_(?P<executorHeap>EXECUTOR)_MEMORY'
      - 'Too small (?:initial|maximum) heap'
    treatments: [minimum-driver-heap, minimum-executor-heap, correct-setting]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: System memory 259522560 must be at least 471859200. Please increase heap size using the --driver-memory option or spark.driver.memory in Spark configuration.'
      miss:
        - 'java.lang.OutOfMemoryError: Java heap space'

  - id: heap-above-machine
    category: launch-config
    confidence: medium
    priority: 1
    retry: will-fail
    title: The JVM could not reserve the heap that was asked for
    explanation: The heap is larger than the machine can give, or this is a 32-bit Java.
    match:
      - 'Could not reserve enough space for (?:\d+KB )?object heap'
      - 'Initial heap size set to a larger value than the maximum'
    treatments: [fit-machine-memory]
    samples:
      match:
        - |
          Error occurred during initialization of VM
          Could not reserve enough space for 8388608KB object heap
      miss:
        - 'java.lang.OutOfMemoryError: Java heap space'

  - id: invalid-setting
    category: launch-config
    confidence: high
    retry: will-fail
    title: A setting[[ ({{key}})]] has a value that Spark does not accept
    explanation: The message says what it takes. Sizes and times need a whole number and a unit, such as 4g or 120s.
    match:
      - '(?P<key>spark\.[\w.]+) should be (?:int|long|boolean|double|one of)'
      - 'The value of (?P<key>spark\.[\w.]+) should be'
      - 'INVALID_CONF_VALUE[\w.]*\].*config "(?P<key>[\w.]+)"'
      - 'INVALID_CONF_VALUE'
      - ''' in (?P<key>spark\.[\w.]+) is invalid'
      - 'Size must be specified as bytes \(b\)'
      - 'Time must be specified as seconds \(s\)'
      - 'Fractional values are not supported\. Input was'
      - 'Illegal value for config key (?P<key>[\w.]+)'
      - '(?P<key>spark\.kryoserializer\.buffer(?:\.max)?) must be less than'
      - '(?P<key>spark\.rpc\.message\.maxSize) should not be greater'
      - 'The value of (?P<key>spark\.[\w.]+)=\S+ must be (?:no less|greater) than'
      - 'The heartbeat interval should be less'
      - 'must be >= the number of cpus per task'
      - '(?P<key>spark\.memory\.offHeap\.size) must be > 0'
      - '(?:Driver|[Ee]xecutor) (?:cores|memory) must be a positive'
      - 'Number of executors must be a positive'
      - '(?P<key>spark\.dynamicAllocation\.\w+) (?:\(\d+\) )?(?:cannot|must) be'
      - 'The SQL config ''(?P<key>[\w.]+)'' was removed'
      - 'INVALID_SPARK_CONFIG'
      - 'Codec \[\w+\] is not available'
      - 'CODEC_NOT_AVAILABLE'
      - '(?:You must|Must) specify an? (?:amount|discovery script) for'
      - message: 'NumberFormatException|IllegalArgumentException'
        frames: 'internal\.config\.|SparkConf\.(?:get|validateSettings)|JavaUtils\.(?:byte|time)StringAs'
        confidence: medium
      - message: 'No (?:executor|task) resource configs were (?:not )?specified'
        confidence: medium
      - message: 'Error running \S*(?:[Gg]pu|[Dd]iscovery)\S*|Resource script: \S+ to discover \w+ doesn''t exist'
        confidence: medium
      - message: 'initial executor number \d+ must between'
        confidence: medium
      - message: 'requires (?P<key>spark\.[\w.]+) to be'
        confidence: medium
      - message: '(?P<key>spark\.[\w.]+) (?:must|should) be (?:set|enabled|true|false)'
        confidence: medium
      - message: 'Must enable off-heap memory'
        confidence: medium
      - message: 'Must set ''(?P<key>spark\.[\w.]+)'''
        confidence: medium
      - message: 'NumberFormatException'
        frames: 'SparkSubmitArguments|hadoop\.conf\.Configuration\.get(?:Int|Long)'
        confidence: medium
      - message: '(?:IllegalArgumentException|NoSuchElementException|SparkException): (?:requirement failed: )?(?P<key>spark\.[a-z]\w+\.[\w.]+)'
        confidence: low
      - message: 'Invalid url in bootstrap\.servers|must be specified via the (?P<key>spark\.[\w.]+\w) config'
        confidence: medium
      - message: 'NumberFormatException: For input string: "\d+(?:\.\d+)? ?(?i:[kmgt]i?b?)"'
        confidence: medium
      - message: '(?P<key>spark\.[\w.]+\w):? (?:\S+ )?must be (?:between|at (?:least|most)|greater|less|larger|smaller)'
        confidence: medium
      - message: 'Unsupported shuffle manager of executor'
        confidence: medium
    treatments: [correct-setting]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: spark.sql.shuffle.partitions should be int, but was auto'
        - 'Exception in thread "main" org.apache.spark.SparkException: Driver memory must be a positive number'
        - 'java.lang.NumberFormatException: For input string: "4g"'
        - 'Error: spark.dynamicAllocation.initialExecutors: 3 must be between 0 and 1'
      miss:
        - 'java.lang.NumberFormatException: For input string: "n/a"'
        - 'org.apache.spark.sql.AnalysisException: There must be at least one column'

  - id: barrier-with-dynamic-allocation
    category: launch-config
    confidence: high
    retry: will-fail
    title: A barrier stage cannot run under dynamic allocation
    explanation: Distributed training, as in XGBoost and TorchDistributor, needs all its tasks to start at once.
    match:
      - 'Barrier execution mode does not support dynamic'
    treatments: [fixed-executors]
    samples:
      match:
        - 'org.apache.spark.scheduler.BarrierJobRunWithDynamicAllocationException: [SPARK-24942]: Barrier execution mode does not support dynamic resource allocation for now.'
      miss:
        - 'org.apache.spark.scheduler.BarrierJobUnsupportedRDDChainException: [SPARK-24820][SPARK-24821]: Barrier execution mode does not allow the following pattern of RDD chain within a barrier stage'

  - id: setting-not-set
    category: launch-config
    confidence: high
    retry: will-fail
    title: The code reads {{key|a setting}}, which is not set
    explanation: conf.get throws when there is no value and no default. spark-submit drops a --conf whose name does not start with "spark.".
    match:
      - 'SQL_CONF_NOT_FOUND(?:\] The SQL config "(?P<key>[\w.-]+)")?'
      - message: 'NoSuchElementException: (?P<key>[\w-]+\.[\w.-]+)$'
        frames: '\A\S*(?:SQLConf|SparkConf)\S*\.\S*get'
    treatments: [pass-setting]
    samples:
      match:
        - 'org.apache.spark.SparkNoSuchElementException: [SQL_CONF_NOT_FOUND] The SQL config "spark.app.runDate" cannot be found.'
        - |
          java.util.NoSuchElementException: spark.app.runDate
          	at org.apache.spark.SparkConf.$anonfun$get$1(SparkConf.scala:245)
      miss:
        - 'java.util.NoSuchElementException: key not found: eu'

  - id: static-setting
    category: launch-config
    confidence: medium
    priority: 1
    retry: will-fail
    title: '{{key|That setting}} cannot be changed in a running session'
    explanation: Spark reads it once, when the application starts.
    match:
      - 'Cannot modify the value of (?:a|the) (?:static|Spark) config:? "?(?P<key>[\w.]+\w)'
      - 'CANNOT_MODIFY_(?:STATIC_)?CONFIG'
      - '\[CONFIG_NOT_AVAILABLE'
      - 'Cannot modify \S+ at runtime\. It is not in list of params'
      - 'Cannot modify the value of the static Spark config: "(?P<key>[\w.]+)"'
    treatments: [set-at-launch]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Cannot modify the value of a Spark config: spark.executor.memory.'
      miss:
        - '25/03/02 04:00:00 WARN SparkSession: Using an existing Spark session; only runtime SQL configurations will take effect.'

  - id: shuffle-service-missing
    category: launch-config
    confidence: high
    retry: will-fail
    title: Dynamic allocation has no way to keep shuffle files
    explanation: It needs shuffle tracking or an external shuffle service on every node, and has neither.
    match:
      - 'Dynamic allocation of executors requires (?:the external shuffle service|one of the following)'
      - 'auxService:\s?spark\w*_shuffle does not exist'
      - 'InvalidAuxServiceException'
    treatments: [track-shuffles]
    samples:
      match:
        - 'org.apache.hadoop.yarn.exceptions.InvalidAuxServiceException: The auxService:spark_shuffle does not exist'
      miss:
        - '25/03/02 04:00:00 INFO ExecutorAllocationManager: Dynamic allocation is enabled without a shuffle service.'

  - id: event-log-folder-missing
    category: launch-config
    confidence: medium
    priority: 1
    retry: will-fail
    title: The event log folder[[ {{path}}]] does not exist
    explanation: With event logging on, Spark will not start unless spark.eventLog.dir is already there.
    match:
      - 'FileNotFoundException: (?:File )?(?P<path>\S*spark-events\S*) does not exist'
      - 'Log directory (?:specified does not exist|\S+ (?:is not a directory|does not exist))'
      - message: 'FileNotFoundException'
        frames: 'EventLogFileWriter\.requireLogBaseDirAsDirectory|EventLoggingListener\.start'
    unless:
      - '\(Permission denied\)'
    treatments: [create-event-log-folder]
    samples:
      match:
        - 'java.io.FileNotFoundException: File file:/tmp/spark-events does not exist'
      miss:
        - 'java.io.FileNotFoundException: File file:/data/events.csv does not exist'
        - |
          java.io.FileNotFoundException: /var/log/spark/app-1.inprogress (Permission denied)
            at org.apache.spark.scheduler.EventLoggingListener.start(EventLoggingListener.scala:81)

  - id: yarn-queue-unknown
    category: launch-config
    confidence: high
    retry: will-fail
    title: YARN has no such queue to submit to
    explanation: The name must be that of an existing leaf queue.
    match:
      - 'submitted by user \S+ to (?:unknown|non-leaf) queue'
      - 'is not a leaf queue'
      - 'Application rejected by queue placement policy'
      - 'Invalid label resource request'
      - message: '(?i)\bqueue \S+ (?:does not|doesn.t|is not) exist.*yarn'
        confidence: medium
    treatments: [correct-setting]
    samples:
      match:
        - 'org.apache.hadoop.yarn.exceptions.YarnException: Failed to submit application_1710000000000_0042 to YARN : Application application_1710000000000_0042 submitted by user etl to unknown queue: nightly'
        - 'com.acme.SubmitException: queue nightly does not exist in YARN'
      miss:
        - "diagnostics: Queue's AM resource limit exceeded."

  - id: delta-not-configured
    category: launch-config
    confidence: high
    retry: will-fail
    title: The session was started without Delta's extension and catalog
    explanation: The jar is there, but these two settings must be in place when the session is created.
    match:
      - 'This Delta operation requires the SparkSession to be configured'
      - 'DELTA_CONFIGURE_SPARK_SESSION_WITH_EXTENSION_AND_CATALOG'
    treatments: [enable-delta]
    samples:
      match:
        - 'org.apache.spark.sql.delta.DeltaAnalysisException: [DELTA_CONFIGURE_SPARK_SESSION_WITH_EXTENSION_AND_CATALOG] This Delta operation requires the SparkSession to be configured with the DeltaSparkSessionExtension and the DeltaCatalog.'
      miss:
        - 'java.lang.ClassNotFoundException: delta.DefaultSource'

  - id: extension-syntax
    category: launch-config
    confidence: medium
    priority: 1
    retry: will-fail
    title: Plain Spark does not know the statement {{statement}}
    explanation: It belongs to Delta Lake, Iceberg or Hudi, and the session was started without that format's SQL extension, or its jar did not load.
    match:
      - "(?:Syntax error at or near|mismatched input|extraneous input) '(?P<statement>(?i:CALL|OPTIMIZE|VACUUM|RESTORE|CONVERT|GENERATE))'"
      - message: '(?:Syntax error at or near|mismatched input|missing ''.'' at) ''(?i:WRITE|FIELD|PARTITION|CREATE|BRANCH|TAG)'''
        chain: '(?i)ALTER TABLE \S+ (?P<statement>WRITE (?:ORDERED|DISTRIBUTED|LOCALLY)|(?:ADD|DROP|REPLACE) PARTITION FIELD|CREATE (?:BRANCH|TAG))'
    treatments: [load-sql-extension, fix-sql-syntax]
    samples:
      match:
        - "org.apache.spark.sql.catalyst.parser.ParseException: [PARSE_SYNTAX_ERROR] Syntax error at or near 'OPTIMIZE'.(line 1, pos 0)"
        - |
          org.apache.spark.sql.catalyst.parser.ParseException: [PARSE_SYNTAX_ERROR] Syntax error at or near 'WRITE'.(line 1, pos 24)
          == SQL ==
          ALTER TABLE lake.orders WRITE ORDERED BY id
      miss:
        - "org.apache.spark.sql.catalyst.parser.ParseException: [PARSE_SYNTAX_ERROR] Syntax error at or near 'FORM'.(line 1, pos 9)"

  - id: hive-support-off
    category: launch-config
    confidence: medium
    priority: 1
    retry: will-fail
    title: The session has no Hive support
    explanation: Hive tables need a session that was created with enableHiveSupport().
    match:
      - 'Hive support is required to'
      - 'NOT_SUPPORTED_COMMAND_WITHOUT_HIVE_SUPPORT'
    treatments: [enable-hive]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Hive support is required to CREATE Hive TABLE (AS SELECT);'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Table or view not found: sales.orders'

  - id: catalog-misconfigured
    category: launch-config
    confidence: medium
    retry: will-fail
    title: A catalog or connector is not fully configured
    explanation: A setting that it needs when the session starts is missing or wrong. The message names it.
    match:
      - 'Cannot initialize \w+Catalog because'
      - 'warehousePath must not be null'
      - 'Unknown catalog type:'
      - 'both type and catalog-impl are set'
      - 'Catalog ''\w+'' plugin class not found: spark\.sql\.catalog'
      - '(?P<kryo>hoodie only support) org\.apache\.spark\.serializer\.KryoSerializer'
      - 'Unable to load (?P<region>region) from any of the providers'
      - 'Unable to find a (?P<region>region) via the region provider chain'
      - 'A project ID is required for this service'
      - 'Either temporary or persistent GCS bucket must be set'
      - 'bucket is null/empty'
      - 'Please use spark\.sql\.extensions'
      - 'Only remote Spark sessions using Databricks Connect are supported'
      - 'cannot configure default credentials'
      - 'Cluster id or serverless are required'
      - 'UC_NOT_ENABLED'
      - 'Invalid uri for http client'
      - 'The conn_id \S+ isn''t defined'
      - 'No active warehouse selected in the current session|This session does not have a current (?:database|schema)'
    treatments: [kryo-for-hudi, set-aws-region, correct-setting, set-at-launch]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: Cannot initialize HadoopCatalog because warehousePath must not be null or empty'
        - 'net.snowflake.client.jdbc.SnowflakeSQLException: No active warehouse selected in the current session.'
      miss:
        - "org.apache.spark.SparkException: Cannot find catalog plugin class for catalog 'lake': org.apache.iceberg.spark.SparkCatalog"

  - id: site-file-malformed
    category: launch-config
    confidence: medium
    priority: 1
    retry: will-fail
    title: 'A settings file is not valid XML[[: {{file}}]]'
    explanation: A tag is left open, an & is not escaped, or text stands before the first line.
    match:
      - 'error parsing conf (?P<file>\S+)'
      - '(?:Wstx\w+|SAXParse)Exception\b.*?(?P<file>[\w-]+-site\.xml)'
      - message: 'SAXParseException'
        frames: 'FairSchedulableBuilder'
    treatments: [check-site-file]
    samples:
      match:
        - '25/03/02 04:00:00 ERROR Configuration: error parsing conf hive-site.xml'
        - 'com.ctc.wstx.exc.WstxParsingException: Unexpected close tag </configuration>; expected </property>. at [row,col,system-id]: [20,15,"file:/etc/hadoop/conf/core-site.xml"]'
        - |
          org.xml.sax.SAXParseException; lineNumber: 2; columnNumber: 1; XML document structures must start and end within the same entity.
          	at org.apache.spark.scheduler.FairSchedulableBuilder.buildPools(SchedulableBuilder.scala:98)
      miss:
        - 'com.ctc.wstx.exc.WstxParsingException: Unexpected close tag </order>; expected </line>.'

treatments:
  - id: correct-setting
    kind: fix
    title: Correct {{key|the setting that the message names}}
    detail: Code wins over spark-submit's flags, and those over spark-defaults.conf, so look in that order. Values such as "auto" exist only on Databricks.
    verify: The session starts, and the Environment tab shows the value.

  - id: set-at-launch
    kind: fix
    title: Set it before the session starts
    detail: Pass it with --conf, put it in the cluster's Spark configuration, or use %%configure in a notebook. getOrCreate() on a running session does not apply it.
    risk: The session has to be restarted.
    verify: The Environment tab shows the value.

  - id: track-shuffles
    kind: relief
    title: Use shuffle tracking in place of the service
    settings:
      spark.dynamicAllocation.shuffleTracking.enabled: true
      spark.shuffle.service.enabled: false
    risk: Executors that hold shuffle data are not released.
    verify: The application starts and gets executors.

  - id: create-event-log-folder
    kind: fix
    title: Create the folder
    detail: Create it, or point spark.eventLog.dir at one that exists. On S3, put any object under the prefix.
    code:
      shell: hadoop fs -mkdir -p {{path|/tmp/spark-events}}
    verify: The log says "Logging events to".

  - id: enable-delta
    kind: fix
    title: Start the session with Delta's extension and catalog
    settings:
      spark.sql.extensions: io.delta.sql.DeltaSparkSessionExtension
      spark.sql.catalog.spark_catalog: org.apache.spark.sql.delta.catalog.DeltaCatalog
    risk: Keep any other extensions in the list, separated by commas.
    verify: The statement runs in a new session.
    only: { library: Delta Lake }

  - id: enable-hive
    kind: fix
    title: Start the session with Hive support
    detail: If you do not need Hive's formats, add USING parquet to the CREATE TABLE instead.
    settings:
      spark.sql.catalogImplementation: hive
    risk: Without hive-site.xml, Spark makes a local metastore in the working folder.
    verify: The statement runs in a new session.

  - id: minimum-driver-heap
    kind: relief
    title: Give the driver at least 1g
    detail: Set it when the job is submitted. From an IDE, pass -Xmx1g.
    settings:
      spark.driver.memory: 1g
    risk: Its container must have room for that plus the overhead.
    verify: The SparkContext starts.
    only: { values: [driverHeap] }

  - id: minimum-executor-heap
    kind: relief
    title: Give each executor at least 1g
    settings:
      spark.executor.memory: 1g
    risk: Each container must have room for that plus the overhead.
    verify: The SparkContext starts.
    only: { values: [executorHeap] }

  - id: check-site-file
    kind: fix
    title: Mend the XML
    detail: The message gives the row and column. In a JDBC URL, write each & as &amp;.
    code:
      shell: xmllint --noout {{file|core-site.xml}}
    verify: xmllint prints nothing, and the session starts.

  - id: kryo-for-hudi
    kind: fix
    title: Start the session with Kryo, which Hudi requires
    settings:
      spark.serializer: org.apache.spark.serializer.KryoSerializer
    verify: The write starts.
    only: { values: [kryo] }

  - id: set-aws-region
    kind: fix
    title: Set AWS_REGION for the driver and the executors
    detail: Outside AWS there is no instance to ask, so the SDK needs it even for MinIO. Executors take it from spark.executorEnv.AWS_REGION.
    verify: The first read or write succeeds.
    only: { values: [region] }

  - id: pass-setting
    kind: fix
    title: Pass it with --conf, or give conf.get a default
    code:
      shell: spark-submit --conf {{key|NAME}}=VALUE app.py
    verify: The job gets past that line.

  - id: fixed-executors
    kind: fix
    title: Run it on a fixed number of executors
    detail: Set spark.executor.instances so that there is a task slot for every worker.
    settings:
      spark.dynamicAllocation.enabled: false
    verify: The barrier stage starts.
