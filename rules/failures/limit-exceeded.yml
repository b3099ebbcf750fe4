failures:
  - id: rpc-message-too-large
    category: limit-exceeded
    confidence: high
    retry: will-fail
    title: A message[[ of {{neededBytes}} bytes]] passed Spark's RPC limit
    explanation: 'Data from the driver is travelling inside a task: parallelize or createDataFrame on a large local collection, or a large variable captured by a function.'
    match:
      - 'Serialized task \S+ was (?P<neededBytes>\d+) bytes, which exceeds max allowed'
      - 'Map output statuses were (?P<neededBytes>\d+) bytes which exceeds'
      - 'exceeds max allowed: spark\.(?:rpc\.message\.maxSize|akka\.frameSize)'
      - message: 'stage failure: Serialized task \S+ was'
        confidence: medium
    treatments: [raise-rpc-size, keep-data-out-of-tasks]
    samples:
      match:
        - 'org.apache.spark.SparkException: Job aborted due to stage failure: Serialized task 12:0 was 201326592 bytes, which exceeds max allowed: spark.rpc.message.maxSize (134217728 bytes).'
        - 'org.apache.spark.SparkException: Job aborted due to stage failure: Serialized task 3:0 was 2013...'
      miss:
        - '25/03/02 04:11:09 WARN TaskSetManager: Stage 3 contains a task of very large size (1843 KiB). The maximum recommended task size is 1000 KiB.'

  - id: grpc-message-too-large
    category: limit-exceeded
    confidence: high
    retry: will-fail
    title: A gRPC message passed its size limit
    explanation: One message has to hold a Spark Connect plan with its local data, or one very large row of a result.
    match:
      - '(?:Received|Sent|Sending) message larger than max'
      - 'gRPC message exceeds maximum size'
      - 'LOCAL_RELATION_SIZE_LIMIT_EXCEEDED'
    treatments: [keep-data-out-of-tasks, stay-within-limit]
    samples:
      match:
        - 'status = StatusCode.RESOURCE_EXHAUSTED details = "Sent message larger than max (201326592 vs. 134217728)"'
      miss:
        - 'status = StatusCode.UNAVAILABLE details = "failed to connect to all addresses"'

  - id: two-gigabyte-limit
    category: limit-exceeded
    confidence: high
    priority: 1
    retry: will-fail
    title: One block, row or buffer passed the 2 GB limit[[ in stage {{stage}}]]
    explanation: A JVM array holds at most 2 GB, whatever the heap. One partition, one group gathered by collect_list, or one whole file read as a record has outgrown it.
    match:
      - 'Size exceeds Integer\.MAX_VALUE'
      - 'Too large frame: \d{10,11}\b'
      - 'Adjusted frame length exceeds 2147483647'
      - 'Cannot grow BufferHolder'
      - 'Required array (?:length|size) .*too large'
      - 'exceeds? (?:the )?array size limit'
      - 'Cannot allocate a page with more than'
      - 'TooLargePageException'
      - 'OversizedAllocationException'
      - 'UTF16 String size is \d+, should be less'
      - 'serialize (?:a |an )?(?:string|bytes object|object) larger than [24] ?G'
      - 'format requires -2147483648 <= number'
      - 'COLLECTION_SIZE_LIMIT_EXCEEDED'
      - 'array cannot contain more than 2147483646'
      - 'exceeds the max length allowed: \d+'
      - 'Cannot initialize array with \d+ elements'
      - message: 'OutOfMemoryError'
        frames: 'hugeCapacity|hugeLength'
      - message: 'Requested array size exceeds VM limit'
        confidence: medium
      - message: 'NegativeArraySizeException'
        confidence: low
      - message: 'Cannot grow internal buffer by size|exceeds (?:the column size limit|size_type range)|offset overflow while concatenating'
        confidence: medium
      - message: 'integer overflow'
        frames: 'ChunkedByteBuffer|ByteArrayMethods|UTF8String\.concat|arrow\.vector\.'
      - 'IndexOutOfBoundsException: index: \d+, length: \d+ \(expected: range\(0, 214748364\d\)'
      - 'Cannot allocate a page of more than'
      - message: 'Expected Array, got <class ''pyarrow\.lib\.ChunkedArray''>'
        confidence: medium
      - message: 'IndexOutOfBoundsException|NegativeArraySize'
        frames: 'VariableWidthVector\.(?:reallocDataBuffer|handleSafe)'
        confidence: medium
      - message: 'CUDF String column overflow'
        confidence: medium
      - 'OverflowError: (?:size does not fit in an int|cannot serialize)'
    wants: event-log
    treatments: [smaller-tasks, split-large-values, filter-hot-key]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: Cannot grow BufferHolder by size 4096 because the size after growing exceeds size limitation 2147483632'
        - |
          java.lang.IndexOutOfBoundsException: index: 0, length: 1073741824 (expected: range(0, 0))
            at org.apache.arrow.vector.BaseVariableWidthVector.reallocDataBuffer(BaseVariableWidthVector.java:500)
        - 'java.lang.IllegalStateException: CUDF String column overflow caused split'
        - 'OverflowError: size does not fit in an int'
      miss:
        - 'java.lang.IllegalArgumentException: Too large frame: 5135603447297303916'

  - id: too-many-open-files
    category: limit-exceeded
    confidence: high
    retry: may-help
    title: A process hit its limit of open files
    explanation: Sockets and files both count. Many cores writing many partitions can reach a low limit; a count that only grows is a leak of streams or connections.
    match:
      - 'Too many open files'
      - 'Exception.*打开的文件过多'
      - message: 'failed to create a child event loop'
        confidence: low
    treatments: [raise-open-files]
    samples:
      match:
        - 'java.io.FileNotFoundException: /scratch/blockmgr-1/0c/temp_shuffle_7 (Too many open files)'
        - 'java.lang.IllegalStateException: failed to create a child event loop'
      miss:
        - 'java.io.FileNotFoundException: /data/in/part-7 (No such file or directory)'

  - id: too-many-threads
    category: limit-exceeded
    confidence: high
    retry: may-help
    title: The JVM could not start another thread
    explanation: Despite the name of the error, the heap is fine. The process limit of the user or container was reached, often because clients or thread pools are never closed.
    match:
      - 'unable to create (?:new )?native thread'
      - 'pthread_create failed'
      - "can't start new thread"
      - 'fork: (?:retry: )?Resource temporarily unavailable'
      - 'error=11, Resource temporarily unavailable'
    treatments: [find-thread-leak, fewer-executor-cores]
    samples:
      match:
        - 'java.lang.OutOfMemoryError: unable to create native thread: possibly out of memory or process/resource limits reached'
      miss:
        - 'java.lang.OutOfMemoryError: Java heap space'

  - id: too-many-dynamic-partitions
    category: limit-exceeded
    confidence: high
    retry: will-fail
    title: The insert makes more partitions[[ ({{neededCount}})]] than Hive allows
    explanation: Hive caps the partitions that one statement may create. A count far above what you expect means the wrong column is last in the SELECT.
    match:
      - 'Number of dynamic partitions created is (?P<neededCount>\d+)'
      - 'too many dynamic partitions'
      - 'Maximum was set to \d+ partitions per node'
    treatments: [raise-dynamic-partitions, coarser-partitioning]
    samples:
      match:
        - 'org.apache.hadoop.hive.ql.metadata.HiveException: Number of dynamic partitions created is 2190, which is more than 1000. To solve this try to set hive.exec.max.dynamic.partitions to at least 2190.'
        - 'org.apache.hadoop.hive.ql.metadata.HiveException: Number of dynamic partitions created is <2750>, which is more than <1000>.'
      miss:
        - 'org.apache.spark.SparkException: Dynamic partition strict mode requires at least one static partition column.'

  - id: too-many-hdfs-files
    category: limit-exceeded
    confidence: medium
    priority: 1
    retry: will-fail
    title: HDFS refuses more files[[ in {{path}}]]
    explanation: A quota on names, or the limit on entries in one folder, was reached. Many small output files or old staging folders are the usual reason.
    match:
      - 'NameSpace quota \(directories and files\)(?: of directory (?P<path>\S+))? is exceeded'
      - 'directory item limit of (?P<path>\S+) is exceeded'
      - 'NSQuotaExceededException'
      - 'MaxDirectoryItemsExceededException'
    treatments: [coarser-partitioning, free-hdfs-space]
    samples:
      match:
        - 'org.apache.hadoop.hdfs.protocol.NSQuotaExceededException: The NameSpace quota (directories and files) of directory /user/etl is exceeded: quota=1000 file count=1001'
      miss:
        - 'org.apache.hadoop.hdfs.protocol.DSQuotaExceededException: The DiskSpace quota of /user/etl is exceeded'

  - id: too-many-pivot-values
    category: limit-exceeded
    confidence: medium
    priority: 1
    retry: will-fail
    title: The pivot column has more than {{limit|the allowed}} distinct values
    explanation: Each value becomes a column, and Spark stops at spark.sql.pivotMaxValues.
    match:
      - 'pivot column \S+ has more than (?P<limit>\d+) distinct values'
      - 'pivot column \S+ has more than (?P<neededCount>\d+) distinct values'
    treatments: [allow-more-pivot-values, list-pivot-values]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: The pivot column sku has more than 10000 distinct values, this could indicate an error.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Aggregate expression required for pivot'

  - id: hard-limit
    category: limit-exceeded
    confidence: medium
    priority: 1
    retry: will-fail
    title: A fixed size limit was passed
    explanation: The message names the limit and the size that was refused. More memory or more machines will not change it.
    match:
      - 'Argument list too long'
      - 'File name too long'
      - 'The (?:command|input) line is too long'
      - 'filename or extension is too long'
      - 'PathComponentTooLongException'
      - 'StreamConstraintsException'
      - 'String (?:value )?length \(\d+\) exceeds the maximum'
      - 'exceeded (?:the )?(?:configured )?(?:limit|maximum number) of \d+ columns'
      - 'Packet for query is too large'
      - 'Part number must be an integer between 1 and 10000'
      - 'EntityTooLarge'
      - 'Request Entity Too Large'
      - 'MaxMessageSize reached'
      - 'Frame size \(\d+\) larger than'
      - 'Protocol message was too large'
      - 'exceeds the configured maximum.*partition'
      - 'Number of partitions scanned .* exceeds limit'
      - 'Too many bytes before (?:newline|delimiter)'
      - 'Batch too large'
      - 'BsonMaximumSizeExceededException'
      - 'encoded string too long'
      - 'Too long: must have at most \d+'
      - 'RECURSION_(?:LEVEL|ROW)_LIMIT_EXCEEDED'
      - 'Can not (?:contain|write) more than \d+'
      - 'BlockCountExceedsLimit'
      - 'Tried to allocate an array of length .* but the maximum length'
      - 'Can''t have more than \d+ (?:columns|partitions)'
      - 'Row size too large'
      - 'Does not support row that is larger than'
      - 'There is no space for new record'
      - 'Zip bomb detected'
      - 'The incoming request has too many parameters'
      - 'Member must have length less than or equal to'
      - 'exceeds the column size limit'
      - 'Maximum number of (?:columns|expressions|rows|partitions|files) .*exceeded'
      - 'Invalid row number \(\d+\) outside allowable range'
      - 'The maximum length of cell contents'
      - 'Response too large to return'
      - '413 (?:Payload|Request Entity) Too Large'
      - 'exceeds the maximum (?:allowed )?(?:size|length|row size)'
      - 'Max LOB size \(\d+\) exceeded'
      - 'Item size has exceeded the maximum allowed size'
      - 'Request size is too large'
      - 'The request body is too large'
      - 'URI Too Long'
      - 'Requested data length \d+ is longer than maximum configured RPC length'
      - 'Mutation of \S+ (?:bytes )?is too large'
      - 'KeyValue size too large'
      - 'transaction is too large'
      - 'Execution result size .* exceeds'
      - 'RESULT_SIZE_LIMIT|MAX_RECORDS_FETCHED|QUERY_RESULT_SIZE'
      - 'the maximum length for this record type is'
      - 'can have at most \d+ (?:columns|entries)'
      - '[Tt]oo many columns'
      - 'ORA-01(?:795|000|792)|Tried to send an out-of-range integer as a 2-byte value|Split metadata size exceeded'
      - 'Data too long for column ''(?:PARAM_VALUE|TYPE_NAME)''|avro\.SystemLimitException|KeyTooLongError'
      - 'limit of inotify (?:watches|instances) reached'
      - message: 'JAXP000\d+|parser doesn''t allow a maxOccurs'
        confidence: medium
      - 'No buffer space available'
    treatments: [stay-within-limit]
    samples:
      match:
        - 'com.fasterxml.jackson.core.exc.StreamConstraintsException: String value length (20054016) exceeds the maximum allowed (20000000)'
        - 'java.sql.SQLException: ORA-01795: maximum number of expressions in a list is 1000'
        - 'org.xml.sax.SAXParseException; JAXP00010001: The parser has encountered more than "64000" entity expansions in this document'
        - 'java.io.IOException: No buffer space available'
      miss:
        - '25/03/02 04:11:09 WARN DAGScheduler: Broadcasting large task binary with size 2.1 MiB'

  - id: kafka-record-too-large
    category: limit-exceeded
    confidence: medium
    priority: 2
    retry: will-fail
    title: A record is larger than Kafka accepts
    explanation: The producer's max.request.size and the topic's max.message.bytes both default to about 1 MB.
    match:
      - 'RecordTooLargeException'
      - 'MESSAGE_TOO_LARGE'
      - 'bytes when serialized which is larger than'
    treatments: [allow-larger-records]
    samples:
      match:
        - 'org.apache.kafka.common.errors.RecordTooLargeException: The message is 2097321 bytes when serialized which is larger than 1048576, which is the value of the max.request.size configuration.'
      miss:
        - 'org.apache.kafka.common.errors.TimeoutException: Timed out waiting for a node assignment.'

  - id: csv-field-too-long
    category: limit-exceeded
    confidence: medium
    priority: 2
    retry: will-fail
    title: A CSV record has a longer field, or more columns, than the parser allows
    explanation: Most often a quote is never closed, or the line separator is wrong, so that many lines are read as one.
    match:
      - 'Length of parsed input \(\d+\) exceeds the maximum'
      - 'Number of columns processed may have exceeded limit'
    treatments: [check-csv-options]
    samples:
      match:
        - 'com.univocity.parsers.common.TextParsingException: Length of parsed input (1000001) exceeds the maximum number of characters defined in your parser settings (1000000).'
      miss:
        - 'org.apache.spark.SparkException: Malformed CSV record'

  - id: select-descriptor-limit
    category: limit-exceeded
    confidence: medium
    retry: may-help
    title: A process has more open files than select() can watch
    explanation: select() handles only descriptors below 1024, whatever the limit of open files. Python workers and some native libraries use it.
    match: ['descriptor out of range in select|\bFD_?SETSIZE\b']
    treatments: [fewer-executor-cores, find-descriptor-leak]
    samples:
      match: ['ValueError: filedescriptor out of range in select()']
      miss: ['ValueError: index out of range in select']

treatments:
  - id: find-descriptor-leak
    kind: check
    title: See what holds the process's descriptors
    detail: Run this on the node while the job runs. A count that only grows is a leak of files or connections.
    code: { shell: ls -l /proc/PID/fd }
    verify: You know which files or sockets pile up.

  - id: raise-rpc-size
    kind: relief
    title: Allow larger RPC messages
    detail: The value is in MB, with no unit. Set it when the job is submitted.
    settings:
      spark.rpc.message.maxSize: { formula: clearRpcMessage }
    risk: Large tasks are slow to send and take driver memory.
    verify: The stage starts its tasks.

  - id: keep-data-out-of-tasks
    kind: fix
    title: Let executors read the data themselves
    detail: Write the local data to shared storage and read it with Spark. Broadcast a lookup table, and give parallelize more slices.
    code:
      python: df = spark.read.parquet(input_path)
    risk: The data has to be written once before the job reads it.
    verify: The log no longer warns of large tasks or messages.

  - id: split-large-values
    kind: fix
    title: Keep single values small
    detail: Aggregate instead of gathering with collect_list, cap the list, or group by a finer key. Read large JSON as one record a line, without multiLine or wholetext.
    risk: The code that uses those values has to change.
    verify: No row or group comes near 2 GB.

  - id: raise-open-files
    kind: relief
    title: Raise the open-file limit
    detail: Set nofile to 65536 or more for the user or service that runs the executors, and restart it. If the count climbs steadily, close the streams and connections that your code opens.
    code:
      shell: grep 'open files' /proc/PID/limits; ls /proc/PID/fd | wc -l
    risk: A leak will reach the higher limit too.
    verify: The count levels off well under the limit.

  - id: find-thread-leak
    kind: fix
    title: Find what starts the threads
    detail: Take a thread dump and look for one name repeated hundreds of times. Share one client for each executor and close it. If the count is modest, raise ulimit -u or the pod's PID limit.
    verify: The thread count levels off.

  - id: raise-dynamic-partitions
    kind: relief
    title: Allow more dynamic partitions
    detail: 'Set it when the job is submitted: a SET in a live session does not reach the Hive client.'
    settings:
      spark.hadoop.hive.exec.max.dynamic.partitions: { formula: clearNeededCount }
    risk: Many partitions mean small files and a slow metastore.
    verify: The insert commits.

  - id: coarser-partitioning
    kind: fix
    title: Write fewer partitions and files
    detail: Partition by a column with few values, such as a date, and repartition by it first so that each folder gets few files.
    code:
      python: df.withColumn("day", F.to_date("ts")).repartition("day").write.partitionBy("day").parquet(output_path)
    risk: It changes the table's layout, and adds a shuffle.
    verify: The output has far fewer folders and files.

  - id: list-pivot-values
    kind: fix
    title: Name the values to pivot on
    code:
      python: df.groupBy("id").pivot("key", ["a", "b", "c"]).sum("value")
    risk: Other values are left out.
    verify: The result has the columns that you listed.

  - id: stay-within-limit
    kind: fix
    title: Send smaller pieces, or raise the limit that the message names
    detail: 'Look at the item first: a record far larger than the rest is often a broken one, such as a CSV field with an unclosed quote.'
    risk: A limit on a server must be raised there too, and affects its other clients.
    verify: The same input passes.

  - id: allow-more-pivot-values
    kind: relief
    title: Allow more pivot values
    detail: Count the column's distinct values first, and go higher if there are more.
    settings:
      spark.sql.pivotMaxValues: { formula: clearNeededCount }
    risk: Planning is very slow with so many columns.
    verify: The pivot is planned.

  - id: allow-larger-records
    kind: relief
    title: Raise both limits, or send less in a record
    detail: Set the sink option kafka.max.request.size and the topic's max.message.bytes above the size in the message. For very large payloads, store them elsewhere and send the path.
    risk: Large records slow the brokers and every consumer.
    verify: The batch commits.

  - id: check-csv-options
    kind: fix
    title: Check the quoting, then raise the limit if the data is really that large
    detail: Files that double their quotes need the escape option set to a quote. The limits are the maxCharsPerColumn and maxColumns options.
    code:
      python: rows = spark.read.options(header=True, escape='"', maxCharsPerColumn=-1, maxColumns=50000).csv(csv_path)
    risk: With no limit, an unclosed quote can swallow the whole file.
    verify: The row count matches the file's.
