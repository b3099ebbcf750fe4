failures:
  - id: column-used-as-value
    category: user-code
    confidence: high
    retry: will-fail
    title: A Column is used as if it were a Python value
    explanation: A Column describes a computation and holds no data. and, or, if and Python's built-ins do not work on it, and Spark's functions want Columns in turn.
    match:
      - 'Cannot convert column into bool'
      - 'CANNOT_CONVERT_COLUMN_INTO_BOOL'
      - 'Column is not iterable'
      - "'Column' object is not callable"
      - 'col should be Column'
      - '\[NOT_(?:COLUMN\w*|ITERABLE)\]'
      - 'Invalid argument, not a string or column'
      - 'Method (?:and|or)\(\[class java\.lang\.\w+\]\) does not exist'
      - 'condition should be (?:string or |a )Column'
      - 'Argument `\w+` should be (?:an? )?Column'
    treatments: [use-column-expressions]
    samples:
      match:
        - "pyspark.errors.exceptions.base.PySparkValueError: [CANNOT_CONVERT_COLUMN_INTO_BOOL] Cannot convert column into bool: please use '&' for 'and', '|' for 'or', '~' for 'not' when building DataFrame boolean expressions."
      miss:
        - "TypeError: 'JavaPackage' object is not callable"

  - id: value-not-a-literal
    category: user-code
    confidence: high
    retry: will-fail
    title: A list, map or object is used where Spark takes a single value
    explanation: lit(), isin() and comparisons take numbers, text, dates and booleans. collect() gives Rows, not values.
    match:
      - 'Unsupported literal type class'
      - 'UNSUPPORTED_FEATURE\.LITERAL_TYPE'
    treatments: [pass-plain-values]
    samples:
      match:
        - 'org.apache.spark.SparkRuntimeException: [UNSUPPORTED_FEATURE.LITERAL_TYPE] The feature is not supported: Literal for ''[1]'' of class java.util.ArrayList.'
        - 'java.lang.RuntimeException: Unsupported literal type class scala.collection.immutable.$colon$colon List(1, 2)'
      miss:
        - 'TypeError: Column is not iterable'

  - id: schema-not-inferred
    category: user-code
    confidence: medium
    priority: 1
    retry: will-fail
    title: Spark cannot work out a schema from the local data
    explanation: The list is empty, a column holds only None, or the items are bare values and not rows.
    match:
      - 'Some of types cannot be determined'
      - 'CANNOT_DETERMINE_TYPE'
      - '[Cc]an not infer schema (?:from (?:an )?empty dataset|for type)'
      - 'CANNOT_INFER_(?:EMPTY_SCHEMA|SCHEMA_FOR_TYPE|TYPE_FOR_FIELD)'
      - 'Unable to infer the type of the field'
    treatments: [declare-local-schema]
    samples:
      match:
        - 'pyspark.errors.exceptions.base.PySparkValueError: [CANNOT_DETERMINE_TYPE] Some of types cannot be determined after inferring.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Unable to infer schema for Parquet. It must be specified manually.'

  - id: pandas-udf-wrong-shape
    category: user-code
    confidence: high
    retry: will-fail
    title: A UDF returned another shape than it declared
    explanation: A scalar pandas UDF must return one value for each input row, and any UDF exactly the fields of its schema.
    match:
      - 'Result vector from pandas_udf was not the required length'
      - 'Number of columns of the returned pandas\.DataFrame doesn''t match'
      - 'RESULT_(?:LENGTH_MISMATCH|COLUMNS_MISMATCH|COLUMN_NAMES_MISMATCH|COLUMN_SCHEMA_MISMATCH|ROWS_MISMATCH|TYPE_MISMATCH)\w*'
      - 'SCHEMA_MISMATCH_FOR_PANDAS_UDF'
      - 'Return type of the user-defined function should be'
      - 'Invalid return ?[Tt]ype with \w+ (?:map )?(?:Pandas )?UDFs'
      - message: 'Input row doesn''t have expected number of values'
        frames: 'BatchEvalPythonExec'
      - message: 'Arrow(?:TypeError|Invalid): Could not convert'
        chain: 'from the Python worker'
        confidence: medium
    treatments: [test-function-locally]
    samples:
      match:
        - 'RuntimeError: Result vector from pandas_udf was not the required length: expected 10000, got 1'
        - |
          java.lang.IllegalStateException: Input row doesn't have expected number of values required by the schema. 2 fields are required while 1 values are provided.
          	at org.apache.spark.sql.execution.python.BatchEvalPythonExec.$anonfun$evaluate$3(BatchEvalPythonExec.scala:73)
        - |
          pyspark.errors.PythonException: An exception was thrown from the Python worker. Please see the stack trace below.
          pyarrow.lib.ArrowInvalid: Could not convert 'EU' with type str: tried to convert to int32
      miss:
        - 'MemoryError'

  - id: udf-raised
    category: user-code
    role: symptom
    confidence: medium
    retry: will-fail
    tentative: true
    title: Your function raised an exception[[ in stage {{stage}}]][[, at {{location}}]]
    explanation: It ran on an executor and met input that it does not handle. A null is the usual one, since UDFs are called for those too.
    match:
      - 'PythonException'
      - 'An exception was thrown from the Python worker'
      - 'Failed to execute user defined function'
      - 'FAILED_EXECUTE_UDF'
      - 'FOREACH_(?:BATCH_)?USER_FUNCTION_ERROR'
      - message: 'An exception was raised by the Python Proxy'
        confidence: low
      - 'UDF_USER_CODE_ERROR'
      - 'R (?:computation|unexpectedly exited).*failed'
      - 'sparklyr worker rscript failure'
      - 'Subprocess exited with status \d+'
      - 'Hive UDF.*(?:failed|Unable to execute method)'
    unless:
      - 'NoClassDefFoundError|ExceptionInInitializerError'
      - 'auth\.exceptions\.|(?:Credentials?|Authenticat\w+)Error|(?:can''t|cannot|[Uu]nable to) allocate|Timeout while feeding'
    treatments: [test-function-locally, read-own-frame]
    samples:
      match:
        - 'org.apache.spark.SparkException: [FAILED_EXECUTE_UDF] Failed to execute user defined function (`Pricing$$Lambda$811`: (string) => double).'
      miss:
        - 'org.apache.spark.SparkException: Python worker exited unexpectedly (crashed)'

  - id: raised-on-purpose
    category: user-code
    confidence: medium
    priority: 1
    retry: will-fail
    title: A check in the job's own query failed
    explanation: raise_error, assert_true or a pipeline's expectation found a row that it was written to reject.
    match:
      - 'USER_RAISED_EXCEPTION'
      - 'EXPECTATION_VIOLATION'
    treatments: [find-offending-rows]
    samples:
      match:
        - 'org.apache.spark.SparkRuntimeException: [USER_RAISED_EXCEPTION] amount is negative SQLSTATE: P0001'
      miss:
        - 'org.apache.spark.SparkException: Task not serializable'

  - id: own-recursion
    category: user-code
    confidence: medium
    priority: 1
    retry: will-fail
    title: The job's own code recursed until the stack overflowed
    explanation: A function calls itself without end, or a regular expression with a repeated group met a long text.
    match:
      - message: 'StackOverflowError'
        frames: 'java\.util\.regex\.Pattern'
        confidence: high
      - message: 'RecursionError|maximum recursion depth exceeded'
        confidence: low
      # With a frame of java or scala on top, the recursion may be in what the code called.
      - message: 'StackOverflowError'
        frames: '(?s)\A[^js].*<own code>'
    treatments: [read-own-frame, larger-stack]
    samples:
      match:
        - |
          java.lang.StackOverflowError
            at java.util.regex.Pattern$GroupHead.match(Pattern.java:4658)
            at java.util.regex.Pattern$Loop.match(Pattern.java:4785)
        - |
          org.apache.spark.SparkException: Job aborted due to stage failure
          	at org.apache.spark.scheduler.DAGScheduler.abortStage(DAGScheduler.scala:2791)
          Caused by: java.lang.StackOverflowError
          	at com.acme.Tree.depth(Tree.scala:14)
          	at com.acme.Tree.depth(Tree.scala:14)
      miss:
        - |
          java.lang.StackOverflowError
            at org.apache.spark.sql.catalyst.trees.TreeNode.mapChildren(TreeNode.scala:1215)

  - id: python-code-error
    category: user-code
    role: symptom
    confidence: medium
    retry: will-fail
    tentative: true
    title: The Python code raised {{error}}[[ at {{location}}]]
    explanation: This is an error in the program, not in the cluster. The last frame of the traceback that is in your own files is the place to look.
    match:
      - '^(?:[\w.]+\.)?(?:PySpark)?(?P<error>(?:Name|Attribute|Type|Key|Index|ZeroDivision|UnboundLocal|Syntax|Indentation|UnicodeEncode)Error)\b'
      - message: '^(?:[\w.]+\.PySpark|PySpark)?(?P<error>(?:Value|Assertion|NotImplemented|Runtime)Error|StopIteration)\b'
        confidence: low
    unless:
      - 'is not JSON serializable'
    treatments: [read-own-frame, test-function-locally]
    samples:
      match:
        - |
          Traceback (most recent call last):
            File "/jobs/orders.py", line 31, in <module>
              total = rates["eur"]
          KeyError: 'eur'
      miss:
        - "ModuleNotFoundError: No module named 'shapely'"

  - id: jvm-code-error
    category: user-code
    confidence: low
    priority: -2
    retry: will-fail
    tentative: true
    title: The code threw {{error}}[[ at {{location}}]]
    explanation: This kind of exception is usually a bug, or input that the code does not expect. The first frame outside Java, Scala and Spark shows whose.
    match:
      - '(?P<error>NullPointerException|(?:Array|String)?IndexOutOfBoundsException|NoSuchElementException|MatchError|ClassCastException|ArithmeticException|NotImplementedError|ConcurrentModificationException|PatternSyntaxException|IllegalFormat\w*Exception|ConfigException\$\w+)\b'
      - '(?P<error>UnsupportedOperationException): empty'
      - '(?P<error>IllegalArgumentException): requirement failed'
    treatments: [read-own-frame, guard-nulls-in-udf]
    samples:
      match:
        - |
          Exception in thread "main" java.util.NoSuchElementException: None.get
            at com.acme.billing.Nightly$.main(Nightly.scala:40)
      miss:
        - 'java.lang.NoSuchMethodError: com.google.common.base.Preconditions.checkArgument(ZLjava/lang/String;Ljava/lang/Object;)V'

  - id: does-not-compile
    category: user-code
    confidence: medium
    retry: will-fail
    title: The Scala code does not compile
    explanation: The compiler's message names the line. A missing import, such as spark.implicits._, is the commonest reason.
    match:
      - 'error: not found: (?:value|type|object)'
      - 'error: value \S+ is not a member of'
      - 'error: type mismatch;'
      - 'error: overloaded method (?:value )?\w+'
      - '^(?:<console>|command-\d+|\S+\.(?:scala|java)):\d+: error: '
      - 'error: (?:No TypeTag available|could not find implicit value|reference to \S+ is ambiguous|missing parameter type|illegal start of|not enough arguments for|too many arguments)'
    unless:
      - 'is not a member of package|package \S+ does not exist|missing from the classpath|bad symbolic reference'
      - 'class file|Unable to find encoder'
    treatments: [read-own-frame]
    samples:
      match:
        - '<console>:24: error: not found: value col'
        - '<console>:25: error: missing parameter type for expanded function'
      miss:
        - "org.apache.spark.sql.AnalysisException: cannot resolve '(a + b)' due to data type mismatch: differing types"
        - '<console>:23: error: object kafka010 is not a member of package org.apache.spark.streaming'

  - id: udf-met-null
    category: user-code
    role: symptom
    confidence: medium
    priority: 1
    retry: will-fail
    title: Your function was given a null and did not expect it[[ in stage {{stage}}]][[, at {{location}}]]
    explanation: Spark calls a UDF for every row, also where the column is null.
    match:
      - message: "'NoneType'|not NoneType|NullPointerException"
        chain: 'PythonException|from the Python worker|Failed to execute user defined function|FAILED_EXECUTE_UDF'
    unless:
      - "'_jvm'"
    treatments: [guard-nulls-in-udf, test-function-locally]
    samples:
      match:
        - |
          org.apache.spark.SparkException: [FAILED_EXECUTE_UDF] Failed to execute user defined function (`Pricing$$Lambda$811`: (string) => double).
          Caused by: java.lang.NullPointerException
      miss:
        - 'org.apache.spark.SparkException: [FAILED_EXECUTE_UDF] Failed to execute user defined function (`Pricing$$Lambda$811`: (string) => double).'

  - id: no-such-attribute
    category: user-code
    confidence: medium
    retry: will-fail
    title: A DataFrame has no column or method {{name}}[[, at {{location}}]]
    explanation: The name is misspelt, the column is not there at this step, or it is a pandas or RDD method that a Spark DataFrame does not have.
    match:
      - '\[ATTRIBUTE_NOT_SUPPORTED\] Attribute `(?P<name>\w+)`'
      - '''DataFrame'' object has no attribute ''(?P<name>[a-zA-Z]\w*)'''
    unless:
      - "'iteritems'"
    treatments: [compare-schema, read-own-frame]
    samples:
      match:
        - "AttributeError: 'DataFrame' object has no attribute 'shape'"
      miss:
        - "AttributeError: 'DataFrame' object has no attribute 'iteritems'"

  - id: unclustered-partition-write
    category: user-code
    confidence: medium
    priority: 2
    retry: will-fail
    title: Rows reached Iceberg's writer out of partition order
    explanation: Its default writer keeps one file open, and needs each task's rows sorted by partition.
    match:
      - 'Incoming records violate the writer assumption'
      - 'Already closed files for partition'
    treatments: [cluster-before-write]
    samples:
      match:
        - 'java.lang.IllegalStateException: Incoming records violate the writer assumption that records are clustered by spec and by partition within each spec.'
      miss:
        - 'org.apache.iceberg.exceptions.CommitFailedException: Cannot commit: stale table metadata'

  - id: no-encoder
    category: user-code
    confidence: medium
    retry: will-fail
    title: 'Spark has no encoder for a type[[: {{type}}]]'
    explanation: A Dataset can only hold primitives, case classes, beans and collections of them.
    match:
      - 'No Encoder found for (?P<type>[\w.$]+)'
      - 'ENCODER_NOT_FOUND'
      - '(?P<implicitEncoder>Unable to find encoder) for type'
      - 'Schema for type (?P<type>[\w.$]+) is not supported'
      - '[Cc]annot have circular references in (?:bean )?class'
      - 'Unable to generate an encoder for inner class'
      - 'is not a valid identifier of Java and cannot be used as field name|is a reserved keyword and cannot be used as field name'
      - 'Couldn''t find a (?:valid|primary) constructor on (?P<type>[\w.$]+\w)'
      - 'Failed to get outer pointer for|Only expression encoders are supported'
      - message: 'ScalaReflectionException: <none> is not a term'
        frames: 'catalyst\.ScalaReflection'
    treatments: [import-implicits, make-class-encodable, ship-plain-data]
    samples:
      match:
        - 'java.lang.UnsupportedOperationException: No Encoder found for java.util.UUID'
        - 'org.apache.spark.SparkUnsupportedOperationException: `class` is not a valid identifier of Java and cannot be used as field name'
      miss:
        - 'org.apache.spark.SparkException: Task not serializable'

  - id: row-read-as-wrong-type
    category: user-code
    confidence: medium
    retry: will-fail
    title: 'The code takes a field of a Row for another type: {{message}}'
    explanation: getInt, getAs and asInstanceOf do not convert. A bigint is a Long, an array is a Seq, and a struct is a Row and never your own class.
    match:
      - message: 'ClassCastException'
        frames: '\A(?:scala\.runtime\.BoxesRunTime.*\n)?org\.apache\.spark\.sql\.Row(?:\$class)?\.get'
      - '(?:WrappedArray|ArraySeq)\$of\w+ cannot be cast to (?:class )?\['
      - message: 'GenericRow(?:WithSchema)? cannot be cast to'
        frames: '<own code>'
      - 'GenericRowWithSchema cannot be cast to (?:class )?(?:com|scala\.Tuple)'
    treatments: [read-field-as-its-type, read-own-frame]
    samples:
      match:
        - |
          java.lang.ClassCastException: class java.lang.Long cannot be cast to class java.lang.Integer
          	at scala.runtime.BoxesRunTime.unboxToInt(BoxesRunTime.java:103)
          	at org.apache.spark.sql.Row.getInt(Row.scala:245)
        - 'java.lang.ClassCastException: scala.collection.mutable.WrappedArray$ofRef cannot be cast to [Ljava.lang.String;'
      miss:
        - 'java.lang.ClassCastException: class java.lang.Long cannot be cast to class java.lang.Integer'

  - id: too-few-bins
    category: user-code
    confidence: medium
    retry: will-fail
    title: A categorical feature has more values[[ ({{valueCount}})]] than the tree's maxBins ({{limit}})
    explanation: A tree needs one bin for each value of a categorical feature.
    match:
      - 'requires maxBins \(= (?P<limit>\d+)\) to be at least(?:.*? has (?P<valueCount>\d+) values)?'
    treatments: [raise-max-bins]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: requirement failed: DecisionTree requires maxBins (= 32) to be at least as large as the number of values in each categorical feature, but categorical feature 2 has 58 values.'
      miss:
        - 'java.lang.IllegalArgumentException: requirement failed: maxBins given invalid value 1'

  - id: class-unfit-for-encoder
    category: user-code
    confidence: medium
    retry: will-fail
    title: The code that Spark generated for one of your classes does not compile
    explanation: An encoder calls the class's constructor and accessors by name. The class must be public and top-level, with fields of the columns' types and no Java keyword in its name.
    match:
      - 'CompileException: .*(?:No applicable constructor/method found|Private member cannot be accessed|Unexpected selector|A method named "\w+" is not declared|Instantiation of "\S+" requires an enclosing instance|Cannot instantiate abstract)'
    treatments: [make-class-encodable]
    samples:
      match:
        - 'org.codehaus.commons.compiler.CompileException: File ''generated.java'', Line 24, Column 9: No applicable constructor/method found for zero actual parameters; candidates are: "com.acme.Order(long)"'
      miss:
        - 'org.codehaus.commons.compiler.CompileException: File ''generated.java'', Line 24, Column 9: Expression "isNull_3" is not an rvalue'

treatments:
  - id: join-instead-of-lookup
    kind: fix
    title: Join, or broadcast plain data, in place of the lookup
    detail: For a small table, collect it on the driver and pass the plain values. Make sure that the function does not capture an object that holds the session.
    code:
      python: enriched = large.join(F.broadcast(small.select("id", F.col("value").alias("rate"))), "id", "left")
    risk: A key that repeats on the small side multiplies rows.
    verify: The function refers to no session, DataFrame or RDD.

  - id: reuse-session
    kind: fix
    title: Get the one session, at the start of main
    detail: Create Columns and UDFs inside functions, and call stop() only at the very end.
    code:
      python: |
        from pyspark.sql import SparkSession
        spark = SparkSession.builder.getOrCreate()
    verify: The first action runs.

  - id: use-dataframe-api
    kind: fix
    title: Use the DataFrame API, or a classic session
    detail: createDataFrame replaces parallelize, mapInPandas replaces rdd.mapPartitions, and spark.conf replaces the context's settings. A library that needs the JVM needs a classic or dedicated cluster.
    risk: A dedicated cluster costs more than a shared one.
    verify: The code runs without sparkContext or .rdd.

  - id: use-column-expressions
    kind: fix
    title: Build the logic from Column functions
    detail: Use &, | and ~ with each comparison in parentheses, F.when for if, and F.lit for constants. Import the functions as F, so that max and sum are not mixed up with Python's.
    code:
      python: df = df.withColumn("large", F.when((F.col("value") > 10) & (F.col("id") > 0), True).otherwise(False))
    verify: The line runs.

  - id: declare-local-schema
    kind: fix
    title: Pass a schema, and rows as tuples
    code:
      python: df = spark.createDataFrame([(1, None)], "id long, key string")
    verify: printSchema() shows the types that you meant.

  - id: test-function-locally
    kind: fix
    title: Run the function on a few real rows, outside Spark
    detail: The last lines of the traceback give the error and the line. Call the function there with nulls, empty text and the value that failed.
    code:
      python: rows = df.limit(100).collect()
    risk: A sample may not hold the row that fails.
    verify: The function returns for each of those rows.

  - id: guard-nulls-in-udf
    kind: fix
    title: Handle null inside the function
    detail: A filter before it is no protection, because Spark may reorder the two. Built-in functions deal with null by themselves.
    code:
      python: |
        shout = F.udf(lambda text: None if text is None else text.upper(), "string")
        df.select(shout("key")).show()
    risk: Those rows give null.
    verify: The stage finishes.

  - id: read-own-frame
    kind: fix
    title: Go to {{location|the first frame in your own code}}
    detail: Compare what the line expects with what the message says it got. Spark runs lazily, so an error at an action can come from an earlier transformation.
    verify: The same input passes that line.

  - id: cluster-before-write
    kind: fix
    title: Have the rows sorted by partition, or use the fanout writer
    detail: Set the table property write.distribution-mode to hash, with Iceberg's SQL extension loaded, or set the write option fanout-enabled to true.
    risk: Sorting adds a shuffle. Fanout holds a file open for each partition, which takes memory.
    verify: The write commits.

  - id: make-class-encodable
    kind: fix
    title: Make the class a plain top-level case class or bean
    detail: A bean needs a public constructor with no arguments, and a getter and setter for each field. Use Seq and Map for collections.
    verify: A Dataset of one such object can be collected.

  - id: raise-max-bins
    kind: fix
    title: Set maxBins to at least {{valueCount|the feature's number of values}}, or drop the feature
    risk: Training slows as the bins grow. A feature with thousands of values, such as an id, is better dropped or grouped.
    verify: fit() returns a model.

  - id: import-implicits
    kind: fix
    title: Import the session's implicits
    detail: A case class must also be defined outside the method that uses it.
    code:
      scala: import spark.implicits._
    verify: The code compiles.
    only: { values: [implicitEncoder] }

  - id: pass-plain-values
    kind: fix
    title: Pass plain values, or build the column with array() or create_map()
    detail: 'In Scala, spread a list with isin(values: _*), or use typedLit.'
    code:
      python: df.where(F.col("id").isin([row.id for row in small.collect()]))
    verify: The query is planned.

  - id: read-field-as-its-type
    kind: fix
    title: Read the field as the type that printSchema() shows
    detail: Or convert the whole DataFrame with as[YourCaseClass], which checks the types before the job runs.
    verify: The same rows pass that line.
