failures:
  - id: cast-failed
    category: bad-data
    confidence: high
    retry: will-fail
    title: The value {{value|in a row}} cannot be cast[[ to {{type}}]]
    explanation: Under ANSI mode, the default from Spark 4, a cast that fails is an error where it used to give null.
    match:
      - 'The value (?P<value>''.*?'') of the type "\w+" cannot be cast to "(?P<type>[^"]+)"'
      - 'CAST_INVALID_INPUT'
      - 'invalid input syntax for type (?:numeric|boolean)'
      - 'Cannot cast .* to (?:Date|Timestamp)Type'
      - 'invalid input syntax for type numeric'
    unless:
      - 'PSQLException'
    treatments: [try-cast, ansi-off]
    samples:
      match:
        - 'org.apache.spark.SparkNumberFormatException: [CAST_INVALID_INPUT] The value ''n/a'' of the type "STRING" cannot be cast to "INT" because it is malformed.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Cannot up cast amount from string to int.'

  - id: divide-by-zero
    category: bad-data
    confidence: high
    retry: will-fail
    title: A row divides by zero
    explanation: Under ANSI mode, the default from Spark 4, that is an error where it used to give null.
    match:
      - '\[(?:DIVIDE_BY_ZERO|REMAINDER_BY_ZERO|INTERVAL_DIVIDED_BY_ZERO)'
      - 'SparkArithmeticException: (?:divide|Division) by zero'
    treatments: [guard-divisor, ansi-off]
    samples:
      match:
        - 'org.apache.spark.SparkArithmeticException: [DIVIDE_BY_ZERO] Division by zero. Use `try_divide` to tolerate divisor being 0 and return NULL instead.'
      miss:
        - 'ZeroDivisionError: division by zero'

  - id: number-overflow
    category: bad-data
    confidence: high
    retry: will-fail
    title: A number does not fit its type
    explanation: A sum, product or cast went past the range of an integer or the precision of a decimal.
    match:
      - '\[(?:ARITHMETIC_OVERFLOW|BINARY_ARITHMETIC_OVERFLOW|CAST_OVERFLOW\w*|NUMERIC_VALUE_OUT_OF_RANGE|DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION|NUMERIC_OUT_OF_SUPPORTED_RANGE)'
      - 'Decimal precision \d+ exceeds max precision'
      - 'cannot be represented as Decimal\('
      - 'Casting .* to \w+ causes overflow'
      - 'Overflow in sum of decimals'
      - message: 'ArithmeticException: (?:long|integer) overflow|OverflowError|year -?\d+ is out of range'
        confidence: medium
      - message: 'OutOfBoundsDatetime|would result in out of bounds timestamp'
        confidence: medium
      - message: 'SparkArithmeticException: .*\boverflows?\b'
        confidence: medium
    treatments: [widen-type, ansi-off]
    samples:
      match:
        - "org.apache.spark.SparkArithmeticException: [ARITHMETIC_OVERFLOW] integer overflow. Use 'try_add' to tolerate overflow and return NULL instead."
        - 'org.apache.spark.SparkArithmeticException: The ''timestampadd'' function overflows the input timestamp by 9000000 YEAR.'
      miss:
        - 'com.esotericsoftware.kryo.KryoException: Buffer overflow. Available: 0, required: 12'

  - id: index-out-of-range
    category: bad-data
    confidence: high
    retry: will-fail
    title: A row has fewer elements than the query asks for
    explanation: Under ANSI mode an array index past the end is an error. It often follows split() on a value that lacks the separator.
    match:
      - '\[(?:INVALID_ARRAY_INDEX\w*|MAP_KEY_DOES_NOT_EXIST)'
      - 'SparkArrayIndexOutOfBoundsException'
    treatments: [try-element-at, ansi-off]
    samples:
      match:
        - 'org.apache.spark.SparkArrayIndexOutOfBoundsException: [INVALID_ARRAY_INDEX] The index 2 is out of bounds. The array has 1 elements.'
      miss:
        - 'java.lang.ArrayIndexOutOfBoundsException: Index 2 out of bounds for length 1'

  - id: rows-do-not-fit-schema
    category: bad-data
    confidence: medium
    retry: will-fail
    title: A value does not have the type that the schema declares
    explanation: Spark does not convert the values that you hand it in rows, pandas frames or UDF results. One has another type, or a row has another length.
    match:
      - 'is not a valid external type for schema of'
      - 'INVALID_EXTERNAL_TYPE'
      - 'can ?not accept object'
      - 'CANNOT_ACCEPT_OBJECT_IN_TYPE'
      - 'FIELD_DATA_TYPE_UNACCEPTABLE'
      - 'Can ?not merge type'
      - 'CANNOT_MERGE_TYPE'
      - 'Length of object \(\d+\) does not match with length of fields'
      - "Input row doesn't have expected number of values required by the schema"
      - 'ArrowInvalid'
      - 'ArrowTypeError'
      - 'Exception thrown when converting pandas\.Series'
      - 'The value \(.*\) of the type \(.*\) cannot be converted to'
      - 'TypeConversionException'
      - 'EsHadoopParsingException'
      - 'Provided Schema does not match Table'
      - 'column types must match schema types'
      - 'Cannot cast \w+ ''.*'' to \w+'
      - 'Dimensions mismatch when'
      - 'Vectors with non-matching sizes'
      - message: 'MatchError|ClassCastException'
        frames: 'CatalystTypeConverters'
      - '(?i)unexpected tuple .* with StructType'
      - 'UNEXPECTED_TUPLE_WITH_STRUCT'
      - 'Bad value for type \w+ ?:'
      - 'typically this occurs with arrays which are not mapped as single value|mapper \[\S+\] cannot be changed from type'
    treatments: [convert-values-first]
    samples:
      match:
        - "TypeError: field amount: DoubleType() can not accept object '12.5' in type <class 'str'>"
        - 'org.postgresql.util.PSQLException: Bad value for type BigDecimal : NaN'
      miss:
        - "TypeError: 'Column' object is not callable"

  - id: unexpected-null
    category: bad-data
    confidence: medium
    retry: will-fail
    title: A null turned up where none is allowed
    explanation: The column is declared or used as never null, and the data has one. Outer joins and failed casts bring them in.
    match:
      - 'Null value appeared in non-nullable field'
      - 'NOT_NULL_ASSERT_VIOLATION'
      - 'NOT NULL constraint violated'
      - 'Cannot use null as map key'
      - 'NULL_MAP_KEY'
      - 'is not nullable, but got None'
      - "field '.*' of input row cannot be null"
      - 'Encountered null while assembling a row'
      - 'Value at index \d+ is null'
      - 'recordKey values?: .* cannot be (?:entirely )?null or empty'
      - 'The value of \S+ can not be null'
      - 'Null-value for required field'
      - 'Ordering value is null'
      - 'Invalid null value (?:in condition )?for'
      - 'Cannot write (?:a )?null (?:value )?to (?:a )?(?:required|non-null)'
      - 'null of \w+ in field \w+ of'
      - 'null value for \(non-nullable\)'
      - 'Cannot write nullable values to non-null column'
      - 'ROW_VALUE_IS_NULL'
    treatments: [handle-nulls]
    samples:
      match:
        - 'java.lang.NullPointerException: Null value appeared in non-nullable field: - field (class: "scala.Long", name: "amount")'
      miss:
        - 'java.lang.NullPointerException'

  - id: duplicate-merge-rows
    category: bad-data
    confidence: high
    retry: will-fail
    title: Several source rows match one target row in a MERGE
    explanation: The result would depend on which of them came last, so it is refused.
    match:
      - 'multiple source rows matched and attempted to modify the same'
      - 'DELTA_MULTIPLE_SOURCE_ROW_MATCHING'
      - 'MERGE_CARDINALITY_VIOLATION'
      - 'matched a single row from the target table with multiple rows'
      - message: 'Cannot perform Merge as multiple source rows'
        confidence: medium
    treatments: [keep-latest-row]
    samples:
      match:
        - 'java.lang.UnsupportedOperationException: Cannot perform Merge as multiple source rows matched and attempted to modify the same target row in the Delta table in possibly conflicting ways.'
      miss:
        - 'io.delta.exceptions.ConcurrentAppendException: Files were added to the root of the table by a concurrent update.'

  - id: constraint-violated
    category: bad-data
    confidence: medium
    priority: 1
    retry: will-fail
    title: A row breaks a rule of the target table
    explanation: It is a duplicate key, a null, a value too long or out of range, or fails a check. A retried task that inserts its rows again also gives duplicates.
    match:
      - 'duplicate key value violates unique constraint'
      - "Duplicate entry '.*' for key"
      - 'Violation of (?:PRIMARY|UNIQUE) KEY constraint'
      - 'Cannot insert (?:duplicate key|the value NULL)'
      - 'violates (?:not-null|foreign key|check) constraint'
      - 'ORA-(?:00001|01400|12899|01438|01722|02291|01843|01861|01840|01841|01847|01858|01426|01407|02290)'
      - 'Data too long for column'
      - 'value too long for type'
      - 'String or binary data would be truncated'
      - 'Data truncation:'
      - 'SQLIntegrityConstraintViolationException'
      - 'Incorrect (?:string|datetime|integer|decimal) value:'
      - 'invalid byte sequence for encoding'
      - 'ERROR: invalid input syntax for'
      - 'numeric field overflow'
      - 'CHECK constraint .* violated'
      - 'InvariantViolationException'
      - 'Exceeds char/varchar type length limitation'
      - 'EXCEED_LIMIT_LENGTH'
      - 'E11000 duplicate key'
      - 'DELTA_REPLACE_WHERE_MISMATCH'
      - 'Data written out does not match replaceWhere'
      - 'stl_load_errors'
      - 'Received an invalid column length from the bcp client'
      - 'Conversion failed when converting'
      - 'mapper_parsing_exception|document_parsing_exception'
      - "(?:Numeric value|Timestamp|Date) '.*' is not recognized"
      - 'StrictDynamicMappingException|strict_dynamic_mapping_exception|MapperParsingException'
      - 'SQL\w*Exception: (?:Numeric Overflow|Arithmetic overflow error|Error converting data type|NULL result in a non-nullable)'
      - 'Column ''\S+'' cannot be null|Out of range value for column|Field ''\S+'' doesn''t have a default value'
      - 'a foreign key constraint fails'
      - 'ERROR: (?:(?:integer|smallint|bigint|date/time field value|timestamp) out of range|ON CONFLICT DO UPDATE command cannot affect row)'
      - 'is too long and would be truncated|Number of columns in file \(\d+\) does not match|sys_load_error_detail'
      - 'Key may not be empty|Required field \S+ cannot be null|conflicted with the (?:FOREIGN KEY|CHECK) constraint'
      - 'exceeds DDL length|Error \(code 12\d\d\) while loading data into Redshift'
      - 'DATA_QUALITY_ERROR|too many filtered rows'
      - 'given value .{0,60}from the data source cannot be converted to type|Received an invalid column length from the bcp client'
      - 'table encountered too many errors|Error while reading data, error message:'
    unless:
      - "for column '(?:PARAM_VALUE|TYPE_NAME)'"
    treatments: [find-offending-rows, keep-latest-row]
    samples:
      match:
        - 'java.sql.BatchUpdateException: Batch entry 0 INSERT INTO orders VALUES (7) was aborted: ERROR: duplicate key value violates unique constraint "orders_pkey"'
        - "java.sql.BatchUpdateException: Column 'id' cannot be null"
        - 'com.microsoft.sqlserver.jdbc.SQLServerException: Arithmetic overflow error converting numeric to data type numeric.'
        - 'java.sql.SQLException: Error (code 1204) while loading data into Redshift: "String length exceeds DDL length"'
        - 'com.microsoft.sqlserver.jdbc.SQLServerException: Received an invalid column length from the bcp client for colid 4.'
        - 'com.google.cloud.bigquery.BigQueryException: Error while reading data, error message: Invalid NUMERIC value'
      miss:
        - 'org.postgresql.util.PSQLException: ERROR: deadlock detected'

  - id: value-not-a-number
    category: bad-data
    role: symptom
    confidence: medium
    retry: will-fail
    title: The text {{value|in a row}} is not a number
    explanation: Code that parses a field met a header line, an empty value or other text.
    match:
      - 'NumberFormatException: For input string: (?P<value>"[^"]*")'
      - 'NumberFormatException: (?:empty String|Character \S+ is neither)'
      - "could not convert string to float: (?P<value>'[^']*')"
      - 'invalid literal for (?:int|float|long)\(\)[^:]*: u?(?P<value>''[^'']*'')'
      - 'cannot convert float NaN to integer'
      - message: '^For input string: (?P<value>"[^"]*")'
        confidence: medium
    treatments: [try-cast, find-offending-rows]
    samples:
      match:
        - 'java.lang.NumberFormatException: For input string: "amount"'
      miss:
        - 'java.lang.NumberFormatException: For input string: "60s"'

  - id: model-input-invalid
    category: bad-data
    confidence: medium
    retry: will-fail
    title: The data is not fit for the ML stage
    explanation: The stage met a value that it cannot take, such as NaN, an unseen label or a vector of another size.
    match:
      - 'Unseen label:'
      - 'Vector values MUST NOT be NaN'
      - 'Encountered NaN while assembling'
      - 'Labels MUST be in'
      - 'Classifier was given dataset with invalid label'
      - 'Input (?:X )?contains NaN'
      - 'Nothing has been added to this summarizer'
      - 'requires nonnegative feature values'
      - 'ALS only supports (?:non-Null )?values'
      - 'Failed to execute user defined function ?\(`?VectorAssembler'
      - 'Failed to execute user defined function ?\(`?StringIndexerModel'
      - '(?i)\blabel (?:must be in|contains NaN|should be)'
      - 'Index \d+ follows \d+ and is not strictly increasing'
      - 'NotConvergedException|SingularMatrixException|matrix is (?:singular|not positive definite)'
      - 'Input data contains `inf`'
      - 'out of Bucketizer bounds|Items in a transaction must be unique|Values to assemble cannot be null|StringIndexer encountered NULL'
      - 'Cannot have an empty string for name|vocabulary size should be > 0|indices should be one-based|A & B Dimension mismatch'
      - 'Matrix(?:Singular|NotSymmetric|Empty)Exception|NonPositiveDefiniteMatrixException'
      - 'should have at least two distinct values|Classification labels should be in|Cosine distance is not defined for zero-length'
      - 'SparkException: Input validation failed|Must have at least 1 non zero entry'
      - message: 'NullPointerException'
        chain: 'user defined function ?\(`?(?:Regex)?Tokenizer'
    treatments: [handle-nulls, find-offending-rows]
    samples:
      match:
        - 'org.apache.spark.SparkException: Unseen label: teal. To handle unseen labels, set Param handleInvalid to keep.'
        - 'org.apache.spark.SparkException: Feature value 12.0 out of Bucketizer bounds [0.0, 10.0].'
        - 'org.apache.spark.SparkException: Classification labels should be in [0 to 1]. Found 3 invalid labels.'
        - |
          org.apache.spark.SparkException: [FAILED_EXECUTE_UDF] Failed to execute user defined function (`Tokenizer$$Lambda$48`: (string) => array<string>).
          Caused by: java.lang.NullPointerException
      miss:
        - "org.apache.spark.sql.AnalysisException: cannot resolve '`label`' given input columns: [id];"

  - id: value-of-another-type
    category: bad-data
    confidence: low
    priority: 1
    retry: will-fail
    title: 'A value has another type than the code or schema expects: {{message}}'
    explanation: The data was written with one type and is read as another, or the code asks a Row for the wrong type.
    match:
      - '(?:java\.(?:lang|math|sql|time|util)\.\w+|UTF8String|\[B|GenericRow\w*|GenericInternalRow|UnsafeRow|types\.Decimal|avro\.util\.Utf8|GenericData\$\w+|ArrayData|WrappedArray\S*|ColumnVector|ObjectInspector) cannot be cast to'
    treatments: [compare-schema, read-types-apart]
    samples:
      match:
        - 'java.lang.ClassCastException: class java.lang.Long cannot be cast to class java.lang.Integer'
      miss:
        - 'java.lang.ClassCastException: com.acme.geo.Connector cannot be cast to com.acme.geo.Connector'

  - id: duplicate-map-key
    category: bad-data
    confidence: high
    retry: will-fail
    title: 'A map would have the same key twice[[: {{key}}]]'
    explanation: From Spark 3 that is an error, where earlier versions kept one of the values.
    match:
      - 'Duplicate map key (?P<key>\S+) was found'
      - 'DUPLICATED_MAP_KEY'
    treatments: [keep-last-map-value]
    samples:
      match:
        - 'java.lang.RuntimeException: Duplicate map key eur was found, please check the input data.'
      miss:
        - 'org.postgresql.util.PSQLException: ERROR: duplicate key value violates unique constraint "orders_pkey"'

  - id: subquery-many-rows
    category: bad-data
    confidence: medium
    retry: will-fail
    title: A subquery that must give one row gave several
    explanation: It is used as a single value, and the data has more than one match.
    match:
      - '(?i)more than one row returned by a subquery'
      - 'SCALAR_SUBQUERY_TOO_MANY_ROWS'
    treatments: [keep-latest-row]
    samples:
      match:
        - 'java.lang.RuntimeException: more than one row returned by a subquery used as an expression'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Correlated scalar subqueries must be aggregated'

  - id: model-input-empty
    category: bad-data
    confidence: medium
    retry: will-fail
    title: The ML stage was given no rows
    explanation: A filter, a join, a split or handleInvalid="skip" before it left nothing to train on.
    match:
      - 'ML algorithm was given empty dataset'
      - 'requires size of input RDD > 0'
      - 'No ratings available from'
    treatments: [count-each-step]
    samples:
      match:
        - 'org.apache.spark.SparkException: ML algorithm was given empty dataset.'
      miss:
        - 'ValueError: can not infer schema from empty dataset'

treatments:
  - id: try-cast
    kind: fix
    title: Use try_cast, and look at the rows that do not convert
    code:
      python: |
        checked = df.withColumn("number", F.expr("try_cast(key AS int)"))
        checked.where("number IS NULL AND key IS NOT NULL").show()
      sql: SELECT key FROM events WHERE try_cast(key AS int) IS NULL AND key IS NOT NULL
    risk: Bad values become null, so count them.
    verify: The job finishes, and the count of such rows is what you expect.
    only: { since: '3.2' }

  - id: guard-divisor
    kind: fix
    title: Say what a zero divisor should give
    code:
      python: df = df.withColumn("ratio", F.expr("try_divide(value, id)"))
      sql: SELECT try_divide(value, id) AS ratio FROM events
    risk: Those rows get null.
    verify: The job finishes.

  - id: widen-type
    kind: fix
    title: Use a wider type before the arithmetic
    detail: Cast to bigint, double or a decimal with more digits. For a JDBC NUMBER with no precision, set the customSchema option. For times, check seconds against milliseconds.
    code:
      python: df.select(F.sum(F.col("id").cast("decimal(38,0)"))).show()
    risk: The target table's column may have to be widened too.
    verify: The job finishes, and the largest value is plausible.

  - id: try-element-at
    kind: fix
    title: Use try_element_at where the element may be absent
    detail: It counts from 1.
    code:
      sql: SELECT try_element_at(split(key, '-'), 2) AS second FROM events
    risk: Short rows give null.
    verify: The job finishes.
    only: { since: '3.3' }

  - id: convert-values-first
    kind: fix
    title: Convert the values to the declared types
    detail: An int is not a double, and pandas marks missing text with a float NaN. Convert such columns first, and keep the fields in the schema's order.
    risk: A conversion can lose precision.
    verify: The DataFrame can be shown.

  - id: handle-nulls
    kind: fix
    title: Filter or fill the missing values first
    detail: In a case class use Option. In an ML stage set handleInvalid.
    code:
      python: |
        df.where(F.col("value").isNull()).show()
        df = df.dropna(subset=["value"])
    risk: Dropping or filling rows changes the result, so find where they come from.
    verify: The job finishes.

  - id: keep-latest-row
    kind: fix
    title: Keep one row for each key
    code:
      python: |
        newest = Window.partitionBy("key").orderBy(F.desc("ts"))
        df = df.withColumn("n", F.row_number().over(newest)).where("n = 1").drop("n")
    risk: The other rows are dropped, so make sure that the key is complete.
    verify: No key appears twice in the source.

  - id: find-offending-rows
    kind: fix
    title: Find the rows that break the rule, then mend or divert them
    detail: The message names the column or value. Filter for it before the failing step. For a database, write to a staging table and merge from there.
    risk: Partitions that committed before the failure are already in a database, and a plain rerun adds them again.
    verify: The filter finds no such rows, and the write commits.

  - id: keep-last-map-value
    kind: relief
    title: Keep the last value of a repeated key
    settings:
      spark.sql.mapKeyDedupPolicy: LAST_WIN
    risk: The other values are dropped silently. If they matter, aggregate by key before you build the map.
    verify: The job finishes.

  - id: count-each-step
    kind: check
    title: Count the rows after each step
    detail: A failed cast makes a whole column null, and dropping nulls then drops every row.
    code:
      python: df.summary("count").show()
    risk: Each count reads the input again.
    verify: You know which step loses the rows.
