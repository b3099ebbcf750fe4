failures:
  - id: sql-syntax
    category: query-analysis
    confidence: high
    retry: will-fail
    title: The SQL has a syntax error[[ at {{token}}]]
    explanation: The mistake is at or just before that place. Syntax from another dialect, an empty template variable, or a statement that needs a Delta or Iceberg extension are common.
    match:
      - "Syntax error at or near (?P<token>'[^']*'|end of input)"
      - "(?:mismatched|extraneous) input (?P<token>'[^']*') expecting"
      - 'no viable alternative at input'
      - '\[(?:PARSE_SYNTAX_ERROR|PARSE_EMPTY_STATEMENT|INVALID_SQL_SYNTAX|INVALID_IDENTIFIER)'
      - '(?:catalyst\.parser\.|pyspark\.[\w.]+\.|^)ParseException'
    unless:
      - 'FAILED_TO_PARSE_TOO_COMPLEX'
      - "(?:near|input) '(?i:CALL|OPTIMIZE|VACUUM|RESTORE|CONVERT|GENERATE)'"
      - '(?i)ALTER TABLE \S+ (?:WRITE (?:ORDERED|DISTRIBUTED|LOCALLY)|(?:ADD|DROP|REPLACE) PARTITION FIELD|CREATE (?:BRANCH|TAG))'
    treatments: [fix-sql-syntax]
    samples:
      match:
        - "org.apache.spark.sql.catalyst.parser.ParseException: [PARSE_SYNTAX_ERROR] Syntax error at or near 'FORM'.(line 1, pos 9)"
      miss:
        - 'java.text.ParseException: Unparseable date: "2025/03/02"'

  - id: type-mismatch
    category: query-analysis
    confidence: high
    retry: will-fail
    title: An expression is given a type that it does not take
    explanation: The message names the expression and the types. A column often has another type than you expect, such as a string read from CSV.
    match:
      - 'due to data type mismatch'
      - '\[DATATYPE_MISMATCH'
      - 'Cannot up ?cast'
      - 'CANNOT_UP_CAST_DATATYPE'
      - "Can't extract (?:a )?value from"
      - 'INVALID_EXTRACT_(?:BASE_FIELD_TYPE|FIELD)'
      - 'filter expression ''.*'' of type \w+ is not a boolean'
      - 'Column \S+ must be of type .* but was actually'
      - 'Data type \S+ of column \S+ is not supported'
      - 'Invalid number of arguments for function'
    treatments: [cast-explicitly, compare-schema]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: [DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES] Cannot resolve "(tags + 1)" due to data type mismatch: the left and right operands of the binary operator have incompatible types ("ARRAY<STRING>" and "INT").'
        - 'Runtime Error in model orders: Invalid number of arguments for function substr. Expected: one of 2 and 3; Found: 4'
      miss:
        - 'org.apache.spark.SparkNumberFormatException: [CAST_INVALID_INPUT] The value ''x'' of the type "STRING" cannot be cast to "INT" because it is malformed.'

  - id: union-mismatch
    category: query-analysis
    confidence: high
    retry: will-fail
    title: The two sides of a union do not line up
    explanation: union matches columns by position, and both sides need the same number and compatible types.
    match:
      - 'can only be performed on (?:tables|inputs) with (?:the same number of columns|(?:the )?compatible column types)'
      - '\[(?:NUM_COLUMNS_MISMATCH|INCOMPATIBLE_COLUMN_TYPE)'
    treatments: [union-by-name]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: [NUM_COLUMNS_MISMATCH] UNION can only be performed on inputs with the same number of columns, but the first input has 4 columns and the second input has 3 columns.'
      miss:
        - "org.apache.spark.sql.AnalysisException: cannot resolve '`id`' given input columns: [amount];"

  - id: missing-group-by
    category: query-analysis
    confidence: high
    retry: will-fail
    title: A selected column[[ ({{column}})]] is neither grouped nor aggregated
    explanation: After GROUP BY each group is one row, so Spark has to be told which of the column's values to keep.
    match:
      - 'non-aggregating expression "(?P<column>[^"]+)"'
      - "expression '(?P<column>[^']+)' is neither present in the group by"
      - '\[MISSING_(?:AGGREGATION|GROUP_BY)'
      - 'grouping expressions sequence is empty'
    treatments: [aggregate-the-column]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: [MISSING_AGGREGATION] The non-aggregating expression "region" is based on columns which are not participating in the GROUP BY clause.'
      miss:
        - "org.apache.spark.sql.AnalysisException: cannot resolve '`region`' given input columns: [amount];"

  - id: streaming-query-unsupported
    category: query-analysis
    confidence: high
    retry: will-fail
    title: Structured Streaming does not support this query as written
    explanation: Only some operations work in each output mode. Aggregations and outer joins in append mode need a watermark.
    match:
      - 'output mode not supported when there are (?:no )?streaming aggregations'
      - '(?:is|are) not supported (?:on|with|between two) streaming DataFrames?/Datasets?'
      - 'STREAMING_OUTPUT_MODE'
      - 'NON_TIME_WINDOW_NOT_SUPPORTED_IN_STREAMING'
      - 'Stream-stream \w+ join between two streaming'
      - "Detected pattern of possible 'correctness' issue"
      - 'does not support (?:Complete|Update) (?:output )?mode'
      - 'does not support streamed (?:reading|writing)'
    treatments: [use-foreach-batch]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Append output mode not supported when there are streaming aggregations on streaming DataFrames/DataSets without watermark;'
      miss:
        - 'org.apache.spark.sql.streaming.StreamingQueryException: Query terminated with exception: boom'

  - id: batch-and-stream-mixed
    category: query-analysis
    confidence: high
    retry: will-fail
    title: The code treats a stream as a batch, or a batch as a stream
    explanation: A DataFrame from readStream has no show(), count(), collect(), rdd or write, and one from read has no writeStream.
    match:
      - 'Queries with streaming sources must be executed with writeStream'
      - 'can be called only on streaming Dataset'
      - 'can ?not be called on streaming Dataset'
    treatments: [pair-reader-and-writer]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Queries with streaming sources must be executed with writeStream.start();'
        - 'org.apache.spark.sql.AnalysisException: [WRITE_STREAM_NOT_ALLOWED] `writeStream` can be called only on streaming Dataset/DataFrame.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Complete output mode not supported when there are no streaming aggregations on streaming DataFrames/Datasets'

  - id: stream-schema-missing
    category: query-analysis
    confidence: high
    retry: will-fail
    title: A stream of files needs a schema
    explanation: Spark does not infer one for a stream, so that it stays the same across restarts.
    match:
      - 'Schema must be specified when creating a streaming source'
    treatments: [give-stream-a-schema]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: Schema must be specified when creating a streaming source DataFrame.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Unable to infer schema for JSON. It must be specified manually.'

  - id: implicit-cross-join
    category: query-analysis
    confidence: high
    retry: will-fail
    title: A join has no usable condition
    explanation: Spark 2 refuses a join that pairs every row with every other. The condition is missing, or compares a column with itself.
    match:
      - 'Detected (?:implicit )?cartesian product for'
    treatments: [alias-join-sides, allow-cross-join]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Detected implicit cartesian product for INNER join between logical plans'
      miss:
        - '+- CartesianProduct'

  - id: bad-datetime-pattern
    category: query-analysis
    confidence: medium
    priority: 1
    retry: will-fail
    title: 'A date pattern is not valid in this Spark[[: {{pattern}}]]'
    explanation: Spark 3 changed the pattern letters. YYYY (week-based year) is refused, and a literal T needs quotes.
    match:
      - 'Fail to recognize ''?"?(?P<pattern>[^''"]+)''?"? pattern'
      - 'DATETIME_PATTERN_RECOGNITION'
      - 'DATETIME_WEEK_BASED_PATTERN'
      - 'INVALID_DATETIME_PATTERN'
      - '(?:Illegal pattern character|Unknown pattern letter|Too many pattern letters)'
      - 'All week-based patterns are unsupported'
    treatments: [correct-datetime-pattern, legacy-time-parser]
    samples:
      match:
        - "org.apache.spark.SparkUpgradeException: [INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION] You may get a different result due to the upgrading to Spark >= 3.0: Fail to recognize 'YYYY-MM-dd' pattern in the DateTimeFormatter."
      miss:
        - "java.time.format.DateTimeParseException: Text '02/03/2025' could not be parsed at index 0"

  - id: database-rejected-query
    category: query-analysis
    confidence: medium
    retry: will-fail
    title: The database rejected the SQL that Spark sent
    explanation: A table or column does not exist there, or the syntax is not its own. A query given as dbtable needs parentheses and an alias.
    match:
      - 'SQLSyntaxErrorException'
      - 'You have an error in your SQL syntax'
      - 'ERROR: (?:relation|column) \S+ (?:of relation \S+ )?does not exist'
      - 'ERROR: syntax error at'
      - "Invalid (?:object|column) name '"
      - 'Incorrect syntax near'
      - 'ORA-00(?:942|904|933|903|907|936|911|923|918|932|955|972|979)'
      - 'SQL compilation error'
      - 'Not found: (?:Table|Dataset) '
      - 'Unrecognized name: \w+ at \['
      - 'Unknown column \S+ in '
      - message: '^ERROR: (?:relation|column) \S+ does not exist'
        confidence: medium
      - 'ERROR: (?:operator does not exist|(?:function|schema|type) .* does not exist|relation \S+ already exists|column \S+ is of type .* but expression is of type)'
      - 'SQLServerException: (?:There is already an object named|The ORDER BY clause is invalid|Ambiguous column name|The multi-part identifier|No column name was specified)'
      - 'SQL\w*Exception: .*(?:Table ''\S+'' doesn''t exist|no such (?:table|column):|Object does not exist)'
      - 'BigQueryException: (?:Syntax error|No matching signature)'
      - 'InvalidQueryException: (?:Undefined column|unconfigured table)'
      - 'ClientException: Invalid input ''|Neo\.ClientError\.Statement\.|SyntaxError: line \d+:\d+ no viable alternative'
      - 'subquery in FROM must have an alias|Every derived table must have its own alias'
      - 'is of type (?P<databaseType>uuid|jsonb?|inet) but expression is of type character varying'
    unless:
      - 'Access denied|command denied|ORA-01031|Insufficient privileges'
    treatments: [let-postgres-cast, run-query-in-database]
    samples:
      match:
        - 'org.postgresql.util.PSQLException: ERROR: relation "public.orderz" does not exist'
        - 'org.postgresql.util.PSQLException: ERROR: column "id" is of type uuid but expression is of type character varying'
        - "com.microsoft.sqlserver.jdbc.SQLServerException: There is already an object named 'orders' in the database."
        - 'org.neo4j.driver.exceptions.ClientException: Invalid input ''MTCH'': expected "MATCH"'
        - 'org.postgresql.util.PSQLException: ERROR: subquery in FROM must have an alias'
      miss:
        - 'org.postgresql.util.PSQLException: The connection attempt failed.'

  - id: only-corrupt-column
    category: query-analysis
    confidence: medium
    retry: will-fail
    title: The query reads only the corrupt-record column
    explanation: 'Spark parses just the columns that a query uses, so with none of the real ones it cannot tell which records are bad. If you gave no schema, no record parsed at all: a JSON document over several lines needs multiLine.'
    match:
      - 'queries from raw JSON/CSV(?:/XML)? files are disallowed'
      - 'QUERY_ONLY_CORRUPT_RECORD_COLUMN'
    treatments: [quarantine-bad-records]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Since Spark 2.3, the queries from raw JSON/CSV files are disallowed when the referenced columns only include the internal corrupt record column'
      miss:
        - 'org.apache.spark.SparkException: Malformed CSV record'

  - id: window-needs-order
    category: query-analysis
    confidence: high
    retry: will-fail
    title: A window function has no ordering
    explanation: row_number, rank, lag and lead only make sense over rows in an order.
    match:
      - 'requires (?:the )?window to be ordered'
      - 'WINDOW_FUNCTION_FRAME_NOT_ORDERED'
    treatments: [order-the-window]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Window function row_number() requires window to be ordered, please add ORDER BY clause.'
      miss:
        - '25/03/02 04:11:09 WARN WindowExec: No Partition Defined for Window operation!'

treatments:
  - id: fix-sql-syntax
    kind: fix
    title: Print the final SQL and look at that position
    detail: Run one statement in each spark.sql call. Names with dashes, spaces or reserved words need backticks. CALL, OPTIMIZE and the like need their format's spark.sql.extensions.
    verify: EXPLAIN accepts the statement.

  - id: cast-explicitly
    kind: fix
    title: Convert the column to the type that is needed
    detail: Use cast for simple types, to_date or to_timestamp for times, and from_json to turn a string into a struct.
    code:
      python: df = df.withColumn("value", F.col("value").cast("double"))
    risk: A value that does not fit becomes null, or fails under ANSI mode.
    verify: The query gets past analysis.

  - id: union-by-name
    kind: fix
    title: Match the columns by name
    code:
      python: both = large.unionByName(small, allowMissingColumns=True)
    risk: Columns that one side lacks are filled with null. Types must still agree.
    verify: The result has the columns of both.
    only: { since: '3.1' }

  - id: aggregate-the-column
    kind: fix
    title: Group by the column, or aggregate it
    code:
      sql: SELECT key, max(ts) AS latest, sum(value) AS total FROM events GROUP BY key
    risk: Grouping by one more column gives more rows.
    verify: The query gets past analysis.

  - id: use-foreach-batch
    kind: fix
    title: Add a watermark, change the output mode, or use foreachBatch
    detail: Inside foreachBatch each micro-batch is an ordinary DataFrame, on which batch operations and writers work.
    risk: foreachBatch can run a batch twice after a failure, so its writes must be safe to repeat.
    verify: The query starts and reports progress.

  - id: run-query-in-database
    kind: check
    title: Run the same SQL in the database's own client
    detail: Use the same user and database. Mind the schema prefix, and the case of quoted names. Pass a SELECT through the query option, with no final semicolon.
    verify: The statement works there and then in Spark.

  - id: load-sql-extension
    kind: fix
    title: Start the session with the format's extension
    detail: Set spark.sql.extensions when the job is submitted. If it is already set, look for "Cannot use ... to configure session extensions" near the start of the log.
    risk: Several extensions go in one list, separated by commas; a second setting replaces the first.
    verify: The statement runs in a new session.

  - id: order-the-window
    kind: fix
    title: Order the window
    code:
      python: df = df.withColumn("n", F.row_number().over(Window.partitionBy("key").orderBy("ts", "id")))
      sql: SELECT *, row_number() OVER (PARTITION BY key ORDER BY ts, id) AS n FROM events
    risk: Rows that tie can swap places between runs, so end the order with a unique column.
    verify: The query gets past analysis.

  - id: allow-cross-join
    kind: relief
    title: Allow it, if every pair is what you want
    settings:
      spark.sql.crossJoin.enabled: true
    risk: The result has as many rows as the two sides multiplied.
    verify: The join runs, with the row count that you expect.

  - id: give-stream-a-schema
    kind: fix
    title: Pass the schema to readStream
    code:
      python: spark.readStream.schema("id long, key string").json(input_path)
    verify: The query starts.

  - id: pair-reader-and-writer
    kind: fix
    title: Pair read with write, and readStream with writeStream
    detail: To run batch code on a stream, call it from foreachBatch.
    code:
      python: 'stream.writeStream.foreachBatch(lambda batch, batch_id: batch.show()).start()'
    verify: The query starts.

  - id: let-postgres-cast
    kind: fix
    title: Add stringtype=unspecified to the JDBC URL
    detail: Spark sends the value as text, and PostgreSQL then casts it to {{databaseType}}.
    verify: The write succeeds.
    only: { values: [databaseType] }
