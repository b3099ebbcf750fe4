failures:
  - id: class-missing
    category: dependency
    confidence: medium
    retry: will-fail
    title: The class {{class|that the job needs}} is not on the classpath
    explanation: The jar that holds it was not shipped to this process, or is a version that does not have it. If a setting names the class, check its spelling.
    match:
      - 'ClassNotFoundException: (?:(?P<class>[\w$]+)(?:$|[^\w$ ])|\w)'
      - 'NoClassDefFoundError: (?P<class>[\w$]+)'
      - 'Class (?P<class>[\w$.]+) not found'
      - 'Can ?not load class ''?(?P<class>[\w$.]+\w)'
      - 'Missing (?P<class>[\w$.]+) \[java\.lang\.NoClassDefFoundError'
      - 'Unable to load class:? (?P<class>[\w$.]+\w)'
      - 'Cannot find constructor for interface (?P<class>[\w.]+)'
      - ', missing no-arg constructor: (?P<class>[\w.]+)'
      - 'MissingRequirementError'
      - 'missing or invalid dependency detected while loading class file'
      - 'Cannot find class ''?(?P<class>[\w$]+(?:\.[\w$]+)+)'
      - 'Class (?P<class>[\w$.]+) (?:could not be found|cannot be loaded)'
      - 'Could not (?:load|find) class:? ''?(?P<class>[\w$]+(?:\.[\w$]+)+)'
      - 'An error occurred while calling \S+ (?P<class>(?:org|com|scala|io|net)/[\w/$]+)$'
      - message: 'ClassNotFoundException: (?:Class |Failed to load class: ?|Cannot find class: ?)?(?P<class>[\w$]+(?:\.[\w$]+)+)'
        confidence: high
      - message: 'NoClassDefFoundError: (?P<class>[\w$]+(?:[./][\w$]+)+)'
        confidence: high
      - message: 'Cannot use (?P<class>[\w.]+) to configure session extensions'
        chain: 'ClassNotFoundException|NoClassDefFoundError'
        confidence: high
      - 'No LoginModule found for (?P<class>[\w$.]+\w)'
      - '[Uu]nable to find LoginModule class:? (?P<class>[\w$.]+\w)'
      - message: 'FileNotFoundException: (?:Could not load file or assembly|Assembly) ''(?P<class>[^,'']+)'
        confidence: medium
      - message: 'Exception:(?:.*:)? (?P<class>(?:org|com|io|net|javax|scala)/(?:[a-z\d_]+/){2,}(?:package\$)?[A-Z][\w$]+)$'
        confidence: medium
      - '^(?:Warning|Error): Failed to load [\w.$]+: (?P<class>\w+/[\w/$]+)'
    unless:
      - 'Could not initialize class'
      - 'Failed to find (?:the )?data source'
      - 'Failed to load (?:main )?class [\w.$]+\.$'
      - '(?:ClassNotFoundException|NoClassDefFoundError): (?:sun|jdk[./]internal)[./]'
    treatments: [add-missing-jar, match-library-to-spark]
    samples:
      match:
        - 'java.lang.ClassNotFoundException: com.acme.billing.RateTable'
        - 'javax.security.auth.login.LoginException: No LoginModule found for org.apache.kafka.common.security.plain.PlainLoginModule'
        - 'System.IO.FileNotFoundException: Could not load file or assembly ''Acme.Rates, Version=1.0.0.0'''
        - 'java.io.IOException: org/apache/commons/collections4/ListValuedMap'
        - 'Warning: Failed to load com.acme.CountKt: kotlin/TypeCastException'
        - 'java.io.IOException: Could not prepare SELECT id FROM orders: org/apache/commons/pool/ObjectPool'
        - 'java.lang.ClassNotFoundException: Failed to load format with name parquet'
      miss:
        - 'java.lang.NoClassDefFoundError: Could not initialize class com.acme.billing.Rates$'
        - 'com.esotericsoftware.kryo.KryoException: Class cannot be created (missing no-arg constructor): com.acme.billing.Invoice'

  - id: codec-missing
    category: dependency
    confidence: high
    priority: 1
    retry: will-fail
    title: 'Hadoop''s settings name a codec that is not on the classpath: {{class}}'
    explanation: Every codec in io.compression.codecs is loaded before any file is read, whether the data uses it or not.
    match:
      - 'Compression codec (?P<class>[\w.]+) not found'
    treatments: [add-codec-jar]
    samples:
      match:
        - |
          java.lang.IllegalArgumentException: Compression codec com.hadoop.compression.lzo.LzoCodec not found.
          Caused by: java.lang.ClassNotFoundException: Class com.hadoop.compression.lzo.LzoCodec not found
      miss:
        - 'java.lang.IllegalArgumentException: Codec [lzo] is not available.'

  - id: spark-itself-missing
    category: dependency
    confidence: high
    priority: 1
    retry: will-fail
    title: 'Spark''s own classes are not on the classpath: {{class}}'
    explanation: The program was started by an IDE, a build tool or java -jar, where dependencies in provided scope are left out.
    match:
      - '(?:NoClassDefFoundError|ClassNotFoundException): (?P<class>org[./]apache[./]spark[./](?:SparkConf|SparkContext|sql[./]SparkSession|api[./]java[./]JavaSparkContext|streaming[./]StreamingContext))(?:\$|$|\s)'
    treatments: [run-with-spark-submit]
    samples:
      match:
        - 'Exception in thread "main" java.lang.NoClassDefFoundError: org/apache/spark/sql/SparkSession$'
      miss:
        - 'java.lang.NoClassDefFoundError: org/apache/spark/sql/SparkSessionExtensionsProvider'

  - id: hadoop-jars-missing
    category: dependency
    confidence: high
    priority: 1
    retry: will-fail
    title: 'Spark started without Hadoop''s jars[[: it lacks {{class}}]]'
    explanation: The "without Hadoop" download of Spark has to be told where they are.
    match:
      - '(?:NoClassDefFoundError|ClassNotFoundException): (?P<class>org[./]apache[./]hadoop[./](?:fs[./]FSDataInputStream|conf[./]Configuration))\b'
      - message: '(?:NoClassDefFoundError|ClassNotFoundException): (?P<class>org[./](?:slf4j|apache[./]log4j)[./][\w./]+)'
        frames: 'LauncherHelper|deploy\.SparkSubmit\.(?:<init>|main)'
    treatments: [set-dist-classpath]
    samples:
      match:
        - 'Exception in thread "main" java.lang.NoClassDefFoundError: org/apache/hadoop/fs/FSDataInputStream'
      miss:
        - 'java.lang.ClassNotFoundException: org.apache.hadoop.hbase.HBaseConfiguration'

  - id: timeline-client-missing
    category: dependency
    confidence: high
    priority: 2
    retry: will-fail
    title: YARN's timeline client needs Jersey 1, which Spark does not ship
    explanation: The cluster turns the timeline service on in yarn-site.xml. Spark does not use it.
    match:
      - message: '(?:NoClassDefFoundError|ClassNotFoundException): com[./]sun[./]jersey[./](?:api[./]client[./]config[./]ClientConfig|core[./]util[./]FeaturesAndProperties)'
        frames: 'hadoop\.yarn\.client\.'
    treatments: [timeline-service-off, add-missing-jar]
    samples:
      match:
        - |
          Exception in thread "main" java.lang.NoClassDefFoundError: com/sun/jersey/api/client/config/ClientConfig
          	at org.apache.hadoop.yarn.client.api.TimelineClient.createTimelineClient(TimelineClient.java:55)
      miss:
        - |
          java.lang.NoClassDefFoundError: com/sun/jersey/api/client/config/ClientConfig
          	at com.acme.billing.RateClient.open(RateClient.java:18)

  - id: class-initializer-failed
    category: dependency
    role: symptom
    confidence: low
    retry: will-fail
    title: The static set-up of {{class|a class}} failed
    explanation: The class is there, but its initializer threw. Only the first failure in each JVM shows why; later ones say "Could not initialize class".
    match:
      - 'Could not initialize class (?P<class>[\w.$]+)'
      - 'ExceptionInInitializerError'
    wants: executor-log
    treatments: [find-first-initializer-error, match-library-to-spark]
    samples:
      match:
        - 'java.lang.NoClassDefFoundError: Could not initialize class com.acme.billing.Rates$'
      miss:
        - 'java.lang.NoClassDefFoundError: com/acme/billing/Rates'
        - |
          25/03/02 04:11:09 WARN TaskSetManager: Lost task 7.0 in stage 2.0 (TID 9) (node3 executor 1): java.lang.ExceptionInInitializerError
          Caused by: java.util.NoSuchElementException: key not found: eu
            at com.acme.Rates$.<clinit>(Rates.scala:12)
          org.apache.spark.SparkException: Job aborted due to stage failure: Task 7 in stage 2.0 failed 4 times, most recent failure: Lost task 7.3 in stage 2.0 (TID 12) (node3 executor 1): java.lang.NoClassDefFoundError: Could not initialize class com.acme.Rates$

  - id: scala-version-mismatch
    category: dependency
    confidence: high
    priority: 1
    retry: will-fail
    title: A library was built for another Scala version
    explanation: The suffix of every jar (_2.11, _2.12, _2.13) must match Spark's own. Spark 3 is normally on 2.12, and Spark 4 on 2.13.
    match:
      - '(?:NoClassDefFoundError|ClassNotFoundException): scala[./][\w./$]+'
      - 'NoSuchMethodError: ''?(?:[\w.$\[\]]+ )?scala\.[\w.$]+'
      - '(?:NoClassDefFoundError|ClassNotFoundException): [\w./]+\$class\b'
      - 'NoSuchMethodError: .*\.\$init\$\('
      - 'connector was made for Scala \S+, it was not meant to run on'
      - 'conflicting cross-version suffixes'
    treatments: [match-scala-version]
    samples:
      match:
        - "java.lang.NoSuchMethodError: 'scala.collection.mutable.ArrayOps scala.Predef$.refArrayOps(java.lang.Object[])'"
        - 'java.lang.NoClassDefFoundError: scala/collection/IterableOnce'
        - '[error] Modules were resolved with conflicting cross-version suffixes in ProjectRef(uri("file:/src/billing/"), "billing"):'
      miss:
        - 'java.lang.NoSuchMethodError: com.google.common.base.Preconditions.checkArgument(ZLjava/lang/String;Ljava/lang/Object;)V'

  - id: built-for-another-spark
    category: dependency
    confidence: high
    priority: 1
    retry: will-fail
    title: 'A library was built for another Spark version[[: it needs {{member}}]]'
    explanation: It uses a part of Spark that is different in this release. Connectors and table formats are built for one minor version.
    match:
      - 'NoSuch(?:Method|Field)Error: ''?(?:[\w.$\[\]]+ )?(?P<member>org[./]apache[./]spark[./][\w./$<>]+)'
      - '(?:NoClassDefFoundError|ClassNotFoundException): (?P<member>org[./]apache[./]spark[./](?:Logging|internal[./]Logging|sql[./](?:catalyst|connector|execution|sources|internal|errors|classic))[\w./$]*)'
      - '(?:AbstractMethodError|IncompatibleClassChangeError|InstantiationError|VerifyError)\b.*\b(?P<member>org[./]apache[./]spark[./][\w./$]+)'
    treatments: [match-library-to-spark]
    samples:
      match:
        - "java.lang.NoSuchMethodError: 'org.apache.spark.sql.catalyst.encoders.ExpressionEncoder org.apache.spark.sql.catalyst.encoders.RowEncoder$.apply(org.apache.spark.sql.types.StructType)'"
      miss:
        - 'java.lang.ClassNotFoundException: com.acme.billing.RateTable'

  - id: library-conflict
    category: dependency
    confidence: high
    retry: will-fail
    title: Two versions of a library clash[[ at {{member}}]]
    explanation: The code was compiled against one version and another was loaded. Spark's own copies of Guava, Jackson, Netty and Protobuf come first on the classpath.
    match:
      - 'NoSuch(?:Method|Field)Error: ''?(?:[\w.$\[\]]+ )?(?P<member>[\w$]+[./][\w./$<>]+)'
      - 'NoSuch(?:Method|Field)Error'
      - 'AbstractMethodError'
      - 'IncompatibleClassChangeError'
      - 'java\.lang\.VerifyError'
      - 'LinkageError'
      - 'ClassFormatError'
      - 'Incompatible Jackson version'
      - 'Scala module [\d.]+ requires Jackson Databind'
      - 'Could not deserialize ATN with version'
      - 'signer information does not match'
      - 'Invalid signature file digest'
      - 'Unrecognized Hadoop major version number'
      - 'Detected (?:both log4j-over-slf4j|Guava issue)'
      - 'log4j-slf4j2?-impl cannot be present with'
      - 'compatible version of Guava'
      - 'Multiple [\w-]+ versions detected in the classpath'
      - 'Multiple \S+ jars found in the classpath'
      - 'InstantiationError'
      - message: 'IllegalAccessError|NoSuchMethodException|loader constraint violation'
        confidence: medium
      - message: 'ClassCastException: (?:class )?\S*(?:shaded|shade|relocated|repackaged|slf4j|log4j|xerces|jackson|protobuf|netty|guava|jersey|servlet)\S* cannot be cast to'
        confidence: medium
      - message: 'cannot be cast to (?:class )?\S*(?:shaded|relocated|repackaged|slf4j|log4j|xerces|jackson|protobuf|netty|jersey|servlet)\S*'
        confidence: medium
      - message: 'is in unnamed module of loader \S*(?:MutableURL|ChildFirstURL|Executor|Isolated)\S* @\w+; \S+ is in unnamed module of loader'
        confidence: medium
      - message: 'An error occurred while calling \S+ ''[\w.$\[\]]+ (?P<member>[\w.$]+\.[\w$<>]+)\('
        confidence: medium
      - message: '(?:while calling \S+|:) (?P<member>[\w.$]+\.[\w$<>]+)\([\w/;$\[]*\)\[*(?:[VZIJDFBCS]|L[\w/$]+;)$'
        confidence: medium
      - message: '(?:^|[:.] |class )(?:com|io|net|org)\.\S+ cannot be cast to (?:class )?(?:com|io|net|org)\.'
        confidence: low
      - message: 'ClassCastException: (?:class )?scala\.\S+ cannot be cast to (?:class )?(?:\[L)?org\.apache\.spark\.'
        confidence: low
      - message: 'NumberFormatException|NullPointerException'
        chain: 'ExceptionInInitializerError'
        frames: '(?:SystemUtils|JavaVersion|VersionInfo|VersionUtils)\S*\.'
        confidence: medium
      - message: 'SecurityException: (?:Prohibited package name|sealing violation)|FactoryConfigurationError|No configuration setting found for key ''akka'
        confidence: medium
      - message: 'inject\.CreationException'
        confidence: low
      - message: 'deduplicate: different file contents found|Multiple HTTP implementations were found on the classpath'
        confidence: medium
      - message: 'ClassCircularityError|AnnotationFormatError|MalformedParameterizedTypeException|Provider for class \S+ cannot be created'
        confidence: medium
      - message: 'System\.(?:TypeLoad|MissingMethod|BadImageFormat)Exception'
        confidence: medium
      - message: 'is not implementing InputStreamStatistics|does not (?:define or inherit an implementation|implement the requested interface)'
        confidence: medium
      - message: 'ServiceConfigurationError: .*(?:could not be instantiated|not a subtype|Unable to get public no-arg constructor)'
        confidence: medium
      - message: 'Bad (?:return type|type on operand stack)\s+Exception Details|(?:Inconsistent|Expecting a) stackmap frame|Cannot inherit from final class|overrides final method|has interface \S+ as super class|Found (?:class|interface) \S+ but (?:class|interface) was expected|tried to access (?:private |protected )?(?:method|field|class) '
        confidence: medium
      - message: 'Illegal pattern component: XXX'
        confidence: medium
    unless:
      - 'does not (?:export|"opens)'
      - '\.main\('
      - 'when disabling normalizeUri'
      - 'missing no-arg constructor'
      - 'ClassFormatError: (?:Too many arguments|Invalid method Code length)'
      - 'NoSuchMethodException: org\.apache\.spark\.ml\.\S+\.<init>\(java\.lang\.String\)'
    treatments: [shade-library, remove-duplicate-jars, match-library-to-spark]
    samples:
      match:
        - 'java.lang.NoSuchMethodError: com.google.common.base.Preconditions.checkArgument(ZLjava/lang/String;Ljava/lang/Object;)V'
        - '[error] deduplicate: different file contents found in the following:'
        - 'org.apache.spark.api.python.PythonException: System.TypeLoadException: Could not load type ''Acme.Rate'' from assembly ''Acme'''
        - 'java.util.ServiceConfigurationError: org.apache.spark.sql.sources.DataSourceRegister: Provider com.acme.feeds.FeedSource could not be instantiated'
        - 'org.apache.spark.sql.streaming.StreamingQueryException: Found class org.apache.hadoop.mapreduce.JobContext, but interface was expected'
        - 'java.io.IOException: Could not start the client: com.google.common.io.Closeables.closeQuietly(Ljava/io/Closeable;)V'
      miss:
        - "java.lang.NoSuchMethodError: 'scala.collection.mutable.ArrayOps scala.Predef$.refArrayOps(java.lang.Object[])'"

  - id: cluster-version-mismatch
    category: dependency
    confidence: high
    retry: will-fail
    title: The two sides run different builds[[ of {{class}}]]
    explanation: An object written by one process does not fit the class in another. The client's Spark or Scala version differs from the cluster's, or the two load different versions of a library.
    match:
      - 'InvalidClassException: (?P<class>[\w.$]+); local class incompatible'
      - 'local class incompatible: stream classdesc'
      - message: 'Unknown message type: -?\d+|Method not found: spark\.connect\.'
        confidence: medium
      - message: 'StatusCode\.UNIMPLEMENTED|Unsupported Databricks Connect version'
        confidence: medium
      - message: 'client version.* (?:is newer than|does not match) .*server'
        confidence: medium
      - message: '(?i)(?:pyspark|python package|client) version .*(?:does not match|mismatch|differs from|incompatible with).*(?:jar|jvm|spark|server)'
        confidence: medium
      - message: 'SparkR package version .* does not match|Version mismatch between Spark JVM and SparkR'
        confidence: medium
      - message: 'cannot read workspace version \d+ written by R'
        confidence: medium
      - message: 'enum constant \w+ does not exist in class (?P<class>[\w.$]+)'
        confidence: medium
    unless:
      - 'Error reading checkpoint from|Failed to read checkpoint'
    treatments: [align-cluster-versions]
    samples:
      match:
        - 'java.io.InvalidClassException: org.apache.spark.rdd.RDD; local class incompatible: stream classdesc serialVersionUID = 41, local class serialVersionUID = 77'
        - '25/03/02 04:11:09 ERROR sparklyr: RScript (51) terminated unexpectedly: cannot read workspace version 3 written by R 4.0.0; need R 3.5.0 or newer'
        - 'java.io.InvalidObjectException: enum constant REVIVE does not exist in class com.acme.rpc.MessageType'
      miss:
        - 'java.io.NotSerializableException: com.acme.billing.RateClient'

  - id: closure-class-missing
    category: dependency
    confidence: medium
    retry: will-fail
    title: An executor cannot rebuild a function that the driver sent
    explanation: Java reports a missing class inside a task as this odd cast. Mostly the jar with the function never reached the executors, or they load it through another class loader.
    match:
      - 'cannot assign instance of (?:java\.lang\.invoke\.SerializedLambda|scala\.[\w.$]+) to field'
      - 'Invalid lambda deserialization'
    unless:
      - 'Error reading checkpoint from|Failed to read checkpoint'
    treatments: [ship-own-jar, align-cluster-versions]
    samples:
      match:
        - 'java.lang.ClassCastException: cannot assign instance of java.lang.invoke.SerializedLambda to field org.apache.spark.rdd.MapPartitionsRDD.f of type scala.Function3'
      miss:
        - 'java.lang.ClassCastException: java.lang.String cannot be cast to java.lang.Long'

  - id: java-too-old
    category: dependency
    confidence: high
    priority: 2
    retry: will-fail
    title: The code needs a newer Java[[ (class file version {{needed}})]]
    explanation: Class file 55 is Java 11, 61 is Java 17 and 65 is Java 21. Spark 4 needs at least Java 17.
    match:
      - 'more recent version of the Java Runtime \(class file version (?P<needed>\d+)'
      - 'UnsupportedClassVersionError'
      - 'Unsupported major\.minor version'
      - 'NoSuchMethodError: ''?(?:[\w.]+ )?java\.(?:nio|util|lang)\.'
      - 'class file has wrong version (?P<needed>\d+)\.0, should be'
    treatments: [supported-java, compile-for-cluster-java]
    samples:
      match:
        - 'java.lang.UnsupportedClassVersionError: org/apache/spark/launcher/Main has been compiled by a more recent version of the Java Runtime (class file version 61.0), this version of the Java Runtime only recognizes class file versions up to 55.0'
      miss:
        - 'java.lang.IllegalArgumentException: Unsupported class file major version 65'

  - id: java-too-new
    category: dependency
    confidence: high
    retry: will-fail
    title: This Java is too new for this Spark or one of its libraries
    explanation: Newer Java closes or removes internals that Spark, Hadoop and Arrow use.
    match:
      - 'Unsupported class file major version'
      - 'does not export \S+ to unnamed module'
      - 'InaccessibleObjectException'
      - 'does not "opens \S+" to unnamed module'
      - 'sun\.misc\.Unsafe or java\.nio\.DirectByteBuffer\.<init>\(long, int\) not available'
      - 'getSubject is (?:supported only if a security manager|not supported)'
      - 'NoSuchMethodException: java\.nio\.DirectByteBuffer\.<init>'
      - 'Failed to initialize MemoryUtil'
      - 'symbolic reference class is not accessible: class sun\.'
      - 'object java\.lang\.Object in compiler mirror not found'
      - 'AppClassLoader cannot be cast to (?:class )?java\.net\.URLClassLoader'
      - message: '(?i)(?:requires|only supports?) Java (?:version )?(?:8|11|1\.8)'
        confidence: medium
      - message: 'Java \d+ is (?:currently )?(?:unsupported|only supported|not supported)'
        confidence: medium
      - message: 'cannot access class sun\.\w+\.'
        confidence: medium
      - message: '(?:ClassNotFoundException|NoClassDefFoundError): (?:sun|jdk[./]internal)[./]'
    treatments: [supported-java, open-java-modules]
    samples:
      match:
        - 'java.lang.IllegalAccessError: class org.apache.spark.storage.StorageUtils$ cannot access class sun.nio.ch.DirectBuffer (in module java.base) because module java.base does not export sun.nio.ch to unnamed module @0x4c2'
        - 'java.lang.NoClassDefFoundError: sun/misc/Cleaner'
      miss:
        - 'WARNING: An illegal reflective access operation has occurred'

  - id: windows-hadoop-binaries
    category: dependency
    confidence: high
    retry: will-fail
    title: Hadoop's Windows binaries are missing
    explanation: On Windows, Hadoop needs winutils.exe and hadoop.dll to list and write local files.
    match:
      - 'UnsatisfiedLinkError.*NativeIO\$(?:Windows|POSIX)'
      - '\(null\) entry in command string'
      - 'exitCode=-1073741515'
      - 'CreateProcess error=216'
      - message: 'HADOOP_HOME and hadoop\.home\.dir are unset'
        confidence: medium
      - message: 'Could not locate (?:Hadoop )?executable:? \S*winutils\.exe'
        confidence: medium
      - message: 'Hadoop (?:home|bin) directory .*(?:does not exist|is not an absolute path)'
        confidence: medium
      - message: 'NativeIO\$Windows\.access0\((?:Ljava|java\.lang)'
        confidence: medium
      - message: 'NullPointerException'
        frames: '\A\S*ProcessBuilder\.start.*\n\S*hadoop\.util\.Shell\.runCommand'
        confidence: medium
    treatments: [install-winutils]
    samples:
      match:
        - 'java.lang.UnsatisfiedLinkError: org.apache.hadoop.io.nativeio.NativeIO$Windows.access0(Ljava/lang/String;I)Z'
        - |
          java.lang.NullPointerException
            at java.lang.ProcessBuilder.start(ProcessBuilder.java:1012)
            at org.apache.hadoop.util.Shell.runCommand(Shell.java:482)
        - |
          Traceback (most recent call last):
            File "job.py", line 4, in <module>
          py4j.protocol.Py4JJavaError: An error occurred while calling o31.csv.
          : java.lang.NullPointerException
            at java.lang.ProcessBuilder.start(ProcessBuilder.java:1012)
            at org.apache.hadoop.util.Shell.runCommand(Shell.java:482)
      miss:
        - '25/03/02 04:00:00 WARN NativeCodeLoader: Unable to load native-hadoop library for your platform... using builtin-java classes where applicable'

  - id: native-library-missing
    category: dependency
    confidence: high
    retry: will-fail
    title: A native library could not be loaded
    explanation: It is missing, built for another processor or C library, or unpacked to a temp folder that does not allow execution.
    match:
      - 'UnsatisfiedLinkError'
      - 'cannot open shared object file'
      - 'GLIBC(?:XX)?_[\d.]+'' not found'
      - 'FAILED_TO_LOAD_NATIVE_LIBRARY'
      - 'native[ -](?:snappy|lz4|zStandard|zstd|lzo) library not available'
      - 'Could not initialize class org\.xerial\.snappy'
      - 'DLL load failed'
      - 'undefined symbol:'
      - 'error while loading shared libraries'
      - 'CUDA driver version is insufficient'
      - 'Could not load the native libraries'
      - 'Unable to load lib(?:hdfs|jvm)'
      - 'Failed to load (?:the )?(?:native|shared) librar'
      - message: 'failed to map segment from shared object'
        confidence: medium
      - 'but is an incompatible architecture|wrong ELF class'
      - message: '\[WinError 12[67]\]|Unsupported (?:platform|OS/arch|architecture)\b'
        confidence: medium
      - 'FileNotFoundException: \S*lib[\w+-]+\.(?:so|dylib)\b'
    unless:
      - 'NativeIO\$(?:Windows|POSIX)'
    # A library unpacks its native code to disk before it loads it.
    effectOf: [disk-space]
    treatments: [install-native-library]
    samples:
      match:
        - 'java.lang.UnsatisfiedLinkError: /tmp/snappy-1.1.10-libsnappyjava.so: failed to map segment from shared object'
        - "OSError: dlopen(/opt/lib/libgeo.dylib): mach-o file, but is an incompatible architecture (have 'x86_64', need 'arm64')"
        - 'java.io.FileNotFoundException: libarrow.so.1500'
      miss:
        - '25/03/02 04:00:00 WARN NativeCodeLoader: Unable to load native-hadoop library for your platform... using builtin-java classes where applicable'

  - id: package-not-resolved
    category: dependency
    confidence: high
    retry: may-help
    title: A package[[ ({{package}})]] could not be downloaded
    explanation: The coordinate does not exist, or the repository cannot be reached from this machine.
    match:
      - 'unresolved dependency: (?P<package>[\w.#;-]+)'
      - 'download failed: (?P<package>[\w.#;-]+)'
      - 'UNRESOLVED DEPENDENCIES'
      - 'Could not resolve dependencies for project'
      - 'No matching distribution found for (?P<package>\S+)'
      - 'Could not find a version that satisfies the requirement (?P<package>\S+)'
      - 'Library installation (?:failed|attempted)'
      - 'LIBRARY_INSTALLATION_(?:ERROR|FAILURE)'
      - 'ResolvePackageNotFound'
      - 'ResolutionImpossible'
      - 'librarymanagement\.ResolveException'
      - 'Could not (?:find|transfer) artifact'
    unless:
      - 'permissions are required'
    treatments: [check-coordinate]
    samples:
      match:
        - 'java.lang.RuntimeException: [unresolved dependency: org.apache.spark#spark-avro_2.11;3.5.1: not found]'
      miss:
        - ':: resolving dependencies :: org.apache.spark#spark-submit-parent-4f1c;1.0'

  - id: metastore-version-mismatch
    category: dependency
    confidence: medium
    retry: will-fail
    title: Spark's Hive client does not match the metastore's version
    explanation: The client called a method that this metastore does not have.
    match:
      - message: 'Invalid method name: ''?\w+'
        confidence: high
      - message: 'Hive Schema version [\d.]+ does not match|Unsupported Hive Metastore version'
        confidence: high
      - message: "Required field 'client_protocol' is unset"
        confidence: high
      - 'Builtin jars can only be used when hive execution version'
    treatments: [match-metastore-version]
    samples:
      match:
        - "org.apache.thrift.TApplicationException: Invalid method name: 'get_table'"
      miss:
        - 'org.apache.thrift.transport.TTransportException: java.net.ConnectException: Connection refused'

  - id: table-needs-newer-reader
    category: dependency
    confidence: medium
    retry: will-fail
    title: The table or plugin needs a different library version
    explanation: It uses a protocol, feature or Spark release that the library on this cluster does not support.
    match:
      - 'DELTA_INVALID_PROTOCOL_VERSION|DELTA_UNSUPPORTED_FEATURES_FOR_(?:READ|WRITE)'
      - 'InvalidProtocolVersionException'
      - 'Delta protocol version .*(?:too new|not supported)'
      - 'Cannot read unsupported version \d'
      - 'Unsupported format version: v\d'
      - 'Could not find Spark Shim Loader'
      - '(?:Unsupported|Unknown) Spark version'
      - 'Spark version \S+ is not supported'
      - 'does not support Spark (?:build|version)'
      - 'No (?:suitable )?shim (?:provider|found)'
    treatments: [match-library-to-spark]
    samples:
      match:
        - 'org.apache.spark.sql.delta.DeltaUnsupportedTableFeatureException: [DELTA_UNSUPPORTED_FEATURES_FOR_READ] Unsupported Delta read feature: table "orders" requires reader table feature(s) that are unsupported by this version of Delta Lake: v2Checkpoint.'
      miss:
        - '25/03/02 04:00:00 INFO SparkContext: Running Spark version 3.5.1'

  - id: jar-damaged
    category: dependency
    confidence: medium
    priority: 1
    retry: will-fail
    title: A jar on the classpath is damaged
    explanation: Its download was cut short, or it was replaced while the job was running.
    match:
      - 'ZipException: .*invalid (?:LOC|CEN) header'
      - message: 'ZipException'
        frames: 'java\.util\.jar\.JarFile|URLClassPath'
    unless:
      - 'Error opening job jar|\.xlsx'
    treatments: [replace-damaged-jar]
    samples:
      match:
        - 'java.util.zip.ZipException: invalid LOC header (bad signature)'
      miss:
        - 'java.util.zip.ZipException: invalid distance too far back'

treatments:
  - id: match-library-to-spark
    kind: fix
    title: Use the library's build for your Spark[[ ({{sparkVersion}})]]
    detail: The first frame under the error that is not Spark's or Java's names the library. Choose its release for your Spark minor version and Scala version, and remove other copies.
    code:
      shell: spark-submit --version
    risk: Another release of the library can change its behaviour or options.
    verify: The call that failed goes through.

  - id: match-scala-version
    kind: fix
    title: Use jars with Spark's Scala suffix
    detail: The first frame under the error names the library. Swap it for the build with the suffix that this command prints, and compile your own code with that version.
    code:
      shell: spark-submit --version 2>&1 | grep -i scala
    risk: Not every library is published for every Scala version.
    verify: Every Scala jar on the classpath has the same suffix.

  - id: shade-library
    kind: fix
    title: Use Spark's version of the library, or shade yours
    detail: Build against the version in $SPARK_HOME/jars, or relocate your copy with Maven Shade or sbt-assembly.
    risk: spark.driver.userClassPathFirst and its executor twin are quicker to try, but often cause other clashes.
    verify: The call that failed goes through.

  - id: remove-duplicate-jars
    kind: check
    title: Find which jar the class comes from
    detail: Start the JVM with -verbose:class, or look for two versions of one library in the Environment tab's Classpath Entries.
    risk: -verbose:class makes the log much longer.
    verify: One version of the library is left.

  - id: find-first-initializer-error
    kind: check
    title: Find the first ExceptionInInitializerError
    detail: Search the log of the same process from the top; its "Caused by" is the real error. On executors it is often a Scala object that creates a SparkSession or reads a file that only the driver has.
    verify: You have the exception that the initializer threw.

  - id: supported-java
    kind: fix
    title: Run on a Java that this Spark supports
    detail: Spark 4 needs 17 or 21, Spark 3.3 to 3.5 run on 8, 11 or 17, Spark 3.0 to 3.2 on 8 or 11, and Spark 2.4 on 8. Set JAVA_HOME on the driver and executors, and compile your code for that version.
    code:
      shell: java -version
    risk: Your other jars must run on that Java too.
    verify: The driver's log shows that Java version, and the job starts.

  - id: open-java-modules
    kind: relief
    title: Open Java's internals to Spark
    detail: spark-submit does this from Spark 3.3. A JVM started by an IDE, a test runner or java -jar needs the options itself.
    code:
      shell: export JDK_JAVA_OPTIONS="--add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED"
    risk: It does not bring back what a newer Java has removed.
    verify: The access error is gone, or names another package to open.

  - id: install-winutils
    kind: fix
    title: Install winutils.exe and hadoop.dll
    detail: Take both for the Hadoop version of Spark's jars, put them in %HADOOP_HOME%\bin, add that folder to PATH and restart the terminal or IDE. WSL or Docker avoids the need.
    risk: Apache does not publish these binaries, so take them from a source that you trust.
    verify: A small DataFrame can be written to a local folder.

  - id: install-native-library
    kind: fix
    title: Install the library on every node, for its processor
    detail: Use a glibc image and not Alpine. If /tmp is mounted noexec, point -Djava.io.tmpdir at another folder. Add other folders with spark.executor.extraLibraryPath.
    code:
      shell: ldd /path/to/library.so
    risk: Every node needs it, including those that autoscaling adds.
    verify: ldd reports nothing missing, and the job loads the library.

  - id: check-coordinate
    kind: fix
    title: Check the coordinate and the way to the repository
    detail: Look the name and version up in the repository, with its Scala suffix. Behind a proxy use --repositories or spark.jars.ivySettings. After a broken download, delete that package from ~/.ivy2 and ~/.m2.
    risk: Downloading at each start fails whenever the repository is down, so put the jars in the image for production.
    verify: The package is listed as resolved.

  - id: match-metastore-version
    kind: fix
    title: Use a Hive client of the metastore's version
    detail: Set spark.sql.hive.metastore.version to the server's version, and spark.sql.hive.metastore.jars to maven or to a path with those jars.
    risk: maven downloads the jars at every start.
    verify: SHOW TABLES works.

  - id: replace-damaged-jar
    kind: fix
    title: Find the jar and fetch it again
    detail: Test the jars that you ship. Delete a bad one from ~/.ivy2 and ~/.m2 too, and give each release of your own jar a new name.
    code:
      shell: for jar in *.jar; do unzip -tq "$jar"; done
    verify: Every jar passes the test, and the class loads.

  - id: timeline-service-off
    kind: fix
    title: Turn the timeline client off for Spark
    settings:
      spark.hadoop.yarn.timeline-service.enabled: false
    verify: The application is submitted.

  - id: set-dist-classpath
    kind: fix
    title: Give Spark Hadoop's classpath, or use a download that includes Hadoop
    detail: Put this in conf/spark-env.sh on every node. Outside spark-submit, as in an IDE, add hadoop-client to the run classpath.
    code:
      shell: export SPARK_DIST_CLASSPATH=$(hadoop classpath)
    verify: spark-submit --version runs.

  - id: run-with-spark-submit
    kind: fix
    title: Start it with spark-submit, or include provided dependencies in the run
    detail: IntelliJ has an option for that in the run configuration. If Hive or another tool embeds Spark, add the jars in $SPARK_HOME/jars to that tool's classpath.
    verify: The session starts.

  - id: add-codec-jar
    kind: fix
    title: Add the codec's jar, or take the codec off the list
    detail: For LZO, put hadoop-lzo on spark.driver.extraClassPath and spark.executor.extraClassPath. If no data uses it, set spark.hadoop.io.compression.codecs without it.
    verify: The first read succeeds.

  - id: ship-own-jar
    kind: fix
    title: Send the jar that defines the function to the executors
    detail: spark-submit does that for the application jar. From an IDE, a notebook or a service, list it in spark.jars. A Spring Boot jar nests its classes, so build a plain shaded one.
    verify: The first task finishes.

  - id: compile-for-cluster-java
    kind: fix
    title: If the class is yours or a library's, take a build for the cluster's Java
    detail: Compile with --release set to that version, or use an older release of the library.
    verify: The class loads.
