failures:
  - id: input-missing
    category: path
    confidence: high
    retry: will-fail
    title: The path {{path|that was given}} does not exist
    explanation: It is misspelt, not written yet, or on another file system than you meant. A path with no scheme goes to the cluster's default one.
    match:
      - 'Path does not exist: (?P<path>\S*[^\s.;,])'
      - 'Input path does not exist: (?P<path>\S+)'
      - 'Input Pattern (?P<path>\S+) matches 0 files'
      - 'PATH_NOT_FOUND'
      - 'DELTA_PATH_DOES_NOT_EXIST'
      - 'LOAD DATA input path does not exist: (?P<path>\S*[^\s.;,])'
      - message: 'AnalysisException: (?P<path>[a-z][a-z\d]+:/\S+) does(?: not|n''t) exist'
        confidence: medium
    treatments: [check-path]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: [PATH_NOT_FOUND] Path does not exist: s3a://acme-lake/orders/day=2025-03-02.'
        - 'org.apache.spark.sql.AnalysisException: LOAD DATA input path does not exist: /staging/orders.csv'
        - 'AnalysisException: s3a://acme-lake/orders doesn''t exist;'
      miss:
        - 'org.apache.spark.sql.AnalysisException: [PATH_ALREADY_EXISTS] Path s3a://acme-lake/orders already exists.'

  - id: file-changed-under-job
    category: path
    confidence: high
    retry: may-help
    title: 'A file disappeared after Spark had listed it[[: {{path}}]]'
    explanation: Something overwrote, compacted or vacuumed the data during the read, or the listing was cached. A job that overwrites its own input does this too.
    match:
      - '(?s)(?:File (?:does not exist: )?|No such file or directory:? ''?)(?P<path>\S+/[^\s'']+).*It is possible the underlying files have been updated'
      - 'It is possible the underlying files have been updated'
      - 'FAILED_READ_FILE\.(?:FILE_NOT_EXIST|DBR_FILE_NOT_EXIST)'
      - 'referenced in the transaction log cannot be found'
      - 'DELTA_FILE_NOT_FOUND'
      - 'RemoteFileChangedException'
      - 'reported by S3 (?:during open|while reading)'
      - 'iceberg\.exceptions\.NotFoundException'
      - 'FILE_NOT_EXIST\] Encountered error while reading file (?P<path>\S*[^\s.])'
      - message: 'FileNotFoundException|NoSuchKey'
        frames: 'FileScanRDD|FilePartitionReader'
        confidence: medium
      - message: 'File \S+ (?:has been|was) (?:modified|updated|overwritten) (?:during|since|after)'
        confidence: medium
      - message: 'The underlying (?:file|blob) (?:has been|was) (?:updated|modified)|InconsistentReadException'
        confidence: medium
      - message: 'The file might have been updated during query execution'
        confidence: medium
    # Java throws FileNotFoundException for any file that it cannot open, and Spark takes it at its name.
    unless:
      - '\((?:Permission denied|Too many open files|Access is denied)\)'
    treatments: [refresh-listing, write-elsewhere-first, skip-missing-files]
    samples:
      match:
        - |
          java.io.FileNotFoundException: File does not exist: hdfs://nn/lake/orders/part-0003.parquet
          It is possible the underlying files have been updated.
      miss:
        - 'org.apache.spark.sql.AnalysisException: Path does not exist: hdfs://nn/lake/orders'
        - |
          org.apache.spark.SparkException: [FAILED_READ_FILE.FILE_NOT_EXIST] Encountered error while reading file file:///hr/part-0.parquet.
          Caused by: java.io.FileNotFoundException: /hr/part-0.parquet (Permission denied)

  - id: table-metadata-missing
    category: path
    confidence: high
    priority: 1
    retry: may-help
    title: 'A file of the table''s own metadata is gone[[: {{path}}]]'
    explanation: A lifecycle rule, an orphan-file clean-up with too short a grace period, or a person deleted it. Every reader of that version will fail.
    match:
      - 'iceberg\.exceptions\.NotFoundException: [\w :]*?(?P<path>\S+/metadata/\S+\.(?:avro|json))'
      - message: 'DELTA_TRUNCATED_TRANSACTION_LOG|Unable to reconstruct state at version|DELTA_VERSIONS_NOT_CONTIGUOUS|Versions \(.*\) are not contiguous'
        confidence: medium
      - 'Metadata file for version \d+ is missing'
      - message: 'Could not load Hoodie properties from (?P<path>\S+)'
        confidence: medium
    treatments: [restore-table-metadata]
    samples:
      match:
        - 'org.apache.iceberg.exceptions.NotFoundException: Failed to open input stream for file: s3a://acme-lake/orders/metadata/snap-41.avro'
        - 'java.lang.IllegalStateException: Versions (Vector(8, 9, 12)) are not contiguous.'
        - 'org.apache.iceberg.exceptions.ValidationException: Metadata file for version 2 is missing under /lake/orders/metadata'
      miss:
        - 'org.apache.iceberg.exceptions.NotFoundException: Failed to open input stream for file: s3a://acme-lake/orders/data/00001.parquet'

  - id: file-not-found
    category: path
    role: symptom
    confidence: medium
    retry: will-fail
    title: 'A file was not found[[: {{path}}]]'
    explanation: It does not exist where this process looked. A local path must exist on the machine that opens it, which in cluster mode is not the one that you submitted from.
    match:
      - '(?:FileNotFoundException|NoSuchFileException): (?:File (?:does not exist: )?|No such file or directory:? ''?|Item not found: ''?)?(?P<path>\S*/[^\s'']+)'
      - "No such file or directory: '(?P<path>[^']+)'"
      - 'FileNotFoundException'
      - 'NoSuchFileException'
      - 'FileNotFoundError'
      - 'NoSuchKey'
      - 'The specified (?:key|path|blob) does not exist'
      - 'PathNotFound'
      - 'BlobNotFound'
      - 'Error Code: 404 Not Found'
      - 'The system cannot find the (?:path|file) specified'
      - 'File \S+ does not exist'
      - 'StorageException: 404 Not Found'
      - 'GoogleJsonResponseException: 404'
      - 'No such object: (?P<path>\S+)'
      - message: 'Service: (?:Amazon )?S3[;,] Status Code: 404'
        confidence: medium
      - 'chmod: cannot access\s+.(?P<path>[^\s''’]+).:\s+No such file'
    unless:
      - '\(Permission denied\)|\(Access is denied\)|Too many open files|No space left'
      - 'shuffle_\d+_\d+_\d+\.|temp_shuffle|blockmgr-'
      - 'HADOOP_HOME|winutils'
      - 'Cannot run program'
      - 'Exception.*(?:权限不够|拒绝访问)'
    treatments: [check-path, ship-local-file]
    samples:
      match:
        - 'java.io.FileNotFoundException: /etc/acme/rates.conf (No such file or directory)'
        - 'ExitCodeException exitCode=1: chmod: cannot access ''/srv/out/part-0.parquet'': No such file or directory'
      miss:
        - 'java.io.FileNotFoundException: /etc/acme/rates.conf (Permission denied)'

  - id: bucket-missing
    category: path
    confidence: medium
    priority: 1
    retry: will-fail
    title: The bucket or container does not exist
    explanation: Its name is wrong, or the client is talking to another endpoint, region or account.
    match:
      - 'NoSuchBucket'
      - 'The specified (?:bucket|container|filesystem) does not exist'
      - 'UnknownStoreException'
      - 'Bucket \S+ does not exist'
      - 'FilesystemNotFound|ContainerNotFound'
    treatments: [check-path, check-s3-endpoint]
    samples:
      match:
        - 'org.apache.hadoop.fs.s3a.UnknownStoreException: s3a://acme-lakke/orders: The specified bucket does not exist'
      miss:
        - 'java.nio.file.AccessDeniedException: s3a://acme-lake/orders: 403 Forbidden'

  - id: no-files-to-read
    category: path
    confidence: medium
    retry: will-fail
    title: The path holds no {{format|data}} files to take a schema from
    explanation: The folder is empty, the files are in subfolders, or their names start with _ or a dot, which Spark skips.
    match:
      - 'Unable to infer schema for (?P<format>\w+)'
      - 'UNABLE_TO_INFER_SCHEMA'
      - 'CF_EMPTY_DIR_FOR_SCHEMA_INFERENCE'
      - 'Cannot infer schema when the input path .* is empty'
      - 'No input paths specified in job'
      - 'arguments refer to no files'
    treatments: [check-path, give-schema]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: [UNABLE_TO_INFER_SCHEMA] Unable to infer schema for Parquet. It must be specified manually.'
      miss:
        - 'pyspark.errors.exceptions.base.PySparkValueError: [CANNOT_INFER_EMPTY_SCHEMA] Can not infer schema from empty dataset.'

  - id: output-exists
    category: path
    confidence: high
    retry: will-fail
    title: The output path[[ {{path}}]] already exists
    explanation: By default Spark refuses to write over anything.
    match:
      - '[Pp]ath (?P<path>\S+) already exists'
      - 'Output directory (?P<path>\S+) already exists'
      - 'PATH_ALREADY_EXISTS'
      - 'DELTA_PATH_EXISTS'
      - message: 'mapred\.FileAlreadyExistsException: Output directory'
        confidence: medium
      - message: 'should be empty for CTAS'
        confidence: medium
    treatments: [choose-save-mode]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: [PATH_ALREADY_EXISTS] Path hdfs://nn/out/orders already exists. Set mode as "overwrite" to overwrite the existing path.'
        - 'org.apache.hadoop.mapred.FileAlreadyExistsException: Output directory file:/data/ou'
        - 'java.lang.AssertionError: assertion failed: Path ''s3a://lake/hr/shifts'' should be empty for CTAS'
      miss:
        - 'org.apache.spark.sql.AnalysisException: [TABLE_OR_VIEW_ALREADY_EXISTS] Cannot create table or view `orders` because it already exists.'

  - id: table-location-taken
    category: path
    confidence: high
    retry: will-fail
    title: The new table's folder already holds files
    explanation: The catalog does not know the table, but its folder is there. An interrupted write, or a metastore that was reset, leaves that behind.
    match:
      - 'LOCATION_ALREADY_EXISTS'
      - 'The associated location ?\(.*\) (?:already exists|is not empty)'
      - 'DELTA_CREATE_TABLE_WITH_NON_EMPTY_LOCATION'
      - 'CREATE-TABLE-AS-SELECT cannot create table with location to a non-empty directory'
    treatments: [clear-table-location]
    samples:
      match:
        - "org.apache.spark.sql.AnalysisException: Can not create the managed table('`orders`'). The associated location('hdfs://nn/warehouse/orders') already exists."
      miss:
        - 'org.apache.spark.sql.AnalysisException: Table or view not found: orders'

  - id: not-a-table-folder
    category: path
    confidence: medium
    retry: will-fail
    title: The path does not hold a table of that format
    explanation: Its metadata (_delta_log, metadata or .hoodie) is not there. The path is wrong, points inside the table, or the files were written in another format.
    match:
      - 'is not a Delta table'
      - 'DELTA_MISSING_DELTA_TABLE'
      - 'DELTA_TABLE_NOT_FOUND'
      - 'Incompatible format detected'
      - 'Hoodie table not found in path'
      - 'Table does not exist at location'
      - 'No file found in the directory: \S*_delta_log'
      - 'but there is no transaction log present'
    treatments: [check-path]
    samples:
      match:
        - 'org.apache.spark.sql.delta.DeltaAnalysisException: [DELTA_MISSING_DELTA_TABLE] `/lake/orders` is not a Delta table.'
        - 'org.apache.spark.sql.AnalysisException: You are trying to write to `/lake/orders` using Delta, but there is no transaction log present.'
      miss:
        - 'java.lang.ClassNotFoundException: delta.DefaultSource'

  - id: malformed-path
    category: path
    confidence: medium
    retry: will-fail
    title: A path is not in a form that Hadoop can use
    explanation: It is empty, has a colon or backslash in the wrong place, or names a folder where a file is expected.
    match:
      - 'Relative path in absolute URI'
      - 'Can not create a Path from an? (?:empty|null) string'
      - 'URISyntaxException'
      - 'No FileSystem for scheme:? "?(?:null|\w)\b'
      - 'is not a valid DFS filename'
      - 'Path must be absolute'
      - 'Illegal file pattern'
      - 'Not a file:'
      - 'ParentNotDirectoryException'
      - 'Parent path is not a directory'
      - 'Path is not a file'
      - '\(Is a directory\)'
      - 'IsADirectoryError'
      - 'NotADirectoryError'
      - 'InvalidPathException'
      - "Option 'basePath' must be a directory"
      - 'Wrong basePath'
      - 'The filename, directory name, or volume label syntax is incorrect'
      - 'null uri host'
      - 'InvalidUriAuthorityException'
      - 'addFile does not support local directories|Added file \S+ is a directory and recursive is not turned on'
    unless:
      - 'Relative path in absolute URI: \S+[^/]_spark_metadata'
    treatments: [check-path]
    samples:
      match:
        - 'java.lang.NullPointerException: null uri host.'
        - 'org.apache.hadoop.fs.azurebfs.contracts.exceptions.InvalidUriAuthorityException: abfss://acme.dfs.core.windows.net has invalid authority.'
        - 'org.apache.spark.SparkException: addFile does not support local directories when not running local mode.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Path does not exist: hdfs://nn/lake/orders'

  - id: wrong-file-system
    category: path
    confidence: medium
    retry: will-fail
    title: A path was given to the wrong file system[[, {{expected}}]]
    explanation: FileSystem.get(conf) returns the default file system, which refuses a path with another scheme, bucket or host.
    match:
      - 'Wrong FS:(?: \S+ expected: (?P<expected>\S+))?'
    treatments: [file-system-of-path]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: Wrong FS: s3a://acme-lake/orders, expected: hdfs://nn:8020'
      miss:
        - 'org.apache.hadoop.fs.UnsupportedFileSystemException: No FileSystem for scheme "s3"'

  - id: mixed-folder-layout
    category: path
    confidence: medium
    priority: 1
    retry: will-fail
    title: The folders under the path are not laid out alike
    explanation: Spark reads name=value folders as partitions, and found different depths or names among them.
    match:
      - 'Conflicting directory structures detected'
      - 'Conflicting partition column names detected'
      - 'CONFLICTING_(?:DIRECTORY_STRUCTURES|PARTITION_COLUMN_NAMES)'
    treatments: [read-one-layout]
    samples:
      match:
        - 'java.lang.AssertionError: assertion failed: Conflicting directory structures detected. Suspicious paths:'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Path does not exist: hdfs://nn/lake/orders'

  - id: table-version-gone
    category: path
    confidence: medium
    retry: will-fail
    title: The table has no such version or snapshot
    explanation: It never existed, or retention has since removed it.
    match:
      - 'Cannot time travel Delta table to version'
      - 'Cannot find (?:a )?snapshot (?:with ID|older than)'
      - 'DELTA_VERSION_NOT_FOUND'
      - 'DELTA_TIMESTAMP_(?:EARLIER|GREATER)_THAN_COMMIT'
      - 'is before the earliest version available'
      - 'No recreatable commits found'
      - 'VersionNotFoundException|HoodieTimeTravelException|TimestampEarlierThanCommitRetentionException|TemporallyUnstableInputException'
    treatments: [pick-existing-version]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: Cannot find snapshot with ID 4410982217'
        - 'org.apache.hudi.exception.HoodieTimeTravelException: Cleaner cleaned up the timestamp of interest.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Path does not exist: hdfs://nn/lake/orders'

treatments:
  - id: check-path
    kind: fix
    title: List the path as the job sees it
    detail: Write it in full, with its scheme (s3a://, hdfs://, file://), and mind the case. If an earlier job writes it, check that this one ran.
    code:
      shell: hadoop fs -ls {{path|PATH}}
    risk: It changes nothing.
    verify: The listing shows the files that you expect.

  - id: ship-local-file
    kind: fix
    title: Send a local file along with the job
    detail: Pass it with --files and open it by its bare name or SparkFiles.get(). Put input data on shared storage.
    risk: The file is copied to every executor, so keep it small.
    verify: The job opens the file in cluster mode.

  - id: refresh-listing
    kind: relief
    title: List the files again and rerun
    detail: Create the DataFrame anew, or run REFRESH TABLE on a table. Keep writers, compaction and VACUUM away from the data while it is read.
    code:
      python: |
        spark.catalog.refreshByPath(input_path)
        df = spark.read.parquet(input_path)
    risk: The rerun sees the data as it is now, which may be a half-finished write.
    verify: The read finishes.

  - id: write-elsewhere-first
    kind: fix
    title: Never overwrite what the same job reads
    detail: Overwrite deletes the input before it has been read. Write to a new path and swap afterwards, or use a table format with snapshots. cache() is no protection.
    risk: If the overwrite has already started, check that the input is still whole.
    verify: Input and output paths differ.

  - id: skip-missing-files
    kind: relief
    title: Skip files that have gone
    settings:
      spark.sql.files.ignoreMissingFiles: true
    risk: The result silently lacks their rows.
    verify: The job finishes. Compare its row count with an earlier run.

  - id: choose-save-mode
    kind: fix
    title: Say what should happen to the existing data
    detail: Use a new path, "append" or "overwrite".
    code:
      python: df.write.mode("overwrite").parquet(output_path)
    risk: overwrite deletes everything under the path, all partitions included. append duplicates rows on a rerun.
    verify: The write commits.

  - id: clear-table-location
    kind: fix
    title: Move the leftover folder away, or adopt it
    detail: If the files are wanted, create an external table with that LOCATION. If not, rename the folder and run again.
    risk: Another table or metastore may be using those files.
    verify: The table is created.

  - id: read-one-layout
    kind: fix
    title: Read one table at a time
    detail: Point at the table's root, or set the basePath option when you pass several partitions. Move stray folders out. recursiveFileLookup reads everything and drops the partition columns.
    verify: The read lists the partition columns that you expect.

  - id: check-s3-endpoint
    kind: fix
    title: Set the endpoint and region of the store
    detail: Set spark.hadoop.fs.s3a.endpoint.region to the bucket's region. MinIO and other compatible stores also need fs.s3a.endpoint, and fs.s3a.path.style.access set to true.
    verify: The bucket can be listed.

  - id: pick-existing-version
    kind: fix
    title: Choose a version that the table still has
    detail: DESCRIBE HISTORY on Delta, or the snapshots table on Iceberg, lists them. To reach further back in future, lengthen the retention.
    risk: Longer retention keeps more files.
    verify: The read returns that version's rows.

  - id: file-system-of-path
    kind: fix
    title: Ask the path for its own file system
    detail: If the call is in Spark or a library, keep the staging, checkpoint and output folders on one file system, or point spark.hadoop.fs.defaultFS at it.
    code:
      scala: val fs = path.getFileSystem(spark.sparkContext.hadoopConfiguration)
    verify: The call succeeds.

  - id: restore-table-metadata
    kind: fix
    title: Run REFRESH TABLE, and if it still fails, restore the file
    detail: A refresh is enough when only this session's snapshot was old. Otherwise restore the file from the store's versions, or roll the table back to a version whose files are whole. Then find what changed it.
    risk: A rollback loses the later commits.
    verify: A count of the table succeeds in a new session.
