failures:
  - id: s3a-missing
    category: dependency
    confidence: high
    priority: 2
    retry: will-fail
    title: The S3 connector is not on the classpath
    explanation: Spark's download does not include hadoop-aws or the AWS SDK that it needs.
    match:
      - 'Class org\.apache\.hadoop\.fs\.s3a\.S3AFileSystem not found'
      - '(?:ClassNotFoundException|NoClassDefFoundError): org[./]apache[./]hadoop[./]fs[./]s3(?:a|native)?[./]'
      - 'No FileSystem for scheme:? "?s3a'
      - '(?:ClassNotFoundException|NoClassDefFoundError): (?:Class )?(?:com[./]amazonaws|software[./]amazon[./]awssdk)[./]'
    treatments: [add-s3a]
    samples:
      match:
        - 'java.lang.ClassNotFoundException: Class org.apache.hadoop.fs.s3a.S3AFileSystem not found'
      miss:
        - 'java.nio.file.AccessDeniedException: s3a://acme-lake/orders: getFileStatus on s3a://acme-lake/orders'

  - id: s3-scheme-unknown
    category: dependency
    confidence: high
    retry: will-fail
    title: Nothing handles {{scheme}}:// paths here
    explanation: Outside EMR, Glue and Databricks, S3 is read through s3a://, which needs hadoop-aws.
    match:
      - 'No FileSystem for scheme:? "?(?P<scheme>s3n?)\b'
    treatments: [use-s3a, add-s3a]
    samples:
      match:
        - 'org.apache.hadoop.fs.UnsupportedFileSystemException: No FileSystem for scheme "s3"'
      miss:
        - 'org.apache.hadoop.fs.UnsupportedFileSystemException: No FileSystem for scheme "gs"'

  - id: hadoop-aws-mismatch
    category: dependency
    confidence: high
    priority: 2
    retry: will-fail
    title: The cloud connector does not match the Hadoop version
    explanation: hadoop-aws and hadoop-azure must be the same version as Spark's Hadoop jars, with the SDK that they were built for.
    match:
      - 'NumberFormatException: For input string: "?(?:60s|30s|24h|200s|5m|64M|32M|100M|128M)(?:"|$)'
      - '(?:ClassNotFoundException|NoClassDefFoundError): org[./]apache[./]hadoop[./]fs[./](?:StreamCapabilities|statistics|impl[./]prefetch|BulkDelete|StorageStatistics|GlobalStorageStatistics|store[./]|audit[./])'
      - message: 'NoSuchMethodError|NoClassDefFoundError|IllegalAccessError|NoSuchFieldError'
        frames: 'hadoop\.fs\.s3a\.'
    treatments: [add-s3a, remove-duplicate-jars]
    samples:
      match:
        - 'java.lang.NoClassDefFoundError: org/apache/hadoop/fs/impl/prefetch/PrefetchingStatistics'
      miss:
        - 'java.lang.NumberFormatException: For input string: "sixty"'

  - id: azure-connector-missing
    category: dependency
    confidence: high
    retry: will-fail
    title: The Azure storage connector is not on the classpath
    explanation: abfs:// and wasb:// paths need hadoop-azure, which Spark's download does not include.
    match:
      - 'No FileSystem for scheme:? "?(?:abfss?|wasbs?|adl)\b'
      - '(?:ClassNotFoundException|NoClassDefFoundError): (?:Class )?org[./]apache[./]hadoop[./]fs[./]azure'
    treatments: [add-azure]
    samples:
      match:
        - 'java.lang.ClassNotFoundException: Class org.apache.hadoop.fs.azurebfs.SecureAzureBlobFileSystem not found'
      miss:
        - 'org.apache.hadoop.fs.UnsupportedFileSystemException: No FileSystem for scheme "gs"'

  - id: gcs-connector-missing
    category: dependency
    confidence: high
    retry: will-fail
    title: The Cloud Storage connector is not on the classpath
    explanation: gs:// paths need Google's gcs-connector, which only Dataproc has built in.
    match:
      - 'No FileSystem for scheme:? "?gs\b'
      - '(?:ClassNotFoundException|NoClassDefFoundError): (?:Class )?com[./]google[./]cloud[./]hadoop'
      - 'Class org\.apache\.hadoop\.fs\.gs\.GoogleHadoopFileSystem not found'
    treatments: [add-gcs]
    samples:
      match:
        - 'org.apache.hadoop.fs.UnsupportedFileSystemException: No FileSystem for scheme "gs"'
      miss:
        - 'org.apache.hadoop.fs.UnsupportedFileSystemException: No FileSystem for scheme "s3"'

  - id: filesystem-missing
    category: dependency
    confidence: medium
    retry: will-fail
    title: 'Nothing handles {{scheme}}: paths here'
    explanation: The connector for that scheme is not on the classpath. If it is hdfs or file, a fat jar has overwritten Hadoop's META-INF/services entries.
    match:
      - 'No FileSystem for scheme:? "?(?P<scheme>\w\w+)'
    unless:
      - 'scheme:? "?null'
    treatments: [add-missing-jar, merge-service-files]
    samples:
      match:
        - 'org.apache.hadoop.fs.UnsupportedFileSystemException: No FileSystem for scheme "oss"'
      miss:
        - 'org.apache.hadoop.fs.UnsupportedFileSystemException: No FileSystem for scheme "s3"'

  - id: cloud-committer-missing
    category: dependency
    confidence: high
    retry: will-fail
    title: The S3A committer's Spark binding is not on the classpath
    explanation: The committer settings name classes from spark-hadoop-cloud, which most builds leave out.
    match:
      - 'ClassNotFoundException: org\.apache\.spark\.internal\.io\.cloud\.'
    treatments: [add-cloud-committer]
    samples:
      match:
        - 'java.lang.ClassNotFoundException: org.apache.spark.internal.io.cloud.PathOutputCommitProtocol'
      miss:
        - 'java.lang.ClassNotFoundException: com.acme.billing.Invoice'

  - id: kafka-source-missing
    category: dependency
    confidence: high
    priority: 2
    retry: will-fail
    title: The Kafka connector is not on the classpath
    explanation: It is a separate package, with dependencies of its own that --jars does not bring.
    match:
      - 'Failed to find (?:the )?data source: kafka'
      - '(?:ClassNotFoundException|NoClassDefFoundError): org[./]apache[./](?:kafka[./]|spark[./](?:sql[./])?kafka010|commons[./]pool2|spark[./]streaming[./]kafka)'
      - "Spark Streaming's Kafka libraries not found"
    treatments: [add-kafka, merge-service-files]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Failed to find data source: kafka. Please deploy the application as per the deployment section of Structured Streaming + Kafka Integration Guide.'
      miss:
        - 'org.apache.kafka.common.errors.TimeoutException: Timed out waiting for a node assignment.'

  - id: avro-source-missing
    category: dependency
    confidence: high
    retry: will-fail
    title: The Avro module is not on the classpath
    explanation: It is part of Spark but is shipped as a separate package.
    match:
      - 'Failed to find (?:the )?data source: (?:avro|com\.databricks\.spark\.avro|org\.apache\.spark\.sql\.avro)'
      - 'AVRO_NOT_LOADED'
      - 'ClassNotFoundException: (?:avro\.DefaultSource|org\.apache\.spark\.sql\.avro)'
    treatments: [add-avro]
    samples:
      match:
        - 'org.apache.spark.sql.AnalysisException: Failed to find data source: avro. Avro is built-in but external data source module since Spark 2.4.'
      miss:
        - 'org.apache.avro.InvalidAvroMagicException: Not an Avro data file'

  - id: delta-missing
    category: dependency
    confidence: high
    priority: 2
    retry: will-fail
    title: Delta Lake is not on the classpath
    explanation: pip's delta-spark holds only the Python side. The jars must be there when the JVM starts.
    match:
      - 'Failed to find (?:the )?data source: delta\b'
      - 'ClassNotFoundException: (?:delta\.DefaultSource|io\.delta\.|org\.apache\.spark\.sql\.delta\.)'
      - 'Cannot find catalog plugin class for catalog ''\w+'': org\.apache\.spark\.sql\.delta'
      - 'NoClassDefFoundError: io/delta/'
    treatments: [add-delta]
    samples:
      match:
        - 'org.apache.spark.SparkClassNotFoundException: [DATA_SOURCE_NOT_FOUND] Failed to find the data source: delta. Make sure the provider name is correct.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: `/lake/orders` is not a Delta table.'

  - id: iceberg-missing
    category: dependency
    confidence: high
    priority: 2
    retry: will-fail
    title: Iceberg is not on the classpath
    explanation: Its runtime jar must be there when the JVM starts, and is built for one Spark and Scala version.
    match:
      - 'Failed to find (?:the )?data source: iceberg'
      - 'ClassNotFoundException: (?:iceberg\.DefaultSource|org\.apache\.iceberg\.)'
      - 'Cannot find catalog plugin class for catalog ''\w+'': org\.apache\.iceberg'
    treatments: [add-iceberg]
    samples:
      match:
        - "org.apache.spark.SparkException: Cannot find catalog plugin class for catalog 'lake': org.apache.iceberg.spark.SparkCatalog"
      miss:
        - 'org.apache.iceberg.exceptions.NoSuchTableException: Table does not exist: lake.orders'

  - id: hudi-missing
    category: dependency
    confidence: high
    priority: 2
    retry: will-fail
    title: Hudi is not on the classpath
    explanation: Its bundle must be there when the JVM starts, and is built for one Spark and Scala version.
    match:
      - 'Failed to find (?:the )?data source: (?:org\.apache\.)?hudi'
      - 'ClassNotFoundException: (?:hudi\.DefaultSource|org\.apache\.hudi\.|org\.apache\.spark\.sql\.(?:hudi|adapter)\.)'
    treatments: [add-hudi]
    samples:
      match:
        - 'java.lang.ClassNotFoundException: hudi.DefaultSource'
      miss:
        - 'org.apache.hudi.exception.HoodieUpsertException: Failed to upsert for commit time 20250302041109'

  - id: data-source-missing
    category: dependency
    confidence: medium
    retry: will-fail
    title: Spark cannot load the data source {{format|that the job asks for}}
    explanation: The name is misspelt, or its connector was not on the classpath when the JVM started.
    match:
      - 'ServiceConfigurationError.*(?:not found|Error (?:reading|locating)|Illegal)'
      - message: 'Failed to find (?:the )?data source: (?P<format>[\w.-]*\w)'
        confidence: high
      - message: 'DATA_SOURCE_NOT_FOUND'
        confidence: high
      - message: 'Multiple sources found for (?P<format>\w+)'
        confidence: high
      - message: 'Cannot find catalog plugin class'
        confidence: high
      - '(?P<format>[\w.-]+) is not a valid Spark SQL Data Source'
      - message: 'ServiceConfigurationError'
        confidence: low
      - message: 'Failed to load class for data source: (?P<format>[\w.-]*\w)'
        confidence: high
    unless:
      - 'data source: (?:kafka|avro|delta|iceberg|hudi|org\.apache\.hudi)\b'
      - 'plugin class for catalog ''\w+'': org\.apache\.(?:iceberg|spark\.sql\.delta)'
    treatments: [add-missing-jar, merge-service-files]
    samples:
      match:
        - 'org.apache.spark.SparkClassNotFoundException: [DATA_SOURCE_NOT_FOUND] Failed to find the data source: mongodb. Make sure the provider name is correct.'
        - 'org.apache.spark.sql.AnalysisException: ledger is not a valid Spark SQL Data Source.'
        - 'java.lang.ClassNotFoundException: Failed to load class for data source: xml.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Failed to find data source: kafka.'

  - id: hive-module-missing
    category: dependency
    confidence: high
    retry: will-fail
    title: The session asks for Hive support, but Spark's Hive module is not on the classpath
    explanation: enableHiveSupport() needs spark-hive, which a build does not get with spark-sql.
    match:
      - 'because (?P<format>Hive) classes are not found'
    treatments: [add-missing-jar]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: Unable to instantiate SparkSession with Hive support because Hive classes are not found.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Hive support is required to CREATE Hive TABLE (AS SELECT)'

  - id: jdbc-driver-missing
    category: dependency
    confidence: high
    priority: 1
    retry: will-fail
    title: The JDBC driver[[ for {{database}}]] is not on the classpath
    explanation: Spark ships no database drivers. The jar must be there when the JVM starts, and the URL must start with the prefix that it knows.
    match:
      - '(?:ClassNotFoundException: org\.|No suitable driver found for jdbc:)(?P<postgres>(?P<database>postgresql))'
      - '(?:ClassNotFoundException: com\.|No suitable driver found for jdbc:)(?P<mysql>(?P<database>mysql))'
      - '(?:ClassNotFoundException: com\.microsoft\.|No suitable driver found for jdbc:)(?P<sqlServer>(?P<database>sqlserver))'
      - '(?:ClassNotFoundException: |No suitable driver found for jdbc:)(?P<oracle>(?P<database>oracle))'
      - 'No suitable driver'
      - 'ClassNotFoundException: [\w.]*(?:jdbc|JDBC)[\w.]*Driver\b'
      - message: 'datastore driver \("[\w.]+"\) was not found in the CLASSPATH'
        confidence: medium
      - message: 'Exception: [\w.]*(?:jdbc|postgresql)[\w.]*Driver$'
        confidence: medium
    treatments: [add-postgres-driver, add-mysql-driver, add-sql-server-driver, add-oracle-driver, name-jdbc-driver]
    samples:
      match:
        - 'java.lang.ClassNotFoundException: org.postgresql.Driver'
        - 'java.sql.SQLException: No suitable driver found for jdbc:db2://ledger:50000/main'
        - 'java.io.IOException: com.mysql.jdbc.Driver'
      miss:
        - 'org.postgresql.util.PSQLException: The connection attempt failed.'

treatments:
  - id: add-s3a
    kind: fix
    title: Add hadoop-aws at Spark's own Hadoop version
    detail: As a package it brings the right AWS SDK with it. Remove any other copy of either.
    settings:
      spark.jars.packages: { formula: s3aPackage }
    risk: The SDK is a download of several hundred MB, so bake it into the image for production.
    verify: An s3a:// path can be listed.

  - id: use-s3a
    kind: fix
    title: Use s3a:// paths
    detail: Where the paths come from a catalog and cannot change, this setting sends s3:// to the same connector.
    settings:
      spark.hadoop.fs.s3.impl: org.apache.hadoop.fs.s3a.S3AFileSystem
    verify: The path can be listed.

  - id: add-azure
    kind: fix
    title: Add hadoop-azure at Spark's own Hadoop version
    settings:
      spark.jars.packages: { formula: azurePackage }
    risk: The connector also needs credentials for the account.
    verify: The path can be listed.

  - id: add-gcs
    kind: fix
    title: Add the shaded gcs-connector jar
    detail: Put gcs-connector-hadoop3-VERSION-shaded.jar in $SPARK_HOME/jars or pass it with --jars. The unshaded one clashes with Spark's Guava.
    settings:
      spark.hadoop.fs.gs.impl: com.google.cloud.hadoop.fs.gcs.GoogleHadoopFileSystem
    risk: The connector also needs credentials for the bucket.
    verify: A gs:// path can be listed.

  - id: add-cloud-committer
    kind: fix
    title: Add spark-hadoop-cloud
    settings:
      spark.jars.packages: { formula: cloudCommitterPackage }
    verify: The write commits, and _SUCCESS names the committer.

  - id: add-kafka
    kind: fix
    title: Add the Kafka package for your Spark version
    detail: Pass it when the job is submitted. It brings kafka-clients and commons-pool2 with it.
    settings:
      spark.jars.packages: { formula: kafkaPackage }
    risk: Without access to Maven Central, put the jars in the image instead.
    verify: The query starts and lists the topic's partitions.

  - id: add-avro
    kind: fix
    title: Add spark-avro for your Spark version
    detail: Pass it when the job is submitted.
    settings:
      spark.jars.packages: { formula: avroPackage }
    risk: Without access to Maven Central, put the jar in the image instead.
    verify: format("avro") reads and writes.

  - id: add-delta
    kind: fix
    title: Add Delta Lake, with its extension and catalog
    detail: Pass these when the job is submitted. On Glue, set the job parameter --datalake-formats to delta.
    settings:
      spark.jars.packages: { formula: deltaPackage }
      spark.sql.extensions: io.delta.sql.DeltaSparkSessionExtension
      spark.sql.catalog.spark_catalog: org.apache.spark.sql.delta.catalog.DeltaCatalog
    risk: Keep any other extensions in the list, separated by commas.
    verify: format("delta") reads and writes.
    only: { library: Delta Lake }

  - id: add-iceberg
    kind: fix
    title: Add the Iceberg runtime for your Spark version
    detail: Pass it when the job is submitted. S3FileIO and the Glue catalog also need iceberg-aws-bundle. On Glue, set --datalake-formats to iceberg.
    settings:
      spark.jars.packages: { formula: icebergPackage }
    risk: A second Iceberg jar on the classpath causes stranger errors than none.
    verify: SHOW NAMESPACES works in the catalog.

  - id: add-hudi
    kind: fix
    title: Add the Hudi bundle for your Spark version
    detail: Pass it when the job is submitted. On Glue, set --datalake-formats to hudi.
    settings:
      spark.jars.packages: { formula: hudiPackage }
      spark.serializer: org.apache.spark.serializer.KryoSerializer
    risk: A second Hudi jar on the classpath causes stranger errors than none.
    verify: format("hudi") reads and writes.

  - id: add-postgres-driver
    kind: fix
    title: Add the PostgreSQL driver
    settings:
      spark.jars.packages: { formula: postgresPackage }
    risk: Keep any packages that you already list, separated by commas.
    verify: The read returns the table's schema.
    only: { values: [postgres] }

  - id: add-mysql-driver
    kind: fix
    title: Add the MySQL driver
    detail: Its class is com.mysql.cj.jdbc.Driver.
    settings:
      spark.jars.packages: { formula: mysqlPackage }
    risk: Keep any packages that you already list, separated by commas.
    verify: The read returns the table's schema.
    only: { values: [mysql] }

  - id: add-sql-server-driver
    kind: fix
    title: Add the SQL Server driver
    detail: On Java 8, use the version that ends in jre8.
    settings:
      spark.jars.packages: { formula: sqlServerPackage }
    risk: Keep any packages that you already list, separated by commas.
    verify: The read returns the table's schema.
    only: { values: [sqlServer] }

  - id: add-oracle-driver
    kind: fix
    title: Add the Oracle driver
    settings:
      spark.jars.packages: { formula: oraclePackage }
    risk: Keep any packages that you already list, separated by commas.
    verify: The read returns the table's schema.
    only: { values: [oracle] }

  - id: name-jdbc-driver
    kind: fix
    title: Ship the driver's jar and name its class
    detail: Pass the jar with --jars or --packages when the job is submitted, and set .option("driver", ...) to its class, such as org.postgresql.Driver. Java does not find a driver in an added jar by itself.
    verify: The read returns the table's schema.

  - id: merge-service-files
    kind: fix
    title: Merge META-INF/services when you build a fat jar
    detail: Spark and Hadoop find formats and file systems through those files, and jars overwrite each other's. Use Maven Shade's ServicesResourceTransformer, or MergeStrategy.concat in sbt.
    verify: The service file in your jar lists every provider.
