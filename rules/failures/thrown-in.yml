# Errors that their words do not place, and traces pasted without their first line, placed by the code that threw them.
# The highest frame that a rule knows decides, and for one frame the first rule. Their priority puts them after the
# most telling words in catch-all.yml, and before the everyday ones, such as "failed to connect" or "no such file".
failures:
  - id: thrown-in-class-loader
    category: dependency
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'It failed while loading a class or library: {{message}}'
    explanation: The top frames are a class loader or a plug-in lookup, so a jar is probably absent or built for other versions.
    thrownIn:
      - 'ClassLoader\w*(?:\$\w+)?\.(?:findClass|loadClass|defineClass|loadLibrary)'
      - 'java\.lang\.(?:Class\.(?:forName|getDeclared|getMethod|getConstructor)|Runtime\.load|System\.load)'
      - 'java\.util\.ServiceLoader'
      - '\.(?:classForName|lookupDataSource|getClassByName|getFileSystemClass|resolveMavenCoordinates)\('
      - '(?:failedToFind\w*DataSource|dataSourceNotFound|catalogPluginClassNotFound)\w*\('
      - 'java\.sql\.DriverManager\.getDriver'
      - 'org\.apache\.ivy\.|scala\.reflect\.internal\.Mirrors|\.Dyn(?:Constructors|Methods)\$Builder'
      - '\.(?:ShimLoader|NativeLoader|NativeLibraryLoader|JniLibLoader|SnappyLoader)'
      - 'NativeIO\$Windows|Shell\.(?:checkHadoopHome|getWinUtilsPath|getQualifiedBin)'
      - 'importlib\._bootstrap|pkg_resources/|in require_minimum_\w+'
      - '\.<clinit>\(|DefaultParamsReader\$\.parseMetadata|\.\w*Shims?\w*\$\.<init>|xgboost4j\.java\.Booster\.loadModel|org\.tensorflow\.(?:Session\$Runner\.operationByName|SavedModelBundle\.load|Graph\.importGraphDef)'
      - 'Errors\$\.(?:cannotLoadClass|findMultipleDataSource|foundMultipleXML|dataSourceDoesNotExist|\w+NotLoadedSqlFunctions|protobufClassLoad|incompatibleDataSourceRegister|removedClassInSpark2|loadHiveClientCauses|serDeInterfaceNotFound|unsupportedHiveMetastoreVersion|codecNotAvailable)'
      - 'jdbc\.DriverRegistry|CompressionCodecFactory\.getCodecClasses|jackson\.module\.scala\.JacksonModule|org\.apache\.xbean\.asm\d*\.ClassReader|java\.lang\.reflect\.AccessibleObject\.checkCanSetAccessible|java\.lang\.invoke\.MethodHandleNatives\.resolve'
      - 'UdfSerDe\.\S*DeserializeType'
    treatments: [add-missing-jar, match-library-to-spark]
    samples:
      match:
        - 'at java.net.URLClassLoader.findClass(URLClassLoader.java:387)'
        - 'at org.apache.spark.sql.errors.QueryCompilationErrors$.cannotLoadClassNotOnClassPathError(QueryCompilationErrors.scala:2900)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-path-lookup
    category: path
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'It failed while looking up a path: {{message}}'
    explanation: The top frames list or open files, so one is probably missing, already there or wrongly named.
    thrownIn:
      - '\.(?:dataPathNotExist|outputPathAlreadyExists|dataSchemaNotSpecified|readCurrentFileNotFound|fileNotExist|locationAlreadyExists|notADeltaTable|pathNotExists|pathAlreadyExists)\w*\('
      - 'checkAndGlobPathIfNecessary|FileInputFormat\.(?:listStatus|singleThreadedListStatus)|\.checkOutputSpecs\('
      - 'hadoop\.fs\.(?:Path\.|Globber|FileSystem\.checkPath|RawLocalFileSystem\.(?:deprecatedGetFileStatus|listStatus))'
      - 'S3AFileSystem\.s3GetFileStatus|namenode\.INodeFile\.valueOf|\.validateTableLocation\('
      - 'PartitioningUtils\$\.parsePartitions|java\.io\.FileInputStream\.open'
      - 'DefaultParamsReader\$\.loadMetadata'
      - 'Errors\$\.(?:loadDataInputPathNotExist|cannotFindDescriptorFile|createTableAsSelectWithNonEmptyDirectory|cannotOverwritePathBeingReadFrom|dataPathNotSpecified|conflictingDirectoryStructures|conflictingPartitionColumnNames|notAbsolutePath|invalidEmptyLocation|pathNotSupported)'
      - 'RawLocalFileSystem\.(?:getFileStatus|getFileLinkStatusInternal)|DistributedFileSystem\S*\.getFileStatus|DataSource\.\S*getOrInferFileFormatSchema'
    treatments: [check-path]
    samples:
      match:
        - 'at org.apache.spark.sql.errors.QueryCompilationErrors$.dataPathNotExistError(QueryCompilationErrors.scala:1500)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-reader
    category: bad-data
    confidence: low
    priority: 0.5
    retry: will-fail
    tentative: true
    title: 'It failed while reading or converting a value: {{message}}'
    explanation: It came from classes that decode a file or convert a record. The same input will fail in the same place.
    thrownIn:
      - 'org\.apache\.(?:parquet|orc|avro|poi|xerces|commons\.(?:csv|compress))\.|\.(?:univocity|woodstox|wstx|fasterxml\.jackson|json4s|gson)\.'
      - '(?:catalyst|datasources)\.(?:json|csv|xml|parquet|orc)\.|hadoop\.(?:io\.compress|hive\.serde2|hive\.ql\.io\.orc)\.|java\.util\.zip\.'
      - 'CatalystTypeConverters|catalyst\.util\.\w*(?:DateTime|Formatter|Parser)|sql\.types\.Decimal|unsafe\.types\.UTF8String|sql\.(?:avro|protobuf|vectorized)\.'
      - 'java\.(?:time\.format\.|text\.\w*Format\.parse|math\.BigDecimal\.<init>|lang\.NumberFormatException\.|sql\.(?:Date|Timestamp)\.valueOf)'
      - 'QueryExecutionErrors\$\.(?:invalidInput|\w*[oO]verflow|divideByZero|malformed|failToParse|cannotReadFile|cannotParse|unsupportedSchemaColumn)'
      - 'QueryCompilationErrors\$\.\w*(?:[pP]arquet|Avro|Orc)\w*Type'
      - 'iceberg\.(?:parquet|avro|orc|arrow|spark\.data)\.|hudi\.(?:avro|keygen)\.|hudi\.Avro\w+|locationtech\.jts\.|htsjdk\.'
      - 'in (?:verify(?:_\w+)?|_merge_type|toInternal|_strptime|raw_decode)$|pyarrow/\w+\.pxi'
      - '<logger> (?:BaseReader|BaseDataReader|\w*Parquet\w*Reader\w*|UnivocityParser|JacksonParser|Hoodie\w+Handle)$'
      - 'iceberg\.spark\.source\.\w*Reader\.|DeltaSync\.writeToSink|StreamSync\.writeToSink|datasources\.FileScanRDD|\w+RecordReader\w*\.(?:next|initialize)'
      - 'execution\.vectorized\.|io\.airlift\.compress\.|expressions\.GenericRow\.get\('
      - 'xgboost4j\.java\.DMatrix|breeze\.|ml\.linalg\.|mllib\.linalg\.'
      - '\w(?:FileParser|RecordParser|FileReader|Decoder|Deserializer)\.'
      - 'Errors\$\.(?:cannotReadFooter|cannotReadZip|cannotCreateParquetConverter|cannotConvertOrc|parquetColumnDataTypeMismatch|failedMergingSchema|failedToMergeIncompatible|failedToCastValue|foundDuplicateField|foundNullValue|notNullAssert|nullAsMapKey|duplicateMapKey|fieldCannotBeNull|invalidArrayIndex|invalidElementAt|invalidExternalType|invalidUTF8|invalidUrl|invalidVariantCast|ansiDateTime|sparkUpgradeIn|mergeCardinality|multipleRowScalar|scalarSubqueryReturns|checkViolation|remainderByZero|intervalDividedByZero|expression(?:En|De)coding)'
      - '(?:Execution|DataType)Errors\$?\.(?:invalidInput|cannotChangeDecimal|numericValueOutOfRange|decimalPrecisionExceeds)|hadoop\.fs\.FSInputChecker\.verify|hadoop\.io\.SequenceFile\$Reader|java\.nio\.charset\.CoderResult|java\.lang\.Math\.\w+Exact|SchemaMergeUtils|types\.StructType\$\.\S*merge'
      - 'org\.joda\.time\.(?:format|field)\.|org\.openx\.data\.|com\.(?:opencsv|monitorjbl|crealytics)\.'
      - 'org\.tukaani\.|hudi\.common\.table\.log\.|/pandas/(?:io|_libs/tslibs)/|/dateutil/parser/'
    unless:
      - 'Interrupted|Filesystem closed|timed out|Connection (?:reset|refused)'
    treatments: [find-offending-rows, quarantine-bad-records]
    samples:
      match:
        - |
          at org.apache.spark.sql.classic.Dataset.show(Dataset.scala:1400)
          Suppressed: org.apache.spark.util.Utils$OriginalTryStackTraceException: Full stacktrace of original doTryWithCallerStacktrace caller
            at org.apache.spark.sql.errors.QueryCompilationErrors$.parquetTypeUnsupportedYetError(QueryCompilationErrors.scala:2030)
        - 'at org.apache.parquet.hadoop.ParquetFileReader.readFooter(ParquetFileReader.java:557)'
        - 'at org.joda.time.format.DateTimeFormatter.parseDateTime(DateTimeFormatter.java:945)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-code-generator
    category: plan-complexity
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'Spark could not compile the code for the query: {{message}}'
    explanation: It came from the compiler of generated code, which very wide or deeply nested expressions defeat.
    thrownIn:
      - 'org\.codehaus\.(?:janino|commons\.compiler)\.'
      - 'codegen\.CodeGenerator\$\.\S*[cC]ompile'
      - '<logger> CodeGenerator$'
    treatments: [narrow-the-query]
    samples:
      match:
        - 'at org.codehaus.janino.CodeContext.makeSpace(CodeContext.java:1051)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: cut-from-deep-recursion
    category: plan-complexity
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'This looks like part of a stack overflow: {{message}}'
    explanation: The frames walk a plan or a lineage, and no exception stands above them. A very deep one fills the stack with these.
    thrownIn:
      - 'trees\.(?:TreeNode|UnaryLike|BinaryLike)\.\S*(?:mapChildren|mapProductIterator|foreach)'
      - 'rdd\.RDD\.\S*(?:partitions|dependencies)|DAGScheduler\.\S*(?:visit|getPreferredLocsInternal)'
      - 'rdd\.RDD\.preferredLocations'
    unless:
      - 'Exception|\wError'
    treatments: [larger-stack, cut-lineage, one-select]
    samples:
      match:
        - 'at org.apache.spark.sql.catalyst.trees.TreeNode.mapChildren(TreeNode.scala:595)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-security
    category: permission
    confidence: low
    priority: 0.5
    retry: will-fail
    tentative: true
    title: 'It failed while proving who the job is: {{message}}'
    explanation: It came from classes that log in, fetch credentials or check a right.
    thrownIn:
      - 'sun\.security\.(?:krb5|jgss)\.|javax\.security\.(?:auth\.login|sasl)\.|com\.sun\.security\.'
      - 'hadoop\.security\.(?:Sasl|authentication|authorize|token|UserGroupInformation\.(?:login|doSubjectLogin|relogin))'
      - 'FSPermissionChecker|org\.apache\.ranger\.|\.authz\.|\.security\.authenticator\.'
      - '(?:amazonaws|awssdk|s3a|google)\.auth\.|azure\.identity\.|\.oauth2\.|\.msal4j\.'
      - 'Credentials?Provider|CredentialProviderList|(?:Access|Delegation|SAS)TokenProvider|SimpleKeyProvider'
      - 'botocore/(?:auth|credentials)\.py|google/auth/'
      - '<logger> (?:UserGroupInformation|TSaslTransport|\w*DelegationToken\w+|\w*Credentials?\w+|Ranger\w+)$'
      - 'Errors\$\.(?:invalidKerberosConfig|cannotRestorePermissions|failToSetOriginalACL)'
      - 'hadoop\.security\.(?:Kerberos|HadoopKerberos)|hadoop\.crypto\.key\.kms\.|hive\.ql\.security\.|hive\.service\.auth\.'
    treatments: [check-login, grant-privilege]
    samples:
      match:
        - 'at org.apache.hadoop.hdfs.server.namenode.FSPermissionChecker.check(FSPermissionChecker.java:506)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-serializer
    category: serialization
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'It failed while passing an object between processes: {{message}}'
    explanation: The top frames turn an object into bytes, or rebuild one.
    thrownIn:
      - 'ClosureCleaner\$?\.|SerializationDebugger|spark\.serializer\.(?:Java|Kryo)'
      - 'java\.io\.Object(?:InputStream|OutputStream|StreamClass)'
      - 'com\.esotericsoftware\.kryo\.|com\.twitter\.chill\.|net\.razorvine\.pickle\.'
      - 'pickle\w*\.py"'
      - 'Errors\$\.(?:failToSerializeTask|cannotUseKryo)'
    treatments: [ship-plain-data]
    samples:
      match:
        - 'at org.apache.spark.util.ClosureCleaner$.ensureSerializable(ClosureCleaner.scala:444)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-stream-state
    category: streaming-state
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'The stream failed while reading its own progress: {{message}}'
    explanation: It came from classes that handle its checkpoint, its state or its position in the source.
    thrownIn:
      - 'execution\.streaming\.(?:state|checkpointing)\.|org\.rocksdb\.'
      - 'streaming\.(?:HDFSMetadataLog|OffsetSeq|CommitLog|CompactibleFileStreamLog|Checkpoint)'
      - '\.reportDataLoss|\.DeltaSourceOffset|\.StreamingOffset'
      - '<logger> (?:\w*StateStore\w*|RocksDB\w*|Checkpoint(?:Reader|Writer)|OffsetSeq\w+|HDFSMetadataLog)$'
      - '(?:MicroBatch\w+|Source|SourceStream)\.(?:commit|deserializeOffset|setOffsetRange)\(|\.populateStartOffsets\(|DStreamGraph\.restoreCheckpointData'
      - 'Errors\$\.(?:batchMetadataFileNotFound|cannotLoadStore|cannotReadCheckpoint|cannotFindBaseSnapshot|failedToRead(?:Delta|Snapshot|StreamingState)File|failedToCommitStateFile|invalidChangeLog|invalidCheckpointLineage|checkpointFileChecksum|logVersion|malformedLogFile|statefulOperatorNotMatch|unexpectedStateStoreVersion|recoverQueryFromCheckpoint|legacyCheckpointDirectory)'
      - 'kinesis\.\S*MetadataCommitter'
    treatments: [restore-checkpoint, revert-or-new-checkpoint]
    samples:
      match:
        - 'at org.apache.spark.sql.execution.streaming.state.RocksDBFileManager.loadCheckpointFromDfs(RocksDBFileManager.scala:260)'
        - 'at org.apache.spark.sql.errors.QueryExecutionErrors$.batchMetadataFileNotFoundError(QueryExecutionErrors.scala:1700)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-commit
    category: write-conflict
    confidence: low
    priority: 0.5
    retry: may-help
    title: 'It failed while committing a write: {{message}}'
    explanation: It came from classes that publish the output or take a lock, which is where two writers meet.
    thrownIn:
      - 'delta\.(?:ConflictChecker|OptimisticTransactionImpl\.(?:checkForConflicts|doCommit))'
      - 'iceberg\.(?:MergingSnapshotProducer\.validate|\w+TableOperations\.commit|\w+\.\w+TableOperations\.(?:doCommit|commit|renameToFinal)|hive\.MetastoreLock)'
      - 'hudi\.client\.transaction\.|ConflictResolutionStrategy|hive\.ql\.lockmgr\.'
      - 'OutputCommitter\.(?:commit|merge|rename)|CommitProtocol\.commit|SparkHadoopMapRedUtil\$\.|\.checkLease\('
      - '<logger> (?:\w+Committer|\w+CommitProtocol|\w+LockProvider|LockManager|OptimisticTransaction)$'
      - 'HoodieActiveTimeline\.(?:transition|create)'
      - 'Errors\$\.(?:commitDenied|concurrentQueryInstance|concurrentStreamLogUpdate|multiStreamingQueriesUsingPath|renamePathAsExists|renameAsExists|failedRenameTempFile)'
      - 'DeltaErrors\w*\$?\.(?:concurrent|metadataChanged|protocolChanged|maxCommitRetries)|FSNamesystem\.recoverLeaseInternal|hive\.ql\.metadata\.Hive\.(?:moveFile|replaceFiles|mvFile)'
      - '\w+LockProvider\.|iceberg\.\w+\.(?:lambda\$)?validate(?:Deleted|Added|No|DataFiles|RequiredDeletes)'
    treatments: [check-table-history, separate-writers]
    samples:
      match:
        - 'at org.apache.spark.sql.delta.ConflictChecker.checkConflicts(ConflictChecker.scala:140)'
        - 'at org.apache.hudi.hive.HiveMetastoreBasedLockProvider.acquireLock(HiveMetastoreBasedLockProvider.java:140)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-shuffle-client
    category: shuffle-fetch
    confidence: low
    priority: 0.5
    retry: may-help
    title: 'It failed while fetching shuffle data: {{message}}'
    explanation: It came from classes that read the output of an earlier stage from another executor.
    thrownIn:
      - 'ShuffleBlockFetcherIterator|BlockStoreShuffleReader|BufferReleasingInputStream|MapOutputTracker\$\.'
      - 'spark\.network\.shuffle\.|IndexShuffleBlockResolver\.get'
      - 'org\.apache\.(?:celeborn|uniffle)\.|\.rss\.|Shuffle(?:Reader|Client(?:Impl)?)\.(?:\$anonfun\$)?read'
      - '<logger> (?:\w*BlockFetcher\w*|RetryingBlockTransferor|MapOutputTracker\w*|ShuffleClientImpl|ChunkFetchRequestHandler)$'
      - 'Errors\$\.(?:fetchFailed)'
    treatments: [read-executor-log, patient-shuffle-fetch]
    samples:
      match:
        - 'at org.apache.spark.storage.ShuffleBlockFetcherIterator.throwFetchFailedException(ShuffleBlockFetcherIterator.scala:1239)'
        - 'at org.apache.spark.shuffle.rss.RssShuffleReader.read(RssShuffleReader.scala:60)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-memory-manager
    category: executor-memory
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'It failed while a task asked for memory: {{message}}'
    explanation: The top frames allocate or grow the memory in which a task sorts, joins or aggregates.
    thrownIn:
      - 'memory\.(?:MemoryConsumer\.(?:throwOom|allocate)|TaskMemoryManager\.(?:allocatePage|acquire)|HeapMemoryAllocator\.allocate)'
      - '\.growPointerArray|UnsafeSorterSpillReader\.<init>|BytesToBytesMap\.(?:allocate|growAndRehash)|WritableColumnVector\.reserve'
      - 'Errors\$\.(?:outOfMemory|aggregateOutOfMemory|cannotAcquireMemory|cannotAllocateMemory|notEnoughMemoryToLoadStore)'
    treatments: [raise-executor-memory, fewer-executor-cores]
    samples:
      match:
        - 'at org.apache.spark.memory.MemoryConsumer.throwOom(MemoryConsumer.java:157)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-broadcast-build
    category: driver-memory
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'It failed while the driver built a broadcast: {{message}}'
    explanation: The top frames refuse a table that is too large to hold and send.
    thrownIn:
      - 'Errors\$\.(?:notEnoughMemoryToBuildAndBroadcast|cannotBroadcastTableOver)'
    treatments: [stop-auto-broadcast, raise-driver-memory]
    samples:
      match:
        - 'at org.apache.spark.sql.errors.QueryExecutionErrors$.cannotBroadcastTableOverMaxTableBytesError(QueryExecutionErrors.scala:2201)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-size-check
    category: limit-exceeded
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'It failed while checking a size against a limit: {{message}}'
    explanation: The top frames enforce a fixed maximum. More machines will not change it.
    thrownIn:
      - 'Errors\$\.(?:\w+Exceeds?(?:Limit|MaxLength|ConfigSize|ArraySize)|exceedM|tooManyArrayElements|cannotBuildHashedRelation|rowLargerThan|variantSizeLimit)'
      - 'codegen\.BufferHolder\.grow|ByteArrayOutputStream\.hugeCapacity|ArraysSupport\.hugeLength|sun\.nio\.ch\.FileChannelImpl\.map\(|java\.lang\.Thread\.start0|StreamReadConstraints\.validate|FSDirectory\.verifyMax'
    treatments: [stay-within-limit]
    samples:
      match:
        - 'at org.apache.spark.sql.errors.QueryExecutionErrors$.writePartitionExceedConfigSizeWhenDynamicPartitionError(QueryExecutionErrors.scala:2400)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-direct-memory
    category: container-memory
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'It failed while asking for memory outside the heap: {{message}}'
    explanation: The top frames reserve direct buffers, which have a limit of their own.
    thrownIn:
      - 'java\.nio\.Bits\.reserveMemory|PlatformDependent\.incrementMemoryCounter|arrow\.memory\.BaseAllocator\.buffer|Unsafe\.allocateMemory'
    treatments: [raise-executor-overhead]
    samples:
      match:
        - 'at java.base/java.nio.Bits.reserveMemory(Bits.java:178)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-local-write
    category: disk-space
    confidence: low
    priority: 0.5
    retry: may-help
    title: 'It failed while writing to a local disk: {{message}}'
    explanation: The top frames write spill, shuffle or cache files, and the usual reason is a full disk.
    thrownIn:
      - 'storage\.(?:TimeTrackingOutputStream\.write|DiskStore\.put|DiskBlockManager\.getFile)'
      - 'java\.io\.FileOutputStream\.writeBytes|LocalDirAllocator'
      - 'DiskChecker\.|sun\.nio\.ch\.\w*FileDispatcherImpl\.pwrite0'
      - 'ExternalSpillableMap\.getDiskBasedMap|collection\.\w*DiskMap\.<init>|DiskBlockManager\.createTemp|File\.createTempFile'
    unless:
      - 'Broken pipe|Stream [Cc]losed|Interrupt|ClosedChannel'
    treatments: [find-what-fills-disk, more-scratch-disk]
    samples:
      match:
        - 'at org.apache.spark.storage.TimeTrackingOutputStream.write(TimeTrackingOutputStream.java:59)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-wait
    category: timeout
    confidence: low
    priority: 0.5
    retry: may-help
    title: 'It failed while waiting for an answer: {{message}}'
    explanation: The top frames give up on a call or a broadcast that took too long.
    thrownIn:
      - 'RpcTimeout\.\S*createRpcTimeoutException|\.executeBroadcastTimeoutError'
      - 'concurrent\.impl\.Promise\$DefaultPromise\.(?:ready|result|tryAwait0)\('
      - 'BroadcastExchangeExec\.doExecuteBroadcast'
    unless:
      - 'Interrupted'
    treatments: [find-what-was-slow]
    samples:
      match:
        - 'at org.apache.spark.rpc.RpcTimeout.org$apache$spark$rpc$RpcTimeout$$createRpcTimeoutException(RpcTimeout.scala:47)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-spark-network
    category: cluster-connectivity
    confidence: low
    priority: 0.5
    retry: may-help
    tentative: true
    title: 'It failed while Spark''s processes were reaching each other: {{message}}'
    explanation: It came from classes that open a port, or a connection between driver, master and executors.
    thrownIn:
      - 'TransportClientFactory\.createClient|TransportServer\.init|\.startServiceOnPort|sun\.nio\.ch\.Net\.bind'
      - 'RpcEnv\.setupEndpointRef|RpcEndpointAddress\$|StandaloneAppClient|InetAddress\.getLocalHost|RestSubmissionClient'
      - '<logger> (?:Worker|WorkerWatcher|StandaloneAppClient\S*|Transport\w+|NettyRpc\w+|OneWayOutboxMessage|EndpointWriter|RemoteActorRefProvider)$'
    unless:
      - 'Interrupted'
    treatments: [test-the-route]
    samples:
      match:
        - 'at org.apache.spark.network.client.TransportClientFactory.createClient(TransportClientFactory.java:294)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-admission
    category: resources-unavailable
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'It failed while asking for resources: {{message}}'
    explanation: The top frames compare the request with what the cluster or the queue allows.
    thrownIn:
      - '\.verifyClusterResources\(|resourcemanager\.scheduler\.|\.checkBarrierStageWithNumSlots\('
      - 'Errors\$\.(?:numPartitionsGreaterThanMaxNumConcurrentTasks)'
      - 'RMAppManager\.validateAndCreateResourceRequest'
    treatments: [see-who-holds-cluster, fit-quota]
    samples:
      match:
        - 'at org.apache.spark.deploy.yarn.Client.verifyClusterResources(Client.scala:375)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-launcher
    category: launch-config
    confidence: low
    priority: 0.5
    retry: will-fail
    tentative: true
    title: 'It failed while the application was starting: {{message}}'
    explanation: It came from classes that read arguments and settings, or start a process. No data is involved yet.
    thrownIn:
      - 'deploy\.(?:SparkSubmitArguments|SparkSubmit\.(?:error|\S*prepareSubmitEnvironment)|k8s\.|PythonRunner\$\.format)|spark\.launcher\.'
      - 'spark\.(?:SparkConf\.|internal\.config\.|SparkEnv\$\.create|SparkContext\.<init>|SparkContext\$\.\S*createTaskScheduler|resource\.Resource\w*Utils)'
      - 'yarn\.Client\.(?:submitApplication|prepareLocalResources|createContainerLaunchContext|copyFileToRemote)|io\.fabric8\.kubernetes\.'
      - 'UnifiedMemoryManager\$\.getMaxMemory|PythonWorkerFactory\.(?:startDaemon|createSimpleWorker)|java\.lang\.(?:ProcessImpl|UNIXProcess)\.'
      - 'internal\.plugin\.\w+PluginContainer|CatalogUtil\.(?:loadCatalog|buildIcebergCatalog)|Catalog\.initialize\('
      - 'in (?:launch_gateway|_ensure_initialized|_do_init)$'
      - '<logger> (?:SparkSubmit\w*|SparkConf|ContextLauncher|SparkProcessBuilder|Yarn(?:Client|Cluster)SchedulerBackend|ExecutorPods(?:Allocator|SnapshotsStoreImpl))$'
      - 'Errors\$\.(?:cannotModifyValueOf|sqlConfigNotFound|ddlWithoutHiveSupport|orcNotUsedWithHive|barrierStageWithDynamicAllocation|eofExceptionWhileReadPortNumber|unexpectedPy4JServer)'
      - 'hadoop\.conf\.Configuration\.(?:get(?:Int|Long|Time|Storage)|loadResource)|JavaUtils\.(?:byteStringAs|timeStringAs)|RuntimeConfig\.requireNonStaticConf|EventLogFileWriter\.requireLogBaseDir'
    treatments: [run-trivial-job, correct-setting]
    samples:
      match:
        - 'at org.apache.spark.deploy.SparkSubmitArguments.validateSubmitArguments(SparkSubmitArguments.scala:253)'
        - 'at org.apache.spark.sql.errors.QueryCompilationErrors$.cannotModifyValueOfStaticConfigError(QueryCompilationErrors.scala:3100)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  # It takes all of QueryCompilationErrors, so it follows the rules that know single methods of that class.
  - id: thrown-in-analyzer
    category: query-analysis
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'Spark failed while checking the query: {{message}}'
    explanation: The top frames are the parser or the analyzer, so no data was read. The line above them names the part at fault.
    thrownIn:
      - 'sql\.errors\.Query(?:Compilation|Parsing)Errors'
      - 'catalyst\.(?:analysis|parser|optimizer|planning|catalog)\.'
      - 'sql\.(?:Dataset\.resolve|util\.SchemaUtils|types\.StructType\.(?:apply|fieldIndex)|execution\.SparkStrategies)'
      - 'expressions\.(?:BindReferences|Unevaluable|ExtractValue|package\$AttributeSeq\.resolve)'
      - 'datasources\.(?:PreprocessTable|PreWriteCheck|DataSourceAnalysis|v2\.(?:TableCapabilityCheck|DataSourceV2Strategy))'
      - 'delta\.(?:DeltaAnalysis|PreprocessTable|schema\.Schema\w*Utils)|hudi\.analysis\.|iceberg\.(?:SchemaUpdate|expressions\.(?:Binder|NamedReference))'
      - 'hive\.ql\.parse\.|org\.antlr\.'
      - 'tahoe\.schema\.|iceberg\.(?:PartitionSpec|spark\.(?:TypeToSparkType|SparkTypeToType)|types\.TypeUtil)'
      - 'Errors\$\.(?:unsupportedJdbcType|unrecognizedSqlType|cannotGetJdbcType|cannotRecognizeHiveType|cannotEvaluateExpression|cannotGenerateCodeFor|catalogNotFound|ddlUnsupported|unsupportedTableChange|partitionColumnNotFound|failToRecognizePattern|saveModeUnsupported)'
      - 'command\.DDLUtils\$\.(?:check|verify)|DataSourceUtils\$\.\S*verifySchema|v2\.V2SessionCatalog\.loadTable'
    treatments: [narrow-the-query, compare-schema]
    samples:
      match:
        - 'at org.apache.spark.sql.catalyst.analysis.CheckAnalysis.checkAnalysis0(CheckAnalysis.scala:163)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-client
    category: external-system
    confidence: low
    priority: 0.5
    retry: may-help
    tentative: true
    title: 'It failed while talking to another system: {{message}}'
    explanation: It came from the client of a database, a queue, a metastore or a store. That system has the reason in its own log.
    thrownIn:
      - '\.jdbc\d?\.[A-Z]\w*(?:Statement|Connection|Driver|Exception|Error|ResultSet)|org\.(?:postgresql|mariadb)\.|com\.(?:mysql|microsoft\.sqlserver|teradata|clickhouse|vertica|ibm\.db2|zaxxer)\.|oracle\.(?:jdbc|net)\.|net\.snowflake\.'
      - 'org\.apache\.(?:kafka|http|hc|thrift|pulsar|zookeeper|curator|kudu|solr|phoenix|doris|hadoop\.(?:hbase|hdfs|ipc|hive\.metastore|fs\.(?:s3a|azure\w*)))\.'
      - 'com\.(?:amazonaws|amazon\.ws|azure|microsoft\.azure|google\.(?:cloud|api)|datastax|mongodb|couchbase|starrocks|aliyun)\.|software\.amazon\.'
      - 'org\.(?:elasticsearch|opensearch|neo4j|datanucleus)\.|redis\.clients\.|okhttp3\.|io\.(?:grpc|confluent|delta\.sharing)\.|iceberg\.rest\.|sun\.net\.www\.|sun\.security\.ssl\.'
      - '/(?:botocore|urllib3|requests|psycopg2|pymongo|pymysql|sqlalchemy)/'
      - '<logger> (?:NetworkClient|Kafka\w+|DFSClient|DataStreamer|Retrying(?:HMSHandler|MetaStoreClient)|JdbcUtils|Mongo\w+|Cassandra\w+|EventHubs\w+|Snowflake\w+|BigQuery\w+|Abfs\w+|S3A\w+|ClientCnxn)$'
      - 'reactor\.(?:core|netty)\.'
      - '\w(?:RestClient|HttpClient|HTTPClient|ApiClient)\.'
      - 'com\.(?:aerospike|singlestore|amazon\.redshift|simba|sap\.db|exasol|jcraft|databricks\.spark\.(?:sqldw|redshift))\.'
      - 'io\.(?:trino|lettuce|minio|pravega)\.|org\.(?:sqlite|h2|projectnessie)\.|alluxio\.|hudi\.(?:hive|sync)\.'
      - '/(?:pyodbc|oracledb|paramiko|snowflake/connector|azure/core|google/api_core|confluent_kafka|elasticsearch|httpx|aiohttp)/'
      - 'spark\.streaming\.kafka\.KafkaCluster'
    unless:
      - 'Interrupted|Filesystem closed|IllegalArgumentException|NullPointerException|ClassCastException|UnsupportedOperationException'
    treatments: [read-service-log]
    samples:
      match:
        - 'at org.postgresql.core.v3.QueryExecutorImpl.receiveErrorResponse(QueryExecutorImpl.java:2713)'
        - 'at io.trino.jdbc.AbstractTrinoResultSet.resultsException(AbstractTrinoResultSet.java:1937)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-cancellation
    category: cancelled
    confidence: low
    priority: 0.5
    retry: may-help
    title: 'The job was cancelled: {{message}}'
    explanation: The top frames are the scheduler acting on a request to cancel.
    thrownIn:
      - 'DAGScheduler\S*handle(?:Job|Stage|JobGroup|JobTag)Cancell|DAGScheduler\S*doCancelAllJobs'
      - 'Errors\$\.(?:sparkJobCancelled)'
    treatments: [find-who-cancelled]
    samples:
      match:
        - 'at org.apache.spark.scheduler.DAGScheduler.handleJobCancellation(DAGScheduler.scala:2731)'
        - 'at org.apache.spark.scheduler.DAGScheduler.$anonfun$handleJobTagCancelled$4(DAGScheduler.scala:1215)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: cut-from-full-executor-heap
    category: executor-memory
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'This looks like the trace of an executor''s full heap: {{message}}'
    explanation: The top frames only allocate memory, those below them run a task, and no exception stands above them.
    thrownIn:
      - '<executor> \S*java\.(?:util\.(?:Arrays\.copyOf|HashMap\.resize)|nio\.HeapByteBuffer\.<init>|io\.ByteArrayOutputStream\.(?:<init>|grow)|lang\.(?:AbstractStringBuilder\.|StringCoding\.|reflect\.Array\.newArray))|BoxesRunTime\.boxTo'
    unless:
      - 'Exception|\wError'
    treatments: [raise-executor-memory, fewer-executor-cores]
    samples:
      match:
        - |
          at java.util.Arrays.copyOf(Arrays.java:3236)
          at org.apache.spark.executor.Executor$TaskRunner.run(Executor.scala:620)
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: cut-from-full-heap
    category: driver-memory
    confidence: low
    priority: 0.5
    retry: will-fail
    title: 'This looks like the trace of a full heap: {{message}}'
    explanation: The top frames only allocate memory, and no exception stands above them. They do not show whether it was the driver or an executor.
    thrownIn:
      - 'java\.(?:util\.(?:Arrays\.copyOf|HashMap\.resize)|nio\.HeapByteBuffer\.<init>|io\.ByteArrayOutputStream\.(?:<init>|grow)|lang\.(?:AbstractStringBuilder\.|StringCoding\.|reflect\.Array\.newArray))|BoxesRunTime\.boxTo'
    unless:
      - 'Exception|\wError'
    treatments: [read-driver-log, raise-driver-memory]
    samples:
      match:
        - 'at java.util.Arrays.copyOf(Arrays.java:3236)'
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'

  - id: thrown-in-own-code
    category: user-code
    confidence: low
    priority: -5
    retry: will-fail
    tentative: true
    title: 'The job''s code failed[[ at {{location}}]]: {{message}}'
    explanation: The top frame is the job's own, a UDF's, or that of a library which it calls.
    thrownIn:
      - '<own code>'
      - '\.handlePythonException\(|expressions\.ScalaUDF|\.failedExecuteUserDefinedFunctionError|org\.apache\.spark\.(?:ml|mllib|graphx)\.'
      - 'com\.johnsnowlabs\.'
      - 'Errors\$\.(?:rddLacksSparkContext|transformationsAndActionsNotInvoked|emptyCollection|emptyRDD|canOnlyZip|cannotChangeStorageLevel|checkpointDirectoryHasNotBeenSet|cannotFindEncoder|cannotHaveCircular|cannotGetOuterPointer|primaryConstructorNotFound|subprocessExited|missingJdbcTableName|cannotSpecifyBothJdbc|\w+(?:ArrayKey|ArrayKeys))'
      - 'catalyst\.(?:ScalaReflection|JavaTypeInference)'
    unless:
      - 'Interrupted|stopped SparkContext|Connection(?:Refused|Reset)Error'
    treatments: [read-own-frame]
    samples:
      match:
        - 'at com.acme.billing.Rates.lookUp(Rates.scala:31)'
        - 'at org.apache.spark.errors.SparkCoreErrors$.rddLacksSparkContextError(SparkCoreErrors.scala:100)'
        - |
          py4j.protocol.Py4JJavaError: An error occurred while calling o52.fit.
          : org.apache.spark.SparkException: The family takes two classes
            at org.apache.spark.ml.classification.LinearSVC.train(LinearSVC.scala:190)
      miss:
        - 'at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)'
