failures:
  - id: ancient-dates
    category: bad-data
    confidence: high
    retry: will-fail
    title: The data has dates from before 1582, or timestamps from before 1900
    explanation: Spark 3 changed calendars, so such values are ambiguous in Parquet and Avro. They are usually placeholders such as 0001-01-01.
    match:
      - '(?:READ|WRITE)_ANCIENT_DATETIME'
      - '(?:reading|writing) dates before 1582-10-15'
    treatments: [choose-calendar]
    samples:
      match:
        - 'org.apache.spark.SparkUpgradeException: [INCONSISTENT_BEHAVIOR_CROSS_VERSION.WRITE_ANCIENT_DATETIME] You may get a different result due to the upgrading to Spark >= 3.0: writing dates before 1582-10-15 or timestamps before 1900-01-01T00:00:00Z into Parquet files can be dangerous'
      miss:
        - "java.time.format.DateTimeParseException: Text 'soon' could not be parsed at index 0"

  - id: malformed-record
    category: bad-data
    confidence: high
    retry: will-fail
    title: A record does not fit the format or the schema
    explanation: 'The reader is strict and met a line that it cannot parse: a stray delimiter or quote, a changed type, or a record cut short.'
    match:
      - 'Malformed records? (?:are |is )?detected in'
      - 'MALFORMED_(?:RECORD_IN_PARSING|CSV_RECORD|AVRO_MESSAGE|PROTOBUF_MESSAGE)'
      - 'Malformed CSV record'
      - 'BadRecordException'
      - message: 'TextParsingException|JsonParseException|JsonEOFException|JSONDecodeError|SAXParseException'
        confidence: medium
      - message: 'WstxParsingException|WstxUnexpectedCharException|WstxEOFException|InvalidProtocolBufferException'
        confidence: medium
      - message: 'Unknown magic byte|Malformed data\. Length is negative|MalformedInputException|UnicodeDecodeError'
        confidence: medium
      - message: 'Exception: CSV header does not conform to the schema|Error deserializing Avro message'
        confidence: medium
      - message: 'Error tokenizing data|MismatchedInputException'
        confidence: medium
      - message: 'EOF reached before encapsulated token|invalid char between encapsulated token|Parsing JSON arrays as structs is forbidden'
        confidence: medium
      - message: 'FatalException: Unable to parse file'
        confidence: medium
    unless:
      - 'Length of parsed input|too many levels of nesting|message was too large'
      - 'Number of columns processed may have exceeded'
      - '-site\.xml'
      - 'XmlResponsesSaxParser'
    treatments: [quarantine-bad-records]
    samples:
      match:
        - 'org.apache.spark.SparkException: [MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION] Malformed records are detected in record parsing: [7,null]. Parse Mode: FAILFAST.'
        - 'java.lang.IllegalArgumentException: CSV header does not conform to the schema. Header: id, total Schema: id, amount'
        - 'java.io.IOException: (startline 1) EOF reached before encapsulated token finished'
        - 'com.amazonaws.services.glue.util.FatalException: Unable to parse file: orders.csv'
      miss:
        - "org.apache.spark.sql.catalyst.parser.ParseException: [PARSE_SYNTAX_ERROR] Syntax error at or near 'FORM'."

  - id: corrupt-file
    category: bad-data
    confidence: high
    retry: will-fail
    title: 'A file is corrupt or not in the expected format[[: {{path}}]]'
    explanation: It is empty, cut short, still being written, or of another format than the reader was told.
    match:
      - '(?P<path>\S+) is not a Parquet file'
      - 'CANNOT_READ_FILE_FOOTER'
      - 'Not an? (?:Avro )?data file'
      - 'Not in GZIP format'
      - '(?P<path>\S+) not a SequenceFile'
      - 'Parquet magic bytes not found'
      - 'Invalid sync!'
      - 'Not a valid ORC file'
      - 'CorruptRecordException'
      - 'Could not read footer for file:? (?:\w*FileStatus\{path=)?(?P<path>[^\s;]*[^\s;.])'
      - 'Malformed ORC file (?P<path>\S*[^\s.])'
      - message: 'Unexpected end of (?:ZLIB )?input stream|incorrect (?:header|data) check'
        confidence: medium
      - message: 'invalid (?:distance (?:too far back|code)|stored block lengths|block type|code lengths set)'
        confidence: medium
      - message: 'can not read class org\.apache\.parquet\.format|ChecksumException|could not verify page integrity'
        confidence: medium
      - message: 'could not decompress page|Could not read footer|Corrupt GZIP trailer|NotOfficeXmlFileException'
        confidence: medium
      - message: 'Invalid postscript|not a gzip file|ZipException: invalid|HoodieCorrupted\w+Exception'
        confidence: medium
      - message: "Can't read stripe footer|Unknown frame descriptor|Src size is incorrect"
        confidence: medium
      - message: 'EOFException'
        frames: 'org\.apache\.(?:parquet|orc|avro)\.|hadoop\.io\.(?:compress|SequenceFile)'
        confidence: medium
      - message: 'NegativeArraySizeException'
        frames: '\A\S*org\.apache\.(?:avro\.io|orc\.impl|parquet\.format)\.'
        confidence: medium
      - message: 'neither an OLE2 stream, nor an OOXML|Invalid header signature|unsupported file type: UNKNOWN'
        confidence: medium
      - message: 'Stream is not in the BZip2 format|Buffer size too small\. size = \d+ needed|Block size invalid or too large|File is not a zip file'
        confidence: medium
      - message: '[Ee]xpecting \d+ rows but reached last block|Expected \d+ values in column chunk|ZstdIOException: Truncated source'
        confidence: medium
      - message: 'Error in \w+DecompressionStream|Invalid ORC postscript|Failed to parse the (?:post ?script|footer)|Couldn.t deserialize thrift'
        confidence: medium
      - '\.(?P<otherFormat>csv|json|txt|orc|avro) is not a Parquet file'
      - 'Malformed ORC file \S+\.(?P<otherFormat>csv|json|txt|parquet)\b'
    unless:
      - 'AccessDenied|Permission denied|FileNotFoundException|Timeout waiting for connection|FetchFailed'
      - 'Socket\w*Exception|ConnectException|S3Exception|SdkClientException|Interrupted|BlockMissingException|Filesystem closed|OutOfMemoryError|NoSuchMethodError|NoClassDefFoundError'
      - 'invalid (?:LOC|CEN) header'
    treatments: [name-the-format, remove-corrupt-file, skip-corrupt-files]
    samples:
      match:
        - 'java.lang.RuntimeException: hdfs://nn/lake/orders/part-0007.parquet is not a Parquet file. Expected magic number at tail, but found [48, 44, 49, 10]'
        - 'java.io.IOException: Stream is not in the BZip2 format'
        - 'java.lang.IllegalArgumentException: Buffer size too small. size = 262144 needed = 2212417'
        - 'org.apache.gluten.exception.GlutenException: Error in ZlibDecompressionStream::Next'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Unable to infer schema for Parquet. It must be specified manually.'

  - id: table-metadata-damaged
    category: bad-data
    confidence: high
    priority: 1
    retry: will-fail
    title: 'A file of the table''s own metadata is damaged[[: {{path}}]]'
    explanation: It is empty, cut short or was edited. Skipping or removing it would lose commits.
    match:
      - message: 'is not a Parquet file|ChecksumException|Not an Avro data file|Invalid sync|EOFException|Json(?:Parse|EOF|Mapping)Exception'
        chain: '(?P<path>\S+/(?:_delta_log/\d+\.[\w.]*\w|metadata/[\w.-]+\.(?:avro|metadata\.json)))'
    unless:
      - 'Socket|Timeout|S3Exception|SdkClientException|Interrupted|Premature end'
    treatments: [restore-table-metadata]
    samples:
      match:
        - |
          org.apache.iceberg.exceptions.RuntimeIOException: Failed to open file: /lake/orders/metadata/snap-41.avro
          Caused by: org.apache.avro.InvalidAvroMagicException: Not an Avro data file
        - 'java.lang.RuntimeException: file:/lake/orders/_delta_log/00000000000000000010.checkpoint.parquet is not a Parquet file.'
      miss:
        - 'java.lang.RuntimeException: file:/lake/orders/part-00000.parquet is not a Parquet file.'

  - id: file-schema-differs
    category: bad-data
    confidence: high
    retry: will-fail
    title: A file stores {{column|a column}} as {{found|another type}}[[, not {{expected}}]]
    explanation: The files[[ beside {{path}}]] were written with different types, or the table's schema no longer matches them. Parquet readers do not convert freely.
    match:
      - 'Column: \[(?P<column>[^\]]+)\], Expected: (?P<expected>\S+), Found: (?P<found>\w+)'
      - 'column: \[(?P<column>[^\]]+)\], physicalType: (?P<found>\w+), logicalType: (?P<expected>\S+)'
      - 'Parquet column cannot be converted'
      - 'PARQUET_COLUMN_DATA_TYPE_MISMATCH'
      - 'SchemaColumnConvertNotSupportedException'
      - 'UnsupportedOperationException: \S*parquet\.column\.values\.dictionary'
      - 'Failed merging schema'
      - 'CANNOT_MERGE_SCHEMAS'
      - 'Unable to create Parquet converter for'
      - 'Expected instance of group converter'
      - '(?:Parquet column cannot be converted in|PARQUET_COLUMN_DATA_TYPE_MISMATCH\] Encountered error while reading) file (?P<path>\S*[^\s.])'
      - message: 'ParquetDecodingException|Mutable\w+ cannot be cast to (?:class )?\S*Mutable'
        confidence: medium
      - message: 'hadoop\.(?:hive\.serde2\.)?io\.\w+(?:Writable|Text)\w* cannot be cast to'
        confidence: medium
      - message: 'hadoop\.io\.Text cannot be cast to|Failed to merge incompatible data types'
        confidence: medium
      - message: 'CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE|IncompatibleSchemaException|AvroTypeException'
        confidence: medium
      - message: 'UnresolvedUnionException|SchemaCompatibilityException|Incoming batch schema is not compatible|Failed \w+ schema compatibility check'
        confidence: medium
      - message: 'IllegalEvolutionException|Parquet/Avro schema mismatch|UnknownFieldException|UNKNOWN_FIELD_EXCEPTION'
        confidence: medium
      - message: 'Cannot cast \w+ into a \w+Type|Unsupported encoding: (?:DELTA|RLE|BYTE_STREAM)'
        confidence: medium
      - message: 'Cannot support vectorized reads for column'
        confidence: medium
    unless:
      - 'Failed to merge fields'
    treatments: [read-types-apart]
    samples:
      match:
        - 'org.apache.spark.sql.execution.QueryExecutionException: Parquet column cannot be converted in file hdfs://nn/lake/orders/part-0007.parquet. Column: [amount], Expected: double, Found: INT64'
        - 'java.lang.UnsupportedOperationException: Cannot support vectorized reads for column [id] optional int64 id = 1 with encoding DELTA_BINARY_PACKED.'
      miss:
        - 'java.lang.RuntimeException: hdfs://nn/lake/orders/part-0007.parquet is not a Parquet file.'

  - id: unsupported-source-type
    category: bad-data
    confidence: medium
    priority: 1
    retry: will-fail
    title: 'The source has a column type that Spark cannot read[[: {{type}}]]'
    explanation: Nanosecond timestamps from pandas and unsigned integers are the usual ones in Parquet. Databases have types of their own.
    match:
      - 'Illegal Parquet type: (?P<type>\w+(?: \([\w(),]+\))?)'
      - 'Parquet type not (?:yet )?supported'
      - 'PARQUET_TYPE_(?:ILLEGAL|NOT_SUPPORTED|NOT_RECOGNIZED)'
      - 'Unrecognized SQL type'
      - 'UNRECOGNIZED_SQL_TYPE'
    treatments: [convert-at-source]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Parquet type not supported: INT32 (UINT_8)'
      miss:
        - 'org.apache.spark.sql.AnalysisException: CSV data source does not support array<string> data type.'

  - id: nanosecond-timestamps
    category: bad-data
    confidence: medium
    priority: 2
    retry: will-fail
    title: A Parquet file has nanosecond timestamps, which this Spark cannot read
    explanation: pandas and Arrow write them by default.
    match:
      - 'Illegal Parquet type: INT64 \(TIMESTAMP\(NANOS'
    treatments: [read-nanos-as-long, convert-at-source]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Illegal Parquet type: INT64 (TIMESTAMP(NANOS,false)).'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Parquet type not supported: INT32 (UINT_8)'

treatments:
  - id: choose-calendar
    kind: relief
    title: Take the dates as they are
    detail: Use LEGACY instead if Spark 2 or an old Hive wrote the files, or will read them.
    settings:
      spark.sql.parquet.datetimeRebaseModeInRead: CORRECTED
      spark.sql.parquet.datetimeRebaseModeInWrite: CORRECTED
      spark.sql.parquet.int96RebaseModeInRead: CORRECTED
      spark.sql.parquet.int96RebaseModeInWrite: CORRECTED
    risk: The wrong choice shifts those old dates by some days. Later dates are not affected.
    verify: The job finishes, and the oldest date reads as it did at its source.

  - id: quarantine-bad-records
    kind: fix
    title: Keep the bad records apart and look at them
    detail: 'If most rows are bad, an option is wrong: the delimiter, quote, escape, encoding or multiLine.'
    code:
      python: |
        rows = spark.read.schema("id long, key string, _corrupt_record string").json(json_path).cache()
        rows.where("_corrupt_record IS NOT NULL").show(truncate=False)
    risk: Fields that do not parse become null, so alert on the count.
    verify: The job finishes, and you know how many records are bad.

  - id: remove-corrupt-file
    kind: fix
    title: Move the file out and have it written again
    detail: 'Check its size and first bytes: Parquet starts and ends with PAR1. Writers should publish a file only when it is whole. pathGlobFilter keeps other kinds of file out.'
    risk: Its rows are missing until it is rewritten. A Delta, Iceberg or Hudi table lists its files, so restore the file there, or roll the table back.
    verify: The read finishes, with the row count that you expect.

  - id: skip-corrupt-files
    kind: relief
    title: Skip files that cannot be read
    settings:
      spark.sql.files.ignoreCorruptFiles: true
    risk: The result silently lacks their rows.
    verify: The job finishes. The executors' logs name each skipped file.

  - id: read-types-apart
    kind: fix
    title: Read each set of files with its own type, then cast
    detail: Union the parts and write them back with one schema, and make the writer cast explicitly. mergeSchema adds columns but cannot reconcile types.
    code:
      python: |
        part = spark.read.parquet(input_path)
        part = part.withColumn("value", F.col("value").cast("double"))
    risk: The old files have to be rewritten.
    verify: The whole path reads with one schema.

  - id: convert-at-source
    kind: fix
    title: Convert the column where it is written or selected
    detail: In pandas, pass coerce_timestamps="us" to to_parquet. Over JDBC, cast the column in the query option.
    risk: Nanoseconds are lost.
    verify: Spark prints the source's schema.

  - id: read-nanos-as-long
    kind: relief
    title: Read them as numbers, and convert
    detail: The column then holds nanoseconds since 1970. timestamp_micros(column div 1000) turns it into a timestamp.
    settings:
      spark.sql.legacy.parquet.nanosAsLong: true
    risk: Code that expects a timestamp gets a long until you convert it.
    verify: Spark prints the file's schema.

  - id: name-the-format
    kind: fix
    title: 'Read it as what it is: its name ends in .{{otherFormat}}'
    detail: load() with no format reads Parquet. If the file is a stray one among others, move it out.
    verify: The read gives the columns that you expect.
    only: { values: [otherFormat] }
