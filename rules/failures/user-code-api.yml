failures:
  - id: spark-used-on-executor
    category: user-code
    confidence: high
    retry: will-fail
    title: Code on an executor uses Spark itself
    explanation: A SparkSession, DataFrame or RDD exists only on the driver. A UDF or a function passed to map refers to one.
    match:
      - 'CONTEXT_ONLY_VALID_ON_DRIVER'
      - 'SPARK-5063'
      - 'SparkContext should only be created and accessed on the driver'
      - 'This RDD lacks a SparkContext'
      - 'SparkSession should only be created and accessed on the driver'
      - 'RDD transformations and actions can only be invoked by the driver'
      - 'Dataset transformations and actions can only be invoked by the driver'
      - message: 'A master URL must be set'
        on: executor
      - message: 'ExceptionInInitializerError'
        frames: '(?s)SparkContext\.<init>.*<clinit>.*Executor\$TaskRunner'
    treatments: [join-instead-of-lookup]
    samples:
      match:
        - '_pickle.PicklingError: Could not serialize object: PySparkRuntimeError: [CONTEXT_ONLY_VALID_ON_DRIVER] It appears that you are attempting to reference SparkContext from a broadcast variable, action, or transformation.'
        - |
          java.lang.ExceptionInInitializerError
          	at org.apache.spark.executor.Executor$TaskRunner.run(Executor.scala:620)
          Caused by: java.io.IOException: no staging folder
          	at org.apache.spark.SparkContext.<init>(SparkContext.scala:604)
          	at com.acme.Etl$.<clinit>(Etl.scala)
      miss:
        - "_pickle.PicklingError: Could not serialize object: TypeError: cannot pickle '_thread.lock' object"

  - id: second-spark-context
    category: user-code
    confidence: high
    retry: will-fail
    title: The code creates a second SparkContext
    explanation: A JVM can have only one, and shells, notebooks and managed platforms make it for you.
    match:
      - 'Cannot run multiple SparkContexts at once'
      - 'Only one SparkContext (?:should|may) be running in this JVM'
      - 'Only one StreamingContext may be started'
    unless:
      - 'Another SparkContext is being constructed'
    treatments: [reuse-session]
    samples:
      match:
        - 'ValueError: Cannot run multiple SparkContexts at once; existing SparkContext(app=pyspark-shell, master=local[*])'
      miss:
        - 'java.lang.IllegalStateException: Cannot call methods on a stopped SparkContext.'

  - id: no-active-session
    category: user-code
    role: symptom
    confidence: medium
    retry: will-fail
    title: Spark is used before a session exists, or after it was stopped
    explanation: Column functions and UDFs at the top of a module run at import, before the session is made.
    match:
      - "'NoneType' object has no attribute '(?:_jvm|sc|_jsc|sparkContext|setCallSite)'"
      - 'SESSION_OR_CONTEXT_NOT_EXISTS'
      - 'NO_ACTIVE_(?:OR_DEFAULT_)?SESSION'
      - 'No active or default Spark session found'
      - "name '(?:spark|sc|sqlContext|dbutils)' is not defined"
    treatments: [reuse-session]
    samples:
      match:
        - "AttributeError: 'NoneType' object has no attribute '_jvm'"
      miss:
        - "AttributeError: 'NoneType' object has no attribute 'split'"

  - id: not-in-spark-connect
    category: user-code
    confidence: high
    retry: will-fail
    title: '{{api|This API}} is not available over Spark Connect'
    explanation: A Connect client has no JVM, so sparkContext, RDDs and the _j attributes are missing. Serverless and shared Databricks clusters use Connect too.
    match:
      - 'Attribute `?(?P<api>\w+)`? is not supported in Spark Connect'
      - 'JVM_ATTRIBUTE_NOT_SUPPORTED'
      - '\[NOT_IMPLEMENTED\] (?P<api>\S+) is not implemented'
      - 'UNSUPPORTED_CONNECT_FEATURE'
      - 'is not (?:supported|available) (?:in|on|with) (?:Spark Connect|serverless compute|shared clusters)'
      - 'NOT_SUPPORTED_WITH_SERVERLESS'
      - 'Py4JSecurityException: .* is not (?:whitelisted|allowlisted)'
    treatments: [use-dataframe-api]
    samples:
      match:
        - 'pyspark.errors.exceptions.base.PySparkNotImplementedError: [NOT_IMPLEMENTED] rdd is not implemented.'
      miss:
        - 'status = StatusCode.UNAVAILABLE details = "failed to connect to all addresses"'

  - id: checkpoint-folder-unset
    category: user-code
    confidence: medium
    priority: 1
    retry: will-fail
    title: The code needs a checkpoint folder and has not set one
    explanation: checkpoint() needs setCheckpointDir, and most streaming sinks need the checkpointLocation option.
    match:
      - 'Checkpoint directory (?:has not been|is not) set'
      - 'checkpoint directory has not been set'
      - 'CHECKPOINT_DIRECTORY_NOT_SET'
      - '(?P<streamOption>checkpointLocation) must be specified'
    treatments: [set-checkpoint-location, reliable-checkpoint]
    samples:
      match:
        - 'org.apache.spark.SparkException: Checkpoint directory has not been set in the SparkContext'
      miss:
        - 'org.apache.spark.SparkException: Checkpoint block rdd_41_7 not found!'

  - id: stream-without-output
    category: user-code
    confidence: high
    retry: will-fail
    title: The streaming context was started with nothing to output
    explanation: A DStream runs only for an output operation. Transformations alone do nothing, and neither do operations added after start().
    match:
      - 'No output operations registered'
    treatments: [add-stream-output]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: requirement failed: No output operations registered, so nothing to execute'
      miss:
        - 'java.lang.IllegalStateException: StreamingContext has already been stopped'

  - id: broadcast-destroyed
    category: user-code
    confidence: high
    priority: 1
    retry: will-fail
    title: A broadcast variable is used after destroy()[[, which was called at {{destroyedAt}}]]
    explanation: Spark runs lazily, so a task can need the variable long after the line that named it. Spark may report this as "Task not serializable".
    match:
      - 'Attempted to use Broadcast\(\d+\) after it was destroyed(?: \(destroy at (?P<destroyedAt>\w+\.scala:\d+))?'
    treatments: [destroy-broadcast-last]
    samples:
      match:
        - |
          org.apache.spark.SparkException: Task not serializable
          	at org.apache.spark.util.ClosureCleaner$.ensureSerializable(ClosureCleaner.scala:444)
          Caused by: org.apache.spark.SparkException: [INTERNAL_ERROR_BROADCAST] Attempted to use Broadcast(3) after it was destroyed (destroy at Rates.scala:31)
      miss:
        - 'org.apache.spark.SparkException: Task not serializable'

  - id: storage-level-changed
    category: user-code
    confidence: high
    retry: will-fail
    title: The code persists an RDD that already has another storage level
    explanation: cache() or persist() was called on it before, perhaps by a library or in an earlier cell.
    match:
      - 'Cannot change storage level of an RDD'
    treatments: [unpersist-first]
    samples:
      match:
        - 'java.lang.UnsupportedOperationException: Cannot change storage level of an RDD after it was already assigned a level'
      miss:
        - '25/03/02 04:11:09 WARN CacheManager: Asked to cache already cached data.'

  - id: zip-of-unequal-rdds
    category: user-code
    confidence: high
    retry: will-fail
    title: zip() was given two RDDs that do not line up
    explanation: It pairs rows by position, so both sides need the same number of partitions, and the same number of rows in each. A filter or a shuffle on one side breaks that.
    match:
      - 'Can(?: only|''t) zip (?:with )?RDDs? (?:with|which)'
      - 'Can not deserialize PairRDD with different number of items'
    treatments: [join-on-index]
    samples:
      match:
        - 'org.apache.spark.SparkException: Can only zip RDDs with same number of elements in each partition'
        - 'ValueError: Can only zip with RDD which has the same number of partitions'
      miss:
        - 'java.util.zip.ZipException: zip END header not found'

  - id: spark-api-misused
    category: user-code
    confidence: medium
    retry: will-fail
    title: 'Spark does not allow this call: {{message}}'
    explanation: An option is missing or clashes with another, or steps come in the wrong order.
    match:
      - 'Cannot start query with name \S+ as a query with that name is already active'
      - 'Accumulator must be registered before'
      - 'Adding new inputs, transformations, and output operations after'
      - 'Option ''\w+'' (?:is required|must be specified)'
      - "'path' is not specified"
      - 'One of the following options must be specified for Kafka'
      - 'When reading JDBC data sources, users need to specify all or none'
      - "Both 'dbtable' and 'query' can not be specified"
      - 'Unknown save mode'
      - 'Kafka option ''\S+'' is not supported'
      - 'Cannot combine the series or dataframe because it comes from a different dataframe'
      - 'PandasNotImplementedError'
      - 'Output column \S+ already exists'
      - 'Number of partitions \(\S+\) must be positive'
      - "Required attribute 'value' not found"
      - 'Failed to find a default value for'
      - 'KafkaConsumer is not safe for multi-threaded access'
      - 'Missing required configuration "'
      - 'using untyped Scala UDF'
      - 'cannot partition array keys'
      - 'map-side combining with array keys'
      - 'Wrong or missing inputCols'
      - 'Comparison method violates its general contract'
      - 'RDD is empty'
      - 'Cannot start a context that has been stopped'
      - 'StreamingContext has already been stopped'
      - 'BarrierJobUnsupportedRDDChainException'
      - 'Barrier execution mode does not allow the following pattern'
      - 'INVALID_SAVE_MODE'
      - message: 'Py4JException: (?:Method|Constructor) [\w.$]+\(\[.*\]\) does not exist'
        confidence: low
      - 'ReturnStatementInClosureException|Expected exactly one path to be specified|Multiple paths specified'
      - 'Option ''\w+'' or ''\w+'' is required|Option `\w+` can not be empty'
      - 'Both ''\w+'' and ''\w+'' can not be specified at the same time'
      - '[Dd]elimiter cannot be more than one character|\w+ flag can be true or false|source has a fixed schema and cannot be set'
      - 'Cannot (?:set timeout (?:duration|timestamp)|get event time watermark timestamp) without|Cannot stop SparkContext within listener'
      - 'fieldIndex on a Row without schema|after its blocks have been removed|is not a recognised statistic'
      - 'you must specify all TopicPartitions'
      - 'Error loading metadata: Expected class name'
      - 'parameter \w+ given invalid value'
      - message: 'cannot be cast to (?:class )?scala\.runtime\.Nothing\$'
        confidence: medium
      - 'Invalid value ''[^'']*'' for option ''\w+'''
      - 'NoSuchMethodException: org\.apache\.spark\.ml\.\S+\.<init>\(java\.lang\.String\)'
      - 'UNSUPPORTED_CALL\.FIELD_INDEX|copyAndReset must return a zero value'
      - 'field not found in record\. Acceptable fields'
      - 'Expected e\.g\. \{"topicA".*, got [a-z]+\b'
    treatments: [read-own-frame]
    samples:
      match:
        - "java.lang.IllegalArgumentException: requirement failed: Option 'url' is required."
        - "org.apache.spark.util.ReturnStatementInClosureException: Return statements aren't allowed in Spark closures"
        - 'org.apache.spark.SparkException: Cannot set timeout duration without enabling processing time timeout in [map|flatMap]GroupsWithState'
        - 'java.lang.IllegalArgumentException: als_4f1c parameter rank given invalid value 0.'
        - 'org.apache.spark.SparkException: Attempted to use BlockRDD[7] at socketTextStream at Feed.scala:18 after its blocks have been removed!'
        - 'java.lang.ClassCastException: java.lang.Long cannot be cast to scala.runtime.Nothing$'
        - 'java.lang.IllegalArgumentException: Invalid value ''0'' for option ''maxFilesPerTrigger'', must be a positive integer'
        - 'java.lang.NoSuchMethodException: org.apache.spark.ml.feature.StringIndexerModel.<init>(java.lang.String)'
        - 'java.lang.AssertionError: assertion failed: copyAndReset must return a zero value copy'
        - 'org.apache.hudi.exception.HoodieException: ts(Part -ts) field not found in record. Acceptable fields were :[id, name]'
        - 'java.lang.IllegalArgumentException: Expected e.g. {"topicA":{"0":23,"1":-1},"topicB":{"0":-2}}, got beginning'
      miss:
        - 'java.lang.IllegalArgumentException: Required executor memory (20480 MB), overhead (2048 MB) is above the max threshold (12288 MB) of this cluster!'

  - id: table-option-conflict
    category: user-code
    confidence: high
    retry: will-fail
    title: The write's options differ from those that the Hudi table was created with
    explanation: The record key, precombine field, partition path and key generator are fixed at the first write.
    match:
      - 'Config conflict\(key'
    treatments: [match-table-options]
    samples:
      match:
        - |
          org.apache.hudi.exception.HoodieException: Config conflict(key	current value	existing value):
          RecordKey:	id,line	id
      miss:
        - 'org.apache.hudi.exception.HoodieWriteConflictException: Cannot resolve conflicts for overlapping writes'

treatments:
  - id: join-on-index
    kind: fix
    title: Number the rows of both sides, and join on the number
    detail: If one RDD is derived from the other, compute both values in one map instead.
    code:
      python: |
        numbered = lambda rdd: rdd.zipWithIndex().map(lambda pair: (pair[1], pair[0]))
        pairs = numbered(large.rdd).join(numbered(df.rdd)).values()
    risk: The join shuffles both sides.
    verify: Each row has its partner.

  - id: unpersist-first
    kind: fix
    title: Persist it once, or unpersist it first
    code:
      python: |
        from pyspark import StorageLevel
        df.rdd.unpersist().persist(StorageLevel.MEMORY_AND_DISK)
    risk: What was cached is computed again.
    verify: The Storage tab shows the level that you chose.

  - id: destroy-broadcast-last
    kind: fix
    title: Destroy it after the last action, or call unpersist() instead
    detail: unpersist() frees the executors' copies too, but Spark sends the variable again if a task needs it.
    verify: The action completes.

  - id: add-stream-output
    kind: fix
    title: Call foreachRDD, print or a save method before start()
    detail: With StreamingContext.getOrCreate, build the whole stream inside the function that creates the context.
    verify: Batches appear on the Streaming tab.

  - id: set-checkpoint-location
    kind: fix
    title: Set the checkpointLocation option on the writer
    detail: Use a folder on shared storage that no other query uses.
    code:
      python: stream.writeStream.option("checkpointLocation", checkpoint_path).start(output_path)
    verify: The query starts, and the folder gets an offsets folder.
    only: { values: [streamOption] }

  - id: match-table-options
    kind: fix
    title: Use the table's values, or write a new table
    detail: The error lists each option with both values. The table keeps them in .hoodie/hoodie.properties.
    verify: The write commits.
