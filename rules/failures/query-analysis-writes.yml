failures:
  - id: write-schema-mismatch
    category: query-analysis
    confidence: high
    priority: 1
    retry: will-fail
    title: The data does not match the table's schema
    explanation: The columns being written differ from the table's in number, name or type. INSERT and insertInto match them by position.
    match:
      - 'Cannot write incompatible data (?:to|for) (?:the )?table'
      - 'INCOMPATIBLE_DATA_FOR_TABLE'
      - 'INSERT_COLUMN_ARITY_MISMATCH'
      - 'Cannot write to \S+, (?:the reason is )?(?:too many|not enough) data columns'
      - 'requires that the data to be inserted have the same number of columns'
      - 'Cannot write incompatible dataset to table with schema'
      - 'The column number of the existing table'
      - 'The format of the existing table'
      - 'Specified partitioning does not match'
      - 'Partition columns do not match the partition columns of the table'
      - 'Cannot safely cast'
      - message: 'A schema mismatch detected when writing to the Delta table|Failed to merge fields'
        confidence: medium
      - message: 'DELTA_FAILED_TO_MERGE_FIELDS|have types incompatible with the existing columns'
        confidence: medium
      - 'Requested partitioning does not match the'
    unless:
      - 'Failed merging schema|CANNOT_MERGE_SCHEMAS'
    treatments: [match-table-schema, evolve-table-schema]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: [INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST] Cannot write incompatible data for the table `sales`.`orders`: Cannot safely cast `amount` "STRING" to "DOUBLE".'
        - 'org.apache.spark.SparkException: Requested partitioning does not match the orders table: Requested partitions: Table partitions: day'
      miss:
        - 'org.apache.spark.SparkException: [CANNOT_MERGE_SCHEMAS] Failed merging schemas:'

  - id: overwrite-own-input
    category: query-analysis
    confidence: medium
    priority: 1
    retry: will-fail
    title: The query overwrites a table or path that it reads
    explanation: Overwrite deletes the old files first, so Spark refuses before the input is lost.
    match:
      - 'Cannot overwrite (?:a path|table \S+) that is also being read from'
      - '\[UNSUPPORTED_OVERWRITE'
    treatments: [write-elsewhere-first]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Cannot overwrite a path that is also being read from.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Path hdfs://nn/out already exists.'

  - id: type-not-writable
    category: query-analysis
    confidence: high
    retry: will-fail
    title: The format cannot store one of the columns
    explanation: CSV holds no arrays, maps or structs, few formats hold a column that is all untyped null, and some forbid spaces or punctuation in names.
    match:
      - "(?:data source|datasource) (?:does not|doesn't) support (?:the column )?.*(?:data type|of the type)"
      - 'UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE'
      - 'contains invalid character\(s\)'
      - 'Found invalid character\(s\) among'
      - "Can't get JDBC type for"
      - 'Text data source supports only a single column'
      - 'does not support writing empty or nested empty schemas'
    treatments: [convert-before-write]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: CSV data source does not support array<string> data type.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Failed to find data source: avro.'

  - id: row-level-change-unsupported
    category: query-analysis
    confidence: medium
    retry: will-fail
    title: This table does not support that statement
    explanation: UPDATE, DELETE, MERGE and most ALTERs need a table format such as Delta, Iceberg or Hudi, with its extension loaded in the session.
    match:
      - '(?:MERGE INTO|UPDATE) TABLE is not supported temporarily'
      - 'is only supported with v2 tables'
      - 'UNSUPPORTED_FEATURE\.TABLE_OPERATION'
      - 'Table \S+ does not support (?:deletes|updates|truncate|append|overwrite|dynamic overwrite)'
      - 'destination only supports Delta sources'
      - 'is not supported for v2 tables'
      - 'does not allow create table as select'
    treatments: [use-table-format]
    samples:
      match:
        - 'java.lang.UnsupportedOperationException: MERGE INTO TABLE is not supported temporarily.'
      miss:
        - 'java.lang.UnsupportedOperationException: empty.max'

  - id: dynamic-partition-strict
    category: query-analysis
    confidence: medium
    priority: 1
    retry: will-fail
    title: Hive's strict mode refuses an insert with only dynamic partitions
    explanation: By default Hive wants at least one partition value to be given.
    match:
      - 'Dynamic partition strict mode requires at least one static partition column'
    treatments: [allow-dynamic-partitions]
    samples:
      match:
        - 'org.apache.spark.SparkException: Dynamic partition strict mode requires at least one static partition column. To turn this off set hive.exec.dynamic.partition.mode=nonstrict'
      miss:
        - 'org.apache.hadoop.hive.ql.metadata.HiveException: Number of dynamic partitions created is 2190, which is more than 1000.'

treatments:
  - id: match-table-schema
    kind: fix
    title: Select and cast to the table's columns before writing
    code:
      python: |
        target = spark.table("events").schema
        df = df.select([F.col(field.name).cast(field.dataType) for field in target])
    risk: A cast can lose precision or give null, so look at what changed upstream first.
    verify: The write commits.

  - id: evolve-table-schema
    kind: fix
    title: Change the table, if the new shape is intended
    detail: Add columns with ALTER TABLE, or with the mergeSchema option on Delta and Iceberg. A changed type usually needs the table rewritten.
    risk: Everything that reads the table sees the change.
    verify: DESCRIBE TABLE shows the new columns, and the write commits.

  - id: convert-before-write
    kind: fix
    title: Convert or rename the column before writing
    detail: Use to_json for nested values, cast a null literal to a real type, and rename columns that have spaces or punctuation.
    code:
      python: df.select(F.to_json(F.struct("id", "key")).alias("payload")).write.csv(output_path)
    risk: Readers have to parse the JSON back, or use the new names.
    verify: The write commits.

  - id: use-table-format
    kind: fix
    title: Check the table's format and the session's extensions
    detail: DESCRIBE EXTENDED shows the provider. For plain Parquet or Hive tables, write the changed rows to a new table or convert it. Otherwise set spark.sql.extensions when the session starts.
    risk: Converting a table changes how every other tool must read it.
    verify: The statement runs.

  - id: allow-dynamic-partitions
    kind: relief
    title: Allow fully dynamic partitions
    settings:
      spark.hadoop.hive.exec.dynamic.partition.mode: nonstrict
    risk: An overwrite then replaces every partition that the data touches.
    verify: The insert commits.
