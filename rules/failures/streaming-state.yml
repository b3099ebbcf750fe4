failures:
  - id: kafka-offsets-gone
    category: streaming-state
    confidence: high
    retry: will-fail
    title: Kafka no longer has the offsets that the stream needs
    explanation: Retention deleted the records before they were read, or the topic was recreated or dropped from the subscription. Those records are not coming back from Kafka.
    match:
      - 'Some data may have been lost because'
      - 'OffsetOutOfRangeException'
      - 'Offsets out of range with no configured reset policy'
      - '\[KAFKA_DATA_LOSS'
      - 'offset was changed from \d+ to \d+, some data may have been missed'
      - '(?P<partitionsGone>are gone)\. (?:Some data|Kafka option)'
      - 'Cannot fetch offset \d+'
      - 'numRecords must not be negative'
      - 'Beginning offset \d+ is after the ending offset'
      - 'KAFKA_START_OFFSET_DOES_NOT_MATCH_ASSIGNED'
      - message: 'Some data may have been missed|NoOffsetForPartitionException'
        confidence: medium
      - message: 'Ran out of messages before reaching ending offset'
        confidence: medium
      - message: 'Offsets not available on leader'
        confidence: medium
      - message: 'partitions in Kafka topic\(s\) have been lost|KAFKA_DATA_LOSS|LOST_TOPIC_PARTITIONS'
        confidence: medium
      - message: 'Got \d+ > ending offset \d+ for topic'
        confidence: medium
      - message: 'Found incorrect offsets in'
        confidence: medium
    unless:
      - 'Retrying to fetch latest offsets'
    treatments: [check-subscription, accept-kafka-gap, longer-retention]
    samples:
      match:
        - "java.lang.IllegalStateException: Partition orders-3's offset was changed from 9120 to 14, some data may have been missed."
        - 'org.apache.spark.sql.kafka010.KafkaIllegalStateException: Some of partitions in Kafka topic(s) have been lost during running query with Trigger.AvailableNow.'
      miss:
        - 'org.apache.kafka.common.errors.TimeoutException: Timed out waiting for a node assignment.'
        - '25/03/02 04:11:09 WARN KafkaOffsetReaderConsumer: Found incorrect offsets in some partitions Set((orders-0,9,4)). Retrying to fetch latest offsets because of incorrect offsets'

  - id: kafka-offsets-not-consecutive
    category: streaming-state
    confidence: medium
    retry: will-fail
    title: The topic's offsets have gaps, which a DStream does not expect
    explanation: Compaction and transactions both leave gaps. Two tasks that share one cached consumer give the same message.
    match:
      - 'Got wrong record for \S+ .*even after seeking to offset'
    treatments: [allow-offset-gaps]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: requirement failed: Got wrong record for spark-executor-etl orders-3 even after seeking to offset 8120 got offset 8124 instead.'
      miss:
        - 'org.apache.kafka.clients.consumer.OffsetOutOfRangeException: Offsets out of range with no configured reset policy for partitions: {orders-3=8120}'

  - id: state-schema-changed
    category: streaming-state
    confidence: high
    retry: will-fail
    title: The query no longer matches the state in its checkpoint
    explanation: The keys, aggregates or stateful steps changed since the checkpoint was made, and Spark cannot convert stored state.
    match:
      - 'StateSchemaNotCompatible'
      - 'StateStore(?:Key|Value)SchemaNotCompatible'
      - 'STATE_STORE_(?:KEY|VALUE)_SCHEMA_NOT_COMPATIBLE'
      - "Provided schema doesn't match to the schema for existing state"
      - 'InvalidUnsafeRowException'
      - 'STATE_STORE_(?:KEY|VALUE)_ROW_FORMAT_VALIDATION_FAILURE'
      - 'STREAMING_STATEFUL_OPERATOR_NOT_MATCH_IN_STATE_METADATA'
      - 'streaming query failed (?:by state format invalidation|to validate written state)'
    treatments: [revert-or-new-checkpoint]
    samples:
      match:
        - "org.apache.spark.sql.execution.streaming.state.StateSchemaNotCompatible: Provided schema doesn't match to the schema for existing state!"
      miss:
        - 'org.apache.spark.sql.AnalysisException: A schema mismatch detected when writing to the Delta table'

  - id: stream-sources-changed
    category: streaming-state
    confidence: high
    retry: will-fail
    title: The checkpoint belongs to other sources than this query has
    explanation: A source was added, removed or recreated, or the folder was last used by another query.
    match:
      - 'sources in the checkpoint offsets and now there are'
      - 'DIFFERENT_DELTA_TABLE_READ_BY_STREAMING_SOURCE'
      - 'streaming query was reading from an unexpected Delta table'
      - 'Delta table \S+ doesn''t exist\. Please delete your streaming query checkpoint'
      - 'STREAMING_CHECKPOINT_(?:METADATA_ERROR|SOURCES?_\w+)'
      - 'This query does not support recovering from checkpoint location'
      - 'DELTA_INVALID_SOURCE_(?:VERSION|OFFSET_FORMAT)'
      - message: 'Expected e\.g\. \{"topicA"|No current assignment for partition|key not found: \{"ehName"'
        confidence: medium
      - message: 'Offsets committed out of order'
        confidence: medium
      - message: 'NoSuchElementException: key not found'
        frames: '(?:EventHubs|Kinesis|Kafka\w*)(?:Source|MicroBatchStream)'
        confidence: medium
    unless:
      - '\}\}, got [a-z]'
    treatments: [revert-or-new-checkpoint]
    samples:
      match:
        - 'java.lang.AssertionError: assertion failed: There are [1] sources in the checkpoint offsets and now there are [2] sources requested by the query. Cannot continue.'
      miss:
        - 'org.apache.spark.SparkException: Checkpoint directory has not been set in the SparkContext'

  - id: checkpoint-damaged
    category: streaming-state
    confidence: high
    priority: 1
    retry: will-fail
    title: Files of the stream's checkpoint are missing or damaged
    explanation: A clean-up rule or a person deleted them, a crash left one half written, or the folder is on a local disk that did not survive.
    match:
      - 'Error reading (?:delta|snapshot|streaming state) file'
      - '\[CANNOT_LOAD_STATE_STORE\.CANNOT_READ'
      - '_spark_metadata/\S+ (?:doesn''t|does not) exist'
      - '\S+ doesn''t exist (?:when compacting batch|\(latestId)'
      - '[Bb]atch \d+ doesn''t exist'
      - 'Unable to find batch \S+'
      - 'Incomplete log file'
      - 'Log file was malformed'
      - 'UnsupportedLogVersion'
      - 'Failed to read checkpoint from directory'
      - message: 'RocksDBException|CANNOT_LOAD_STATE_STORE|RocksDB instance could not be acquired'
        confidence: medium
      - message: 'CANNOT_WRITE_STATE_STORE|Error committing version \d+ into HDFSStateStore'
        confidence: medium
      - message: 'FileNotFoundException.*/(?:state/\d+/\d+|offsets|commits)/|DStream@\w+ has not been initialized'
        confidence: medium
      - message: 'Unable to find previous checkpoint'
        confidence: medium
      - message: 'Exception'
        frames: 'streaming\.(?:runtime\.)?StreamMetadata\$\.read|(?:OffsetSeqLog|CommitLog|HDFSMetadataLog)\.deserialize'
        confidence: medium
      - message: 'NegativeArraySizeException|EOFException'
        frames: 'HDFSBackedStateStoreProvider\.(?:updateFromDeltaFile|readSnapshotFile)'
        confidence: medium
      - message: 'FileNotFoundException.*/sources/\d+/\d+|SerializedOffset cannot be cast'
        confidence: medium
      - message: 'Error reading checkpoint from file'
        confidence: medium
    unless:
      - 'No space left|OutOfMemory|Too many open files|Permission denied|AccessDenied'
      - 'PROVIDER_OUT_OF_MEMORY'
      - 'Wrong FS'
    treatments: [restore-checkpoint, own-checkpoint-folder]
    samples:
      match:
        - 'java.lang.IllegalStateException: Error reading delta file hdfs://nn/chk/orders/state/0/17/41.delta of HDFSStateStoreProvider[id = (op=0,part=17)]: hdfs://nn/chk/orders/state/0/17/41.delta does not exist'
      miss:
        - 'java.io.FileNotFoundException: File hdfs://nn/in/orders does not exist.'

  - id: checkpoint-shared
    category: streaming-state
    confidence: medium
    priority: 1
    retry: will-fail
    title: Two queries are using one checkpoint
    explanation: Each streaming query needs a folder of its own. An old run is still alive, or two queries were given the same path.
    match:
      - 'Multiple streaming queries are concurrently using'
      - 'Concurrent update to the (?:commit |offset )?log'
      - 'CONCURRENT_STREAM_LOG_UPDATE'
      - '\[CONCURRENT_QUERY\]'
      - 'Cannot start query with id \S+ as another query with same id is already active'
      - 'Race while writing batch'
      - message: '(?:Failed to rename|FileAlreadyExistsException).*/(?:offsets|commits)/\d+\b'
        confidence: medium
      - message: 'Multiple streaming queries'
        confidence: medium
    treatments: [own-checkpoint-folder]
    samples:
      match:
        - 'java.lang.AssertionError: assertion failed: Concurrent update to the log. Multiple streaming jobs detected for 412'
      miss:
        - 'io.delta.exceptions.ConcurrentAppendException: Files were added to the root of the table by a concurrent update.'

  - id: consumer-group-shared
    category: streaming-state
    confidence: medium
    priority: 1
    retry: may-help
    title: Two readers are using one Event Hubs consumer group
    explanation: Each new receiver disconnects the one before it. Two sinks, or two actions on one batch, count as two readers.
    match:
      - 'ReceiverDisconnectedException|[Nn]ew receiver .*with higher epoch'
    treatments: [own-consumer-group]
    samples:
      match:
        - 'com.microsoft.azure.eventhubs.ReceiverDisconnectedException: New receiver ''spark-4-11'' with higher epoch of ''0'' is created hence current receiver ''spark-2-10'' with epoch ''0'' is getting disconnected.'
      miss:
        - 'java.lang.IllegalStateException: Race while writing batch 41'

  - id: stream-source-rewritten
    category: streaming-state
    confidence: medium
    priority: 1
    retry: will-fail
    title: The table that the stream reads was changed in a way that it cannot follow
    explanation: A stream over a table expects appends, with the same schema and with its history kept. Rows were updated or deleted, the schema changed, or old versions expired.
    match:
      - 'Detected (?:a data update|deleted data)'
      - 'DELTA_SOURCE_(?:TABLE_IGNORE_CHANGES|IGNORE_DELETE)'
      - 'Cannot process (?:overwrite|delete) snapshot'
      - 'DELTA_SCHEMA_CHANGED'
      - 'Detected schema change:'
      - 'DELTA_STREAMING_(?:INCOMPATIBLE_SCHEMA_CHANGE|METADATA_EVOLUTION)'
      - 'DELTA_MISSING_FILES_UNEXPECTED_VERSION'
      - 'stream from your Delta table was expecting process data from version'
      - 'Cannot load current offset at snapshot'
      - 'DELTA_LOG_FILE_NOT_FOUND_FOR_STREAMING_SOURCE'
    treatments: [follow-table-changes, revert-or-new-checkpoint]
    samples:
      match:
        - 'java.lang.UnsupportedOperationException: Detected a data update (for example part-00003.parquet) in the source table at version 88. This is currently not supported.'
      miss:
        - 'io.delta.exceptions.ConcurrentAppendException: Files were added to the root of the table by a concurrent update.'

  - id: source-position-expired
    category: streaming-state
    confidence: high
    retry: will-fail
    title: The source no longer has the position that the stream needs
    explanation: Event Hubs or Kinesis dropped those events when their retention ended, or the source was recreated under the same checkpoint.
    match:
      - 'request seqNo \d+ is less than the received seqNo'
      - 'The supplied (?:sequence number|offset) ''?-?\d+''? is invalid'
      - 'Some data may have been missed\. (?:EventHubs|Kinesis)'
      - 'StartingSequenceNumber \S+ used in GetShardIterator .* is invalid'
      - 'ExpiredIteratorException'
      - 'resume point may no longer be in the oplog'
      - 'ChangeStreamHistoryLost'
    treatments: [revert-or-new-checkpoint, longer-retention]
    samples:
      match:
        - 'java.lang.IllegalStateException: In partition 2 of orders, with consumer group etl, request seqNo 4100 is less than the received seqNo 9000.'
      miss:
        - 'org.apache.kafka.common.errors.TimeoutException: Timed out waiting for a node assignment.'

treatments:
  - id: accept-kafka-gap
    kind: relief
    title: Carry on from the oldest offset that is left
    detail: Set the source option failOnDataLoss to false for one run. If the topic was recreated, use a new checkpoint instead.
    risk: The missed records are skipped for good. Note the offsets in the message, and backfill them from elsewhere.
    verify: The stream makes progress. Then turn the option back on.

  - id: longer-retention
    kind: fix
    title: Keep records longer than the stream can lag
    detail: Raise the topic's retention.ms and retention.bytes above your longest outage, and alert on lag.
    risk: The brokers need more disk.
    verify: The stream's offsets stay well ahead of the earliest ones.

  - id: revert-or-new-checkpoint
    kind: fix
    title: Undo the change, or start from a new checkpoint
    detail: Keep the old folder. With a new one, choose the starting offsets or version yourself, far enough back to rebuild the state.
    risk: A new checkpoint forgets state and progress, so the sink may get duplicates or a gap. A file sink needs a new output folder too.
    verify: The query completes a batch.

  - id: restore-checkpoint
    kind: fix
    title: Restore the folder, or start from a new checkpoint
    detail: Copy the folder first. If only the newest file in offsets or commits is empty, removing it reruns that batch. Keep lifecycle rules away from checkpoints.
    risk: A new checkpoint forgets state and progress, so the sink may get duplicates or a gap.
    verify: The query completes a batch, and does so again after a restart.

  - id: own-checkpoint-folder
    kind: fix
    title: Give each streaming query its own checkpoint, on shared storage
    detail: Set the checkpointLocation option on each writeStream, and make sure that the previous run has stopped before the next starts.
    risk: A query that moves to a new folder starts without its state and progress.
    verify: One application writes to each folder.

  - id: follow-table-changes
    kind: fix
    title: Decide how the stream should treat the change
    detail: To pass changes on, read the table's change feed. To ignore them, set skipChangeCommits on Delta or streaming-skip-overwrite-snapshots on Iceberg. After an added column, a restart is enough.
    risk: Skipped changes never reach the sink.
    verify: The stream gets past that version.

  - id: allow-offset-gaps
    kind: fix
    title: Allow gaps in the offsets
    settings:
      spark.streaming.kafka.allowNonConsecutiveOffsets: true
    risk: count() then has to read the records.
    verify: The batch that failed completes.
    only: { library: the Kafka DStream connector }

  - id: own-consumer-group
    kind: fix
    title: Give each query its own consumer group
    detail: Inside foreachBatch, persist the batch before you use it twice.
    verify: No receiver is disconnected.

  - id: check-subscription
    kind: check
    title: See whether the query still subscribes to those topics
    detail: The checkpoint has partitions that the query no longer sees. If you took a topic out on purpose, run once with failOnDataLoss set to false.
    verify: The next batch commits.
    only: { values: [partitionsGone] }
