harmless:
  - id: native-hadoop-library
    title: Hadoop's native library is not loaded
    explanation: Spark uses the Java versions of its codecs and checksums instead. Nearly every install prints this.
    match:
      - 'Unable to load native-hadoop library for your platform'
    samples:
      match:
        - '25/03/02 04:00:00 WARN NativeCodeLoader: Unable to load native-hadoop library for your platform... using builtin-java classes where applicable'
      miss:
        - 'java.lang.UnsatisfiedLinkError: no hadoop in java.library.path'

  - id: reflective-access
    title: Java warns about Spark's use of its internals
    explanation: Newer Java versions print this for reflection, Unsafe and incubator modules that Spark uses on purpose.
    match:
      - 'An illegal reflective access operation has occurred'
      - 'Illegal reflective access by'
      - 'Please consider reporting this to the maintainers of'
      - 'Use --illegal-access=warn'
      - 'All illegal access operations will be denied'
      - 'Using incubator modules'
      - 'A terminally deprecated method in'
      - 'A restricted method in java\.lang'
      - 'will be removed in a future release'
      - 'Unknown module: \S+ specified to --add-opens'
      - 'package sun\.security\.action not in java\.base'
      - 'Sharing is only supported for boot loader classes'
      - '[Ii]gnoring option (?:Max)?PermSize'
    samples:
      match:
        - 'WARNING: Using incubator modules: jdk.incubator.vector'
      miss:
        - 'java.lang.reflect.InaccessibleObjectException: Unable to make field private final int java.nio.Buffer.capacity accessible'
        - 'java.lang.UnsupportedOperationException: The Security Manager is deprecated and will be removed in a future release'

  - id: logging-setup
    title: The logging libraries are reporting on their own set-up
    explanation: Several bindings, or none, were found. That changes where log lines go, not what the job does.
    match:
      - 'SLF4J(?:\(\w\))?:'
      - 'log4j:WARN'
      - "Using Spark's default log4j profile"
      - 'Setting default log level to'
      - 'StatusLogger (?:No |Reconfiguration failed|Log4j2 could not find|The use of package scanning)'
      - '^StatusLogger\b'
      - 'Unrecognized (?:format|conversion) specifier'
      - 'log4j:ERROR'
      - '^StatusConsoleListener\b'
      - 'Unable to locate appender|Unable to create (?:Appender|custom ContextSelector)|No Log4j 2 configuration file found'
      - message: 'FileNotFoundException'
        frames: 'org\.apache\.(?:logging\.)?log4j\.'
      - 'VM warning: Cannot open file \S*gc\S* due to'
      - 'jline: Failed to load history'
      - message: 'NumberFormatException|IncompatibleClassChangeError|UnsatisfiedLinkError|NoClassDefFoundError|IOException'
        chain: &no-terminal 'Failed to construct terminal; falling back|Terminal initialization failed; falling back'
      - *no-terminal
      - message: 'FileNotFoundException'
        chain: 'Exception: derby\.log \('
    traces: 'log4j|slf4j|FileNotFound|[Aa]ppender'
    samples:
      match:
        - 'SLF4J: Class path contains multiple SLF4J bindings.'
        - 'ERROR StatusConsoleListener Unable to locate appender "console" for logger config "root"'
        - 'OpenJDK 64-Bit Server VM warning: Cannot open file /var/log/spark/gc.log due to No such file or directory'
        - |
          [ERROR] Failed to construct terminal; falling back to unsupported
          java.lang.NumberFormatException: For input string: "0x100"
        - 'Sun Mar 02 04:00:21 UTC 2025 Thread[main,5,main] java.io.FileNotFoundException: derby.log (Permission denied)'
      miss:
        - 'java.lang.NoClassDefFoundError: org/slf4j/impl/StaticLoggerBinder'

  - id: loopback-host-name
    title: The host name resolves to a loopback address
    explanation: Spark picked another address of the machine. It only matters if executors elsewhere cannot reach that one.
    match:
      - 'Your hostname, \S+ resolves to a loopback address'
      - 'Set SPARK_LOCAL_IP if you need to bind to another address'
    samples:
      match:
        - '25/03/02 04:00:00 WARN Utils: Your hostname, laptop resolves to a loopback address: 127.0.1.1; using 192.168.1.9 instead (on interface wlan0)'
      miss:
        - "java.net.BindException: Cannot assign requested address: Service 'sparkDriver' failed after 16 retries (on a random free port)!"

  - id: next-port
    title: A port was taken, so Spark tried the next
    explanation: Another application on this machine has it. The UI is on the port that the log names last.
    match:
      - 'could not bind on port [1-9]\d*\. Attempting port'
    samples:
      match:
        - "25/03/02 04:00:01 WARN Utils: Service 'SparkUI' could not bind on port 4040. Attempting port 4041."
      miss:
        - "java.net.BindException: Address already in use: Service 'SparkUI' failed after 16 retries (starting from 4040)!"
        - |
          25/03/02 04:00:01 WARN Utils: Service 'SparkUI' could not bind on port 4040. Attempting port 4041.
              186 else:
          AnalysisException: [TABLE_OR_VIEW_NOT_FOUND] The table or view `orders` cannot be found.

  - id: winutils-notice
    title: Hadoop did not find winutils.exe
    explanation: Spark starts without it. It only matters if writing or listing local files on Windows then fails.
    match:
      - 'Did not find winutils\.exe'
      - 'Failed to locate the winutils binary in the hadoop binary path'
      - 'Failed to detect a valid hadoop home directory'
    traces: 'winutils|HADOOP_HOME'
    samples:
      match:
        - '25/03/02 04:00:00 WARN Shell: Did not find winutils.exe: java.io.FileNotFoundException: HADOOP_HOME and hadoop.home.dir are unset.'
        - '25/03/02 04:00:00 DEBUG Shell: Failed to detect a valid hadoop home directory'
      miss:
        - 'java.lang.UnsatisfiedLinkError: org.apache.hadoop.io.nativeio.NativeIO$Windows.access0(Ljava/lang/String;I)Z'

  - id: uploading-spark-jars
    title: Spark is uploading its own jars to YARN
    explanation: It costs some seconds at each start. Setting spark.yarn.archive saves them.
    match:
      - 'Neither spark\.yarn\.jars nor spark\.yarn\.archive is set'
      - 'Same (?:name|path) resource \S+ added multiple times to distributed cache'
      - 'Attempted to request executors before the AM has registered'
    samples:
      match:
        - '25/03/02 04:00:01 WARN Client: Neither spark.yarn.jars nor spark.yarn.archive is set, falling back to uploading libraries under SPARK_HOME.'
      miss:
        - 'Error: Could not find or load main class org.apache.spark.deploy.yarn.ExecutorLauncher'

  - id: setting-notice
    title: Spark is commenting on a setting
    explanation: The setting is deprecated, overridden, or cannot apply to a session that already runs. The job carries on.
    match:
      - 'The (?:configuration key|SQL config) ''\S+'' has been deprecated'
      - 'Using an existing Spark ?[Ss]ession;'
      - 'Note that spark\.local\.dir will be overridden'
      - 'Ignoring non-[Ss]park config property'
      - 'is deprecated\. Instead, use'
      - 'HiveConf of name \S+ does not exist'
      - 'less than spark\.dynamicAllocation\.minExecutors is invalid, ignoring'
      - '\b(?:Future|Deprecation|PandasAPIOnSparkAdvice)Warning: '
      - 'Using an existing SparkContext; some configuration may not take effect'
      - 'ANTLR (?:Tool|Runtime) version \S+ used for'
    samples:
      match:
        - '25/03/02 04:00:00 WARN SparkSession: Using an existing Spark session; only runtime SQL configurations will take effect.'
      miss:
        - 'org.apache.spark.sql.AnalysisException: Cannot modify the value of a Spark config: spark.executor.memory.'

  - id: metastore-first-use
    title: The metastore client is looking for things that need not exist
    explanation: Spark probes for the default and global_temp databases and a schema version when it first connects.
    match:
      - 'Failed to get database \w+, returning NoSuchObjectException'
      - 'Version information not found in metastore\. (?:hive\.)?metastore\.schema\.verification is not enabled'
      - 'setMetaStoreSchemaVersion called but recording version is disabled'
      - 'AlreadyExistsException\(message:Database default already exists'
      - 'METASTORE_FILTER_HOOK will be ignored'
      - "Couldn't find corresponding Hive SerDe for data source provider"
      - 'Could not (?:persist|alter schema of table) .* in a Hive compatible way'
      - 'Version information found in metastore differs .* Schema verifi\w+ is disabled'
      - '^Hive: Table \S+ not found: \S+ table not found'
      - 'Self-test query .* failed; direct SQL is disabled'
      - 'Query for candidates of \S+ and subclasses resulted in no possible candidates'
      - 'Failed to get the size of table \S+ in the database'
      - 'File does not exist: \S+; Force to delete it'
      - '^DropTableCommand: \S+AnalysisException: Table or view not found'
    traces: 'Hive|Meta|NoSuchObject|AlreadyExists|JDO|Nucleus|SQL|AnalysisException'
    samples:
      match:
        - '25/03/02 04:00:03 WARN ObjectStore: Failed to get database global_temp, returning NoSuchObjectException'
        - '25/03/02 04:00:03 ERROR Hive: Table orders not found: sales.orders table not found'
        - '25/03/02 04:00:03 WARN FileUtils: File does not exist: hdfs://nn/lake/orders/.hive-staging; Force to delete it.'
        - '25/03/02 04:00:03 WARN DropTableCommand: org.apache.spark.sql.AnalysisException: Table or view not found: orders; line 1 pos 0'
      miss:
        - "org.apache.spark.sql.catalyst.analysis.NoSuchDatabaseException: Database 'sales' not found"
        - 'org.apache.spark.sql.AnalysisException: Table or view not found: orders; line 1 pos 0'

  - id: optional-library
    title: An optional native library or settings file is absent
    explanation: Spark falls back to a Java version or to defaults. The results are the same.
    match:
      - 'Failed to load implementation from: ?\S*(?:netlib|BLAS|LAPACK)'
      - 'Cannot locate configuration: tried hadoop-metrics2'
      - 'short-circuit local reads feature cannot be used'
      - 'Could not load native gpl library'
      - 'Failed to load OpenSSL\. Falling back'
      - 'Unable to load JNA library'
      - 'No custom configurations found for hudi'
      - 'Cannot find HUDI_CONF_DIR'
      - 'hudi-defaults\.conf not found'
      - 'Unable to get Instrumentation\. Dynamic Attach failed'
      - "'PYARROW_IGNORE_TIMEZONE' environment variable was not set"
      - 'Unable to load class \S+ with kryo''s ClassLoader\. Retrying'
      - 'Could not load dynamic library ''\S+''; dlerror'
      - 'load-spark-env\.sh: line \d+: ps: command not found'
      - 'Could not find uri with key \[dfs\.encryption\.key\.provider\.uri\]'
      - 'Failed to load/initialize native-lzo library'
      - "No JAAS configuration section named 'Client' was found"
      - 'Unable to register cu\w+ factory'
      - 'unknown resolver (?:null|sbt-chain|main)'
      - 'SERVER ERROR: Bad Gateway url=https://dl\.bintray\.com'
      - 'Cannot load native-lzo without native-hadoop'
      - 'but epoll is not available\. Using NIO instead'
      - "pip's dependency resolver does not currently take into account"
      - message: 'ClassNotFoundException: org\.apache\.hadoop\.hbase\.HBaseConfiguration'
        chain: 'Failed to get token from service hbase|Fail to invoke HBaseConfiguration|^HBase\w+Provider: '
      - 'Unable to attach Serviceability Agent'
      - 'Unable to load JNR native implementation'
      - 'IcebergBuild: Failed to load version properties'
      - '^:: problems summary :: :::: ERRORS (?:SERVER ERROR|unknown resolver)'
    traces: 'UnsatisfiedLink|NotFound|NoClassDef|LoginException|HoodieIO|Attach|SASupport|IOException|Library|library'
    samples:
      match:
        - '25/03/02 04:00:09 WARN InstanceBuilder: Failed to load implementation from:dev.ludovic.netlib.blas.JNIBLAS'
        - "25/03/02 04:00:09 WARN NettyUtil: Found Netty's native epoll transport in the classpath, but epoll is not available. Using NIO instead."
        - |
          25/03/02 04:00:09 WARN HBaseDelegationTokenProvider: Fail to invoke HBaseConfiguration
          java.lang.ClassNotFoundException: org.apache.hadoop.hbase.HBaseConfiguration
        - '# WARNING: Unable to attach Serviceability Agent. Unable to attach even with module exceptions: [org.openjdk.jol.vm.sa.SASupportException: Sense failed.]'
        - |
          25/03/02 04:00:09 INFO Native: Unable to load JNR native implementation. This could be normal if JNR is excluded from the classpath
          java.lang.NoClassDefFoundError: jnr/posix/POSIXHandler
            at com.datastax.oss.driver.internal.core.os.Native$LibcLoader.load(Native.java:42)
        - |
          :: problems summary ::
          :::: ERRORS
          	SERVER ERROR: Bad Gateway url=https://repo.example.com/joda-time/
      miss:
        - 'java.lang.UnsatisfiedLinkError: no lightgbm in java.library.path'
        - 'java.lang.ClassNotFoundException: org.apache.hadoop.hbase.HBaseConfiguration'
        - |
          # WARNING: Unable to attach Serviceability Agent. Unable to attach even with module exceptions: [org.openjdk.jol.vm.sa.SASupportException: Sense failed.]
          org.apache.hudi.exception.HoodieWriteConflictException: Cannot resolve conflicts for overlapping writes
        - |
          ERROR: pip's dependency resolver does not currently take into account all the packages that are installed.
          Traceback (most recent call last):
            File "/jobs/run.py", line 3, in <module>
          KeyError: 'day'
        - 'java.lang.RuntimeException: Could not load native gpl library: native-lzo library not available'
