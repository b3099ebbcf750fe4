failures:
  - id: column-not-found
    category: query-analysis
    confidence: high
    retry: will-fail
    title: The column {{column|that the query names}} does not exist[[. Did you mean {{suggestion}}?]]
    explanation: It is misspelt, or was dropped or renamed earlier, or the input's schema changed. A text value without its quotes is read as a column too.
    match:
      - 'with name (?P<column>\S+) cannot be resolved\. Did you mean one of the following\? \[(?P<suggestion>[^,\]]+)'
      - 'with name (?P<column>\S+) cannot be resolved'
      - 'Column ''(?P<column>[^'']+)'' does not exist\. Did you mean one of the following\? \[(?P<suggestion>[^,\]]+)'
      - "cannot resolve '(?P<column>[^']+)' given input columns"
      - 'Cannot resolve column name "(?P<column>[^"]+)"'
      - 'No such struct field (?P<column>\S+)'
      - 'USING column (?P<column>\S+) cannot be resolved'
      - 'Partition column (?P<column>\S+) not found in schema'
      - '\[UNRESOLVED_(?:COLUMN|FIELD|USING_COLUMN)\w*'
      - 'cannot resolve (?P<column>\S+) in (?:UPDATE|INSERT|MERGE|search|DELETE)'
      - 'IllegalArgumentException: (?P<column>\S+) does not exist\. Available'
      - "Cannot find field '(?P<column>[^']+)' in struct"
      - message: 'Field "(?P<column>[^"]+)" does not exist'
        confidence: medium
      - 'with name (?P<dotted>`[^`\s]+`\.`[^`\s]+`) cannot be resolved\. Did you mean one of the following\? \[`[^`.\s]+\.[^`\s]+`'
      - 'Cannot resolve column name "(?P<dotted>[^"]*\.[^"]*)" among \([^)]*\w\.\w'
      - '(?:one of the following\? \[`|given input columns: \[)\w+(?P<separator>[;|])\w'
      - '(?:one of the following\? \[`|given input columns: \[)(?P<unnamed>_c\d)'
    treatments: [set-csv-separator, read-csv-header, quote-dotted-name, use-suggested-column, compare-schema]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: [UNRESOLVED_COLUMN.WITH_SUGGESTION] A column or function parameter with name `custmer_id` cannot be resolved. Did you mean one of the following? [`customer_id`, `amount`].'
        - "org.apache.spark.sql.AnalysisException: cannot resolve '`total`' given input columns: [amount, id];"
        - 'org.apache.spark.sql.AnalysisException: [UNRESOLVED_COLUMN.WITH_SUGGESTION] A column or function parameter with name `name` cannot be resolved. Did you mean one of the following? [`id;name`].'
      miss:
        - "org.apache.spark.sql.AnalysisException: cannot resolve '(a + b)' due to data type mismatch: differing types"

  - id: column-ambiguous
    category: query-analysis
    confidence: high
    retry: will-fail
    title: The column {{column|that the query names}} is ambiguous
    explanation: More than one column has that name, usually after a join.
    match:
      - 'Reference ''?(?P<column>[^\s'']+)''? is ambiguous'
      - '\[AMBIGUOUS_(?:REFERENCE|COLUMN)\w*'
      - 'Column (?P<column>\S+) are ambiguous'
      - 'Ambiguous reference to fields'
    treatments: [alias-join-sides]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: [AMBIGUOUS_REFERENCE] Reference `id` is ambiguous, could be: [`a`.`id`, `b`.`id`].'
      miss:
        - "org.apache.spark.sql.AnalysisException: cannot resolve '`id`' given input columns: [amount];"

  - id: column-of-another-frame
    category: query-analysis
    confidence: high
    retry: will-fail
    title: The column {{column|that the code uses}} belongs to another DataFrame
    explanation: df["x"] is tied to that DataFrame. After a select, a reassignment or a self-join, a column of the same name is another column.
    match:
      - 'Resolved attribute\(s\) (?P<column>\S+) missing from'
      - '\[MISSING_ATTRIBUTES'
      - 'CANNOT_RESOLVE_DATAFRAME_COLUMN'
    treatments: [refer-by-name, alias-join-sides]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Resolved attribute(s) id#12 missing from id#40,name#41 in operator !Project [id#12]'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Reference ''id'' is ambiguous, could be: l.id, r.id.'

  - id: duplicate-column
    category: query-analysis
    confidence: high
    retry: will-fail
    title: 'Two columns have the same name[[: {{column}}]]'
    explanation: A file or table cannot hold both. Spark ignores case, so Id and id clash too.
    match:
      - 'The column (?P<column>\S+) already exists'
      - 'Found duplicate column\(s\)[^:]*: (?P<column>[^\s;]+)'
      - 'COLUMN_ALREADY_EXISTS'
      - 'DELTA_DUPLICATE_COLUMNS_FOUND'
      - 'Found duplicate column\(s\)'
    treatments: [alias-join-sides]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Found duplicate column(s) when inserting into hdfs://nn/out: `id`'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Path hdfs://nn/out already exists.'

  - id: table-not-found
    category: query-analysis
    confidence: high
    retry: will-fail
    title: The table or schema {{table|that the query names}} was not found
    explanation: The name is wrong or not qualified, or the session is on another catalog than you think. Temporary views exist only in the session that made them.
    match:
      - 'The (?:table or view|schema|catalog) (?P<table>\S+) (?:cannot be|not) found'
      - 'Table or view not found: (?P<table>[^\s;]+)'
      - "(?:Table or view|Database|Namespace|Catalog|Schema) '(?P<table>[^']+)' (?:not found|does not exist|was not found)"
      - '\[(?:TABLE_OR_VIEW|SCHEMA|CATALOG)_NOT_FOUND'
      - 'NO_SUCH_CATALOG_EXCEPTION'
      - 'REQUIRES_SINGLE_PART_NAMESPACE'
      - 'The namespace in session catalog must have exactly one name part'
      - message: 'NoSuch(?:Table|Database|Namespace|Partitions?)Exception'
        confidence: medium
      - message: 'Table (?P<table>\S+) not found'
        confidence: medium
      - message: 'EntityNotFoundException|NoSuchIcebergTableException'
        confidence: medium
      - message: 'Table does not exist: (?P<table>\S+)'
        confidence: medium
      - message: 'Table not found:? (?P<table>[\w.]+)'
        confidence: medium
      - message: 'There is no database named (?P<table>\w+)'
        confidence: medium
      - message: 'Couldn''t find (?:table )?(?P<table>\S+) .*or any similarly named'
        confidence: medium
    unless:
      - 'Table does not exist at location'
    treatments: [find-table, enable-hive]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: [TABLE_OR_VIEW_NOT_FOUND] The table or view `sales`.`orders` cannot be found. Verify the spelling and correctness of the schema and catalog.'
        - 'InvalidObjectException(message:There is no database named sales)'
        - 'org.apache.hadoop.hive.ql.metadata.InvalidTableException: Table not found orders'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Path does not exist: hdfs://nn/sales/orders'

  - id: table-exists
    category: query-analysis
    confidence: high
    retry: will-fail
    title: The table or view[[ {{table}}]] already exists
    explanation: CREATE, and saveAsTable in its default mode, refuse to replace one.
    match:
      - 'Cannot create (?:table or view|schema|the temporary view) (?P<table>\S+) because it already exists'
      - '(?:Table|Database|Temporary view) (?:or view )?(?P<table>\S+) already exists'
      - 'TableAlreadyExistsException'
      - 'Table already exists: (?P<table>\S+)'
    treatments: [create-if-absent]
    samples:
      match:
        - 'org.apache.spark.sql.catalyst.analysis.TableAlreadyExistsException: [TABLE_OR_VIEW_ALREADY_EXISTS] Cannot create table or view `sales`.`orders` because it already exists.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Path hdfs://nn/out already exists.'

  - id: function-not-found
    category: query-analysis
    confidence: high
    retry: will-fail
    title: Spark has no function {{function|of that name}}
    explanation: It belongs to another SQL dialect or a later Spark, or it is a UDF or extension that this session has not registered.
    match:
      - 'Cannot resolve (?:function|routine) (?P<function>\S+) on search path'
      - 'Undefined function:? ''?(?P<function>[\w.]+)'
      - '\[(?:UNRESOLVED_ROUTINE|ROUTINE_NOT_FOUND|UNRESOLVABLE_TABLE_VALUED_FUNCTION)'
      - 'NoSuch(?:Permanent|Temp)?FunctionException'
      - 'undefined function (?P<function>\w+)'
      - 'Procedure (?P<function>\S+) not found'
    treatments: [find-function]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: [UNRESOLVED_ROUTINE] Cannot resolve function `getdatetime` on search path [`system`.`builtin`, `system`.`session`].'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Table or view not found: orders'

treatments:
  - id: use-suggested-column
    kind: fix
    title: Use {{suggestion}}, if that is the column you meant
    detail: It is the closest name that Spark found. Put backticks around a name with dots or spaces.
    risk: A similar name can be a different column, so check what it holds.
    verify: The query gets past analysis.
    only: { values: [suggestion] }

  - id: compare-schema
    kind: check
    title: Print the schema just before the failing step
    detail: Compare it with what the code expects. A CSV read without header=true has columns named _c0, _c1 and so on, all strings.
    code:
      python: df.printSchema()
      sql: DESCRIBE TABLE events
    risk: It changes nothing.
    verify: You can see the column's real name and type.

  - id: alias-join-sides
    kind: fix
    title: Give each column one clear name
    detail: Join on the column's name so that it appears once, alias the two sides, and select or rename what you keep.
    code:
      python: |
        joined = large.alias("l").join(small.alias("s"), "id")
        joined.select("id", "l.value", F.col("s.value").alias("small_value")).show()
    verify: printSchema() lists each name once.

  - id: find-table
    kind: check
    title: See which catalog and schema the session is in
    detail: Then use the full name, catalog.schema.table. If only "default" is listed, the session is not connected to your metastore.
    code:
      python: |
        spark.sql("SHOW DATABASES").show()
        spark.sql("SHOW TABLES").show()
      sql: SHOW TABLES
    risk: It changes nothing.
    verify: The table is in the list.

  - id: create-if-absent
    kind: fix
    title: Say what should happen when it exists
    detail: Use IF NOT EXISTS or OR REPLACE in SQL, or a mode of "append" or "overwrite".
    risk: Replacing drops the table's data.
    verify: The statement can be run twice.

  - id: find-function
    kind: fix
    title: Use a function that this Spark has, or register yours
    detail: A UDF must be registered with spark.udf.register in each session before SQL can call it.
    code:
      sql: SHOW FUNCTIONS LIKE '*date*'
    verify: DESCRIBE FUNCTION finds it.

  - id: quote-dotted-name
    kind: fix
    title: Put backticks around a column name that holds a dot
    detail: Write it as in col("`price.usd`"). Without them Spark reads {{dotted}} as a field of a struct or table.
    verify: The query is planned.
    only: { values: [dotted] }

  - id: refer-by-name
    kind: fix
    title: Refer to it by name, or join the other DataFrame first
    code:
      python: df.withColumn("copy", F.col("id"))
    verify: The query is planned.

  - id: set-csv-separator
    kind: fix
    title: Read the CSV with the option sep set to "{{separator}}"
    detail: The whole header was read as one column.
    verify: printSchema() shows each column.
    only: { values: [separator] }

  - id: read-csv-header
    kind: fix
    title: Read the CSV with header=true, or give it a schema
    detail: Its columns are now named _c0, _c1 and so on.
    verify: printSchema() shows the names.
    only: { values: [unnamed] }
