failures:
  - id: task-not-serializable
    category: serialization
    confidence: high
    retry: will-fail
    title: 'A task refers to an object that cannot be serialized[[: {{type}}]]'
    explanation: Spark ships each function to the executors with everything it refers to. Using one field or method of a class drags the whole object along.
    match:
      - 'NotSerializableException: (?P<type>[a-zA-Z_][\w$]*(?:\.[\w$]+)+|[A-Z][\w$]+$)'
      - 'object not serializable \(class: (?P<type>[\w.$]+)'
      - 'NotSerializableException'
      - 'Failed to serialize task \d+'
      - message: '- (?:field \(class: |object \(class |element of array \(index: |writeObject data \(class: )'
        confidence: medium
      # Spark puts these words around any exception that serializing a function throws.
      - message: 'Task not serializable'
        confidence: medium
    unless:
      - 'StackOverflowError'
      - 'writeObject data \(class: java\.lang\.Throwable\)'
    treatments: [keep-objects-out-of-closures, trace-serialization]
    samples:
      match:
        - |
          org.apache.spark.SparkException: Task not serializable
          Caused by: java.io.NotSerializableException: com.acme.billing.RateClient
        - |
          - field (class: com.acme.Loader, name: pool, type: class com.acme.Pool)
          - object (class com.acme.Loader, com.acme.Loader@1f2e)
      miss:
        - 'java.io.InvalidClassException: org.apache.spark.rdd.RDD; local class incompatible: stream classdesc serialVersionUID = 1, local class serialVersionUID = 2'
        - |
          org.apache.spark.SparkException: Job aborted due to stage failure: Task 2.0 in stage 6.0 (TID 9) had a not serializable result: com.acme.Context
          Serialization stack:
          	- writeObject data (class: java.lang.Throwable)
          	- object (class com.acme.BusyException, com.acme.BusyException: Too Many Requests)
        - |
          org.apache.spark.SparkException: Task not serializable
          Caused by: java.lang.UnsupportedOperationException: Accumulator must be registered before send to executor

  - id: records-not-serializable
    category: serialization
    confidence: high
    priority: 1
    retry: will-fail
    title: 'The records of an RDD cannot be serialized[[: {{type}}]]'
    explanation: The object is in the data, not in a function. Records are serialized when they are parallelized, shuffled or returned, and Java serialization takes only classes that are Serializable.
    match:
      - 'had a not serializable result: (?P<type>[\w.$]+)'
      - message: 'NotSerializableException: (?P<type>[\w.$]+)'
        frames: 'ParallelCollectionPartition|DiskBlockObjectWriter'
      - 'Failed to serialize task \d+.*NotSerializableException: (?P<type>[\w.$]+)'
    unless:
      - 'Task not serializable'
      - 'writeObject data \(class: java\.lang\.Throwable\)'
    treatments: [kryo-for-records, trace-serialization]
    samples:
      match:
        - 'org.apache.spark.SparkException: Job aborted due to stage failure: task 0.0 in stage 2.0 (TID 9) had a not serializable result: org.apache.hadoop.io.LongWritable'
        - 'org.apache.spark.SparkException: Job aborted due to stage failure: Failed to serialize task 0, not attempting to retry it. Exception during serialization: java.io.NotSerializableException: org.apache.hadoop.io.Text'
      miss:
        - |
          org.apache.spark.SparkException: Task not serializable
          Caused by: java.io.NotSerializableException: com.acme.billing.RateClient
        - |
          org.apache.spark.SparkException: Job aborted due to stage failure: Task 2.0 in stage 6.0 (TID 9) had a not serializable result: com.acme.Context
          Serialization stack:
          	- writeObject data (class: java.lang.Throwable)
          	- object (class com.acme.BusyException, com.acme.BusyException: Too Many Requests)

  - id: pickle-failed
    category: serialization
    confidence: high
    retry: will-fail
    title: Python could not pickle an object[[ ({{type}})]]
    explanation: A function sent to the executors, or a value it returns, holds something that cannot be copied between processes, such as a connection, lock, logger or Spark object.
    match:
      - '(?:cannot|[Cc]an''t) pickle ''?(?P<type>[\w.]+)''? objects?'
      - 'PicklingError'
      - 'Could not serialize (?:object|broadcast)'
      - "(?:cannot|[Cc]an't) pickle"
      - 'Could not pickle'
      - 'Py4JException: Method __getstate__\(\[\]\) does not exist'
      - 'Method __getnewargs__\(\[\]\) does not exist'
      - 'objects containing pointers cannot be pickled'
      - 'UnpicklingError'
      - 'cannot serialize ''[\w.]+'' object'
      - 'STREAMING_CONNECT_SERIALIZATION_ERROR'
      - message: '(?:Error|Exception)\b'
        frames: 'cloudpickle\S*", line \d+, in dumps?\b'
        confidence: medium
      - message: 'no default __reduce__ due to non-trivial|should only be shared between processes through inheritance|Pickling \w+ \w+ is (?:explicitly )?not supported'
        confidence: medium
      - message: '(?:Error|Exception)\b'
        frames: 'pickle\w*\.py", line \d+, in save\w*$|in __reduce(?:_ex)?__|in __getstate__'
        confidence: medium
    unless:
      - 'CONTEXT_ONLY_VALID_ON_DRIVER|SPARK-5063'
      - 'IndexError: tuple index out of range.*_extract_code_globals'
    treatments: [keep-objects-out-of-closures]
    samples:
      match:
        - "_pickle.PicklingError: Could not serialize object: TypeError: cannot pickle '_thread.lock' object"
        - 'TypeError: no default __reduce__ due to non-trivial __cinit__'
        - |
          Traceback (most recent call last):
            File "/usr/lib/python3.9/pickle.py", line 578, in save
            File "/jobs/model.py", line 12, in __reduce__
          TypeError: bad state
      miss:
        - "ModuleNotFoundError: No module named 'cloudpickle'"

  - id: udf-returns-foreign-type
    category: serialization
    confidence: medium
    priority: 1
    retry: will-fail
    title: A Python function returned a type that the JVM cannot read[[ ({{type}})]]
    explanation: Values that go back into a DataFrame must be plain Python types. NumPy numbers and arrays, and your own classes, are not.
    match:
      - 'expected zero arguments for construction of ClassDict \(for (?P<type>[\w.]+)\)'
      - 'razorvine\.pickle\.PickleException'
    treatments: [return-plain-types]
    samples:
      match:
        - 'net.razorvine.pickle.PickleException: expected zero arguments for construction of ClassDict (for numpy.dtype)'
      miss:
        - "_pickle.PicklingError: Could not serialize object: TypeError: cannot pickle '_thread.lock' object"

  - id: kryo-encoder-failed
    category: serialization
    confidence: medium
    retry: will-fail
    title: A Kryo encoder could not serialize an object[[ ({{type}})]]
    explanation: The cause is not in this message. Most often the object is larger than Kryo's buffer; otherwise its class is unregistered, or holds something that Kryo cannot write.
    match:
      - 'Failed to encode a value of the expressions: encodeusingserializer\(input\[\d+, (?P<type>[\w.$]+), \w+\], true\)'
    unless:
      - 'KryoException|Buffer overflow|Class is not registered'
    treatments: [raise-kryo-buffer, show-jvm-cause]
    samples:
      match:
        - 'pyspark.errors.exceptions.captured.SparkRuntimeException: [EXPRESSION_ENCODING_FAILED] Failed to encode a value of the expressions: encodeusingserializer(input[0, com.acme.Model, true], true) AS value#0 to a row. SQLSTATE: 42846'
      miss:
        - 'org.apache.spark.SparkRuntimeException: [EXPRESSION_ENCODING_FAILED] Failed to encode a value of the expressions: assertnotnull(input[0, com.acme.Order, true]).id AS id#3 to a row. SQLSTATE: 42846'

  - id: kryo-buffer-overflow
    category: serialization
    confidence: high
    retry: will-fail
    title: An object did not fit Kryo's buffer
    explanation: One record, task result or broadcast value is larger than spark.kryoserializer.buffer.max, which is 64m by default.
    match:
      - 'Buffer overflow\. Available: \d+, required: \d+'
      - 'Kryo serialization failed: Buffer overflow'
      - 'KRYO_BUFFER_OVERFLOW'
    treatments: [raise-kryo-buffer, smaller-tasks]
    samples:
      match:
        - 'org.apache.spark.SparkException: Kryo serialization failed: Buffer overflow. Available: 0, required: 8388611. To avoid this, increase spark.kryoserializer.buffer.max value.'
      miss:
        - 'com.esotericsoftware.kryo.KryoException: java.io.IOException: No space left on device'

  - id: kryo-unregistered
    category: serialization
    confidence: high
    retry: will-fail
    title: 'Kryo met a class that is not registered[[: {{type}}]]'
    explanation: spark.kryo.registrationRequired is on, so every class that is shuffled, cached or broadcast must be listed, Spark's own included.
    match:
      - 'Class is not registered: (?P<type>[\w.$\[\]]+)'
    treatments: [relax-kryo-registration, register-kryo-class]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: Class is not registered: com.acme.billing.Invoice'
      miss:
        - '25/03/02 04:00:00 INFO SparkContext: spark.kryo.registrationRequired=true'

  - id: kryo-recursed
    category: serialization
    confidence: medium
    priority: 1
    retry: will-fail
    title: Kryo overflowed the stack on an object graph
    explanation: The objects refer to each other in a cycle while reference tracking is off, or they are linked in a very long chain.
    match:
      - message: 'StackOverflowError'
        frames: '\A(?:(?:java|scala|sun|jdk)\b.*\n)*com\.(?:esotericsoftware\.kryo|twitter\.chill)\.'
    treatments: [track-kryo-references, larger-stack]
    samples:
      match:
        - |
          java.lang.StackOverflowError
          	at com.esotericsoftware.kryo.Kryo.writeClass(Kryo.java:540)
      miss:
        - |
          java.lang.StackOverflowError
          	at org.apache.spark.sql.catalyst.trees.TreeNode.mapChildren(TreeNode.scala:1215)

  - id: deserialization-failed
    category: serialization
    role: symptom
    confidence: medium
    priority: 1
    retry: will-fail
    title: An object could not be serialized or read back
    explanation: 'The class does not survive the round trip: it has no usable constructor, holds an immutable collection, or is registered differently on the two sides.'
    match:
      - 'KryoException'
      - 'Encountered unregistered class ID'
      - 'no valid constructor'
      - 'StreamCorruptedException'
      - 'OptionalDataException'
      - 'unread block data'
      - 'Failed to register classes with Kryo'
      - 'io\.InvalidObjectException'
      - 'Exception while (?:getting|deserializing and fetching) task result'
      - 'is not marked as serializable'
      - 'is not JSON serializable'
      - 'Can''t get attribute ''\w+'' on <module'
      - 'SerializedLambda cannot be cast to'
      - message: 'cannot assign instance of \S+ to field'
        confidence: low
      - 'Unable to create serializer'
    unless:
      - 'task result: \S*(?:BlockFetchException|OutOfMemoryError)'
    treatments: [ship-plain-data, align-cluster-versions]
    samples:
      match:
        - 'com.esotericsoftware.kryo.KryoException: java.lang.UnsupportedOperationException'
      miss:
        - 'com.esotericsoftware.kryo.KryoException: java.io.IOException: No space left on device'
        - 'org.apache.hadoop.hive.ql.metadata.HiveException: InvalidObjectException(message:Invalid column name: a-b)'
        - 'org.apache.spark.SparkException: Exception while getting task result: org.apache.spark.storage.BlockFetchException: Failed to fetch block from 1 locations'

treatments:
  - id: show-jvm-cause
    kind: check
    title: Make PySpark print the JVM's cause
    settings:
      spark.sql.pyspark.jvmStacktrace.enabled: true
    verify: The error is followed by a JVM stack trace, whose last "Caused by" names the fault.

  - id: kryo-for-records
    kind: relief
    title: Serialize the records with Kryo
    detail: Kryo does not need Serializable. Set it before the session starts. Or map each record to plain values first, which is the only way for one that holds a connection or a stream.
    settings:
      spark.serializer: org.apache.spark.serializer.KryoSerializer
    risk: Hadoop readers reuse one Writable for every record, so copy each before you collect or cache them.
    verify: The stage that failed completes.

  - id: keep-objects-out-of-closures
    kind: fix
    title: Create the object on the executor, and capture only plain values
    detail: 'Copy the fields you need into local variables, and build clients and connections inside mapPartitions or foreachPartition. Kryo does not help: closures never use it.'
    code:
      python: |
        def handle(rows):
            import sqlite3
            connection = sqlite3.connect(":memory:")  # your client, made on the executor
            for row in rows:
                connection.execute("SELECT ?", (row.id,))
            connection.close()

        df.foreachPartition(handle)
      scala: |
        val rate = this.rate // a local copy, so that `this` is not captured
        rdd.mapPartitions { rows =>
          val client = new Client()
          rows.map(row => client.price(row, rate))
        }
    risk: One connection is opened for each partition.
    verify: The job's first task starts.

  - id: trace-serialization
    kind: check
    title: Follow the path to the object
    detail: 'Read "Serialization stack" in the error from the bottom up: each line names the field that holds the next object. If it is missing, start the driver with this option.'
    code:
      shell: spark-submit --driver-java-options -Dsun.io.serialization.extendedDebugInfo=true ...
    risk: It slows serialization, so remove it afterwards.
    verify: You know which variable of your function leads to the object.

  - id: return-plain-types
    kind: fix
    title: Convert the result to plain Python
    detail: Use float(x), int(x), x.item() or array.tolist(), and declare the matching return type.
    code:
      python: |
        halve = F.udf(lambda x: None if x is None else float(x / 2), "double")
        df.select(halve("value")).show()
    risk: A value that does not match the declared type can silently become null.
    verify: The UDF's column has values.

  - id: raise-kryo-buffer
    kind: relief
    title: Let Kryo's buffer grow
    detail: Set it when the job is submitted. It must stay under 2048m.
    settings:
      spark.kryoserializer.buffer.max: { formula: largerKryoBuffer }
    risk: Each running task may hold a buffer that large.
    verify: The stage finishes with no buffer overflow.

  - id: relax-kryo-registration
    kind: relief
    title: Stop requiring registration
    settings:
      spark.kryo.registrationRequired: false
    risk: Unregistered classes are written with their full names, which takes more space.
    verify: The stage finishes.

  - id: register-kryo-class
    kind: fix
    title: Register {{type|the class}} with Kryo
    detail: Add it to spark.kryo.classesToRegister or to your registrator. Its array type is a separate class.
    risk: The next unregistered class fails in the same way.
    verify: The error is gone, or names another class.

  - id: ship-plain-data
    kind: fix
    title: Pass plain data between tasks
    detail: Map {{type|the object}} to a top-level case class or bean of simple fields first, or give it a serializer or encoder of its own, such as Encoders.kryo.
    risk: A column stored with Encoders.kryo is opaque to SQL.
    verify: The stage that failed completes.

  - id: align-cluster-versions
    kind: fix
    title: Run one Spark, Scala and Java version everywhere
    detail: Compare the client (pip's pyspark, or the version in your build) with the cluster, down to the patch release. Mark Spark as provided, and ship your own jar with --jars or as the application jar.
    code:
      shell: spark-submit --version; pip show pyspark
    risk: Your jar may have to be rebuilt.
    verify: Driver and executor logs print the same versions.

  - id: track-kryo-references
    kind: fix
    title: Leave spark.kryo.referenceTracking on, or flatten the objects
    detail: It is on by default. If it is on, send ids in place of links.
    verify: The stage that failed completes.
