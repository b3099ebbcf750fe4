failures:
  - id: bad-master-url
    category: launch-config
    confidence: high
    retry: will-fail
    title: The master URL is missing or not valid
    explanation: Spark takes local[*], yarn, spark://host:port or k8s://https://host:port. yarn-client and yarn-cluster were removed in Spark 3.
    match:
      - 'A master URL must be set'
      - 'Could not parse Master URL(?:: ''(?P<connectUrl>sc://))?'
      - '(?P<noScheme>Master must) (?:either be yarn or )?start with'
      - '(?P<noScheme>Invalid master URL)'
      - 'MASTER_URL_NOT_SET'
      - 'MASTER_URL_INVALID'
      - "Detected yarn[ -]cluster mode, but isn't running on a cluster"
      - 'Client deploy mode is not compatible with master'
    treatments: [use-remote, spell-master-url, set-master]
    samples:
      match:
        - "org.apache.spark.SparkException: Could not parse Master URL: 'yarn-cluster'"
      miss:
        - '25/03/02 04:00:21 WARN StandaloneAppClient$ClientEndpoint: Failed to connect to master spark-master:7077'

  - id: bad-connect-url
    category: launch-config
    confidence: high
    retry: will-fail
    title: The Spark Connect address is not valid, or is given beside a master
    explanation: It reads sc://HOST:15002/;token=VALUE. A session has either a remote or a master.
    match:
      - 'CANNOT_CONFIGURE_SPARK_CONNECT'
      - 'Spark master cannot be configured with Spark Connect'
      - 'Remote cannot be specified with master'
      - '\[INVALID_CONNECT_URL\]'
    treatments: [give-one-remote]
    samples:
      match:
        - 'pyspark.errors.PySparkValueError: [INVALID_CONNECT_URL] Invalid URL for Spark Connect: The URL must start with ''sc://''.'
      miss:
        - 'org.apache.spark.SparkException: Invalid master URL: spark://spark_master:7077'

  - id: deploy-mode-unsupported
    category: launch-config
    confidence: high
    retry: will-fail
    title: This application cannot run in that deploy mode
    explanation: Shells, the Thrift server and a local master need client mode, and so do Python and R on a standalone cluster.
    match:
      - 'Cluster deploy mode is (?:not|currently not) (?:applicable|compatible|supported)'
      - 'Deploy mode must be either'
    treatments: [use-client-mode]
    samples:
      match:
        - 'Exception in thread "main" org.apache.spark.SparkException: Cluster deploy mode is currently not supported for python applications on standalone clusters.'
      miss:
        - 'org.apache.spark.SparkException: Could not parse Master URL: ''yarn-cluster'''

  - id: bad-submit-arguments
    category: launch-config
    confidence: high
    retry: will-fail
    title: spark-submit could not use its arguments
    explanation: Options go before the application file and the application's own arguments after it. A broken line continuation or a stray space shifts them all.
    match:
      - 'Missing application resource'
      - 'Must specify a primary resource'
      - 'Error: Unrecognized option:'
      - "Spark config without '='"
      - 'Missing argument for option'
      - '--py-files given but primary resource is not a Python'
      - 'Provided Maven Coordinates must be in the form'
      - 'Only local python files are supported'
      - 'Unrecognized VM option'
      - 'Invalid (?:maximum|initial) heap size'
      - 'Could not create the Java Virtual Machine'
      - 'Conflicting collector combinations'
      - 'Multiple garbage collectors selected'
      - 'is not allowed to (?:specify max heap|set Spark options)'
      - 'Not allowed to specify max heap'
      - 'Error opening zip file or JAR manifest missing'
      - 'Attempt to add \(\S+\) multiple times to the distributed cache'
      - 'Only one of --proxy-user or --principal'
      - 'Keytab must be specified when principal'
      - message: 'Unrecognized option: --|An application name must be set in your configuration'
        confidence: medium
      - message: 'Randomness of hash of string should be disabled|Promise already completed'
        confidence: medium
      - 'pyspark does not support any application options'
      - "Running python applications through 'pyspark' is not supported"
      - message: 'Invalid argument to --conf|Invalid properties file'
        confidence: medium
      - message: 'URISyntaxException|InvalidPathException'
        frames: 'deploy\.yarn\.Client|SparkSubmitArguments|spark\.launcher\.'
        confidence: medium
    treatments: [check-submit-line]
    samples:
      match:
        - 'Exception in thread "main" java.lang.IllegalArgumentException: Missing application resource.'
        - 'Exception in thread "main" java.lang.IllegalArgumentException: pyspark does not support any application options.'
        - |
          java.net.URISyntaxException: Illegal character in opaque part at index 2: D:\jobs\lib.zip
            at org.apache.spark.deploy.yarn.Client.prepareLocalResources(Client.scala:512)
      miss:
        - "25/03/02 04:00:00 WARN SparkConf: The configuration key 'spark.yarn.executor.memoryOverhead' has been deprecated"

  - id: main-class-not-named
    category: launch-config
    confidence: high
    retry: will-fail
    title: spark-submit found no main class to run
    explanation: '--class was not given before the jar, and the jar''s manifest names none. If you did not submit a jar, a stray argument was taken for one.'
    match:
      - 'No main class set in JAR'
      - 'Cannot load main class from JAR'
      - 'Failed to get main class in JAR'
    treatments: [name-main-class, check-submit-line]
    samples:
      match:
        - 'Exception in thread "main" org.apache.spark.SparkException: No main class set in JAR; please specify one with --class.'
      miss:
        - 'Error: Failed to load class com.acme.Etl.'

  - id: main-class-missing
    category: launch-config
    confidence: medium
    priority: 1
    retry: will-fail
    title: "The application's main class or file was not found[[: {{name}}]]"
    explanation: --class must be the full name of an object with a main method, in the jar that you submit, and the path must exist where the driver runs.
    match:
      - 'Failed to load (?:main )?class (?P<name>[\w.$]+\w)'
      - 'Could not find or load main class (?P<name>[\w.$]+)'
      - 'main method in the given main class must be static'
      - 'python[\d.]*: can''t open file ''(?P<name>[^'']+)'''
      - 'NoSuchMethodException: (?P<name>[\w.$]+)\.main\('
      - 'Unable to access jarfile (?P<name>\S+)'
      - 'Uploading file (?P<name>\S+) failed'
      - 'Invalid or corrupt jarfile (?P<name>\S+)'
      - message: 'ClassNotFoundException: (?P<name>[\w.$]+)'
        frames: '(?:classForName|ClassLoader\.loadClass)\S*\s+\S*(?:SparkSubmit\S*runMain|ApplicationMaster\.startUserApplication|DriverWrapper\$\.main)'
        confidence: high
      - message: 'Local jar (?P<name>\S+) does not exist, skipping'
        confidence: low
      - message: 'FileNotFoundException: (?:File |Jar )?(?:does not exist: )?(?P<name>\S+\.(?:jar|py|zip|egg|whl))\b'
        frames: 'yarn\.Client\.|DependencyUtils|SparkSubmit\S*prepareSubmitEnvironment|SparkContext\.add(?:Local)?Jar'
      - 'FileNotFoundException: Jar (?P<name>\S+) not found'
      - message: 'Could not find or load main class'
        confidence: low
      - message: 'driver (?:pod|container) failed with ExitCode: 101\b'
        confidence: medium
    unless:
      - '"org\.slf4j'
      - 'main class org\.apache\.spark\.(?:deploy\.yarn|executor)\.'
      - '\(Permission denied\)'
      - 'class for data source'
    treatments: [check-main-class]
    samples:
      match:
        - 'Error: Failed to load class com.acme.billing.Nightly.'
        - |
          java.lang.ClassNotFoundException: com.acme.billing.Nightly
            at java.lang.ClassLoader.loadClass(ClassLoader.java:351)
            at org.apache.spark.deploy.yarn.ApplicationMaster.startUserApplication(ApplicationMaster.scala:718)
        - 'Error: Could not find or load main class –master'
        - 'SparkApplication orders failed: driver container failed with ExitCode: 101, Reason: Error'
      miss:
        - 'SLF4J: Failed to load class "org.slf4j.impl.StaticLoggerBinder".'

  - id: java-not-started
    category: launch-config
    role: symptom
    confidence: medium
    retry: will-fail
    title: PySpark could not start the JVM
    explanation: Java is missing or the wrong version, or spark-submit rejected its arguments. The real error is printed just before this one, in the terminal that started Python.
    match:
      - 'Java gateway process exited before sending'
      - 'JAVA_GATEWAY_EXITED'
      - message: 'FileNotFoundError|PermissionError|OSError'
        frames: 'launch_gateway'
    treatments: [install-java, check-submit-line]
    samples:
      match:
        - 'pyspark.errors.exceptions.base.PySparkRuntimeError: [JAVA_GATEWAY_EXITED] Java gateway process exited before sending its port number.'
      miss:
        - 'py4j.protocol.Py4JNetworkError: Answer from Java side is empty'

  - id: environment-not-set
    category: launch-config
    confidence: high
    retry: will-fail
    title: Java or Spark is not where the environment says
    explanation: JAVA_HOME or SPARK_HOME is unset, or points at a folder that does not hold it.
    match:
      - 'JAVA_HOME (?:is not set|environment variable is not|is set to an invalid)'
      - 'bin/java: No such file or directory'
      - 'java: (?:command )?not found'
      - 'Unable to locate a Java Runtime'
      - 'Could not find valid SPARK_HOME'
      - 'Failed to find Spark (?:jars directory|assembly)'
      - "spark-(?:submit|class)'?:? (?:command not found|not found|No such file)"
      - 'No such file or directory: ''\S*spark-submit'''
      - "Couldn't find Spark, make sure SPARK_HOME"
      - 'Unable to find py4j'
      - 'Java not found and JAVA_HOME'
      - message: 'is not recognized as an internal or external command'
        confidence: medium
      - "SPARK_HOME (?:directory '.*' not found|is not (?:set|specified))"
      - 'Java is required to connect to Spark'
      - 'Cannot run program "\S*spark-submit"'
      - "Library directory '.*' does not exist; make sure Spark is built"
      - message: 'Spark version not installed|Cannot run program "\S*Microsoft\.Spark\.Worker'
        confidence: medium
      - message: 'was unexpected at this time'
        confidence: medium
      - message: 'spark-class2?(?:\.cmd)?: line \d+: .*(?:No such file|bad array subscript)'
        confidence: medium
      - message: 'Could not open input file: \S*spark'
        confidence: medium
      - message: 'KeyError: ''(?:SPARK_HOME|JAVA_HOME|HADOOP_HOME|SPARK_VERSION|PYSPARK_\w+)''|: bad substitution'
        confidence: medium
      - message: 'SPARK_VERSION environment variable is required|^The system cannot find the path specified\.?$'
        confidence: medium
      - message: '(?:entrypoint|spark-env|load-spark-env|spark-config|spark-daemon|start-\w+)\.sh: line \d+: \S+: No such file|^(?:/usr/bin/)?env: \S+: No such file|: bad interpreter: '
        confidence: medium
      - 'JAVA_HOME is incorrectly set'
      - message: 'spark-submit2?(?:\.cmd)?\b.*(?:cannot find the (?:path|file) specified|had status 127)'
        confidence: medium
      - 'bin/java: (?:Not a directory|cannot execute)'
      - 'Cannot run program "\S*[/\\]bin[/\\]java(?:\.exe)?".*error=2\b'
      - 'Cannot find any build directories'
    treatments: [install-java]
    samples:
      match:
        - '/opt/spark/bin/spark-class: line 71: /usr/lib/jvm/java-8/bin/java: No such file or directory'
        - '/opt/entrypoint.sh: line 45: /opt/spark/conf/env.sh: No such file or directory'
        - 'Error: JAVA_HOME is incorrectly set.'
        - 'running command ''"/opt/spark/bin/spark-submit" --class sparklyr.Shell'' had status 127'
        - 'java.io.IOException: Cannot run program "/opt/jdk8/bin/java" (in directory "."): error=2, No such file or directory'
        - 'java.lang.IllegalStateException: Cannot find any build directories.'
      miss:
        - '25/03/02 04:00:00 INFO SparkContext: Java version 17.0.10'

  - id: hadoop-config-missing
    category: launch-config
    confidence: high
    retry: will-fail
    title: Spark was not given the cluster's Hadoop configuration
    explanation: It needs the cluster's XML files to find the ResourceManager and to resolve HDFS name services.
    match:
      - 'either HADOOP_CONF_DIR or YARN_CONF_DIR must be set'
      - "Can't get Master Kerberos principal for use as renewer"
      - message: 'UnknownHostException: (?:nameservice\w*|ns\d*|mycluster|hacluster)\b|Incomplete HDFS URI, no host'
        confidence: medium
      - message: "Couldn't create proxy provider|Could not find any configured addresses for URI"
        confidence: medium
    treatments: [point-at-cluster-config]
    samples:
      match:
        - "org.apache.spark.SparkException: When running with master 'yarn' either HADOOP_CONF_DIR or YARN_CONF_DIR must be set in the environment."
      miss:
        - 'java.net.UnknownHostException: orders-db.acme.internal'

  - id: host-name-not-allowed
    category: launch-config
    confidence: medium
    priority: 1
    retry: will-fail
    title: A host name has a character that Java does not allow[[ ({{host}})]]
    explanation: It is nearly always an underscore, which Docker Compose puts in the names of its networks and containers.
    match:
      - 'Illegal character in hostname at index \d+: \w+://(?P<host>[\w.-]+)'
      - 'Does not contain a valid host:port authority: (?P<host>[\w.-]*_[\w.-]*)'
    treatments: [rename-host]
    samples:
      match:
        - 'java.net.URISyntaxException: Illegal character in hostname at index 18: hdfs://namenode.etl_default:9000'
        - 'java.lang.IllegalArgumentException: Does not contain a valid host:port authority: name_node:8020'
      miss:
        - 'java.net.URISyntaxException: Illegal character in path at index 12: /lake/orders 2025'

  - id: python-not-found
    category: launch-config
    confidence: high
    retry: will-fail
    title: The Python interpreter[[ {{python}}]] could not be started
    explanation: Spark runs the same path on the driver and on every executor, and on one of them it is missing or not executable.
    match:
      - 'Cannot run program "(?P<python>[^"]*(?i:python|Rscript|conda|\.pex)[^"]*)"'
      - 'Python was not found; run without arguments'
      - 'env: .?(?P<python>python[\d.]*|jupyter|ipython).?: No such file'
      - "Missing Python executable '(?P<python>[^']+)'"
      - 'Cannot run program (?P<python>[^"\s]*python[\d.]*):'
      - message: 'Cannot run program'
        frames: 'deploy\.PythonRunner|PythonWorkerFactory'
      - message: 'Environment directory not found at \S*pythonEnv'
        confidence: medium
    unless:
      - 'error=(?:7|11|12|24),|Cannot allocate memory|Argument list too long|Resource temporarily unavailable|Too many open files'
      - 'Microsoft\.Spark\.Worker'
    treatments: [set-python-path, ship-python-environment]
    samples:
      match:
        - 'java.io.IOException: Cannot run program "/opt/envs/etl/bin/python3": error=2, No such file or directory'
        - |
          java.io.IOException: Cannot run program "/opt/env/bin/py": error=2, No such file or directory
            at org.apache.spark.deploy.PythonRunner$.main(PythonRunner.scala:97)
      miss:
        - 'java.io.IOException: Cannot run program "python3": error=12, Cannot allocate memory'

  - id: python-worker-not-started
    category: launch-config
    confidence: medium
    retry: will-fail
    title: The Python worker did not start
    explanation: The executor launched Python but never heard from it. PYSPARK_PYTHON is unset or points at the wrong program, which is common on Windows.
    match:
      - 'Python worker failed to connect back'
      - 'Timed out while waiting for the Python worker to connect back'
      - 'No port number in pyspark\.daemon''s stdout'
      - 'EOFException occurred while reading the port number'
      - 'Bad data in \S+ standard output'
      - 'Error from python worker:'
      - 'Failed to (?:open socket to|launch) Python (?:daemon|worker)'
      - 'Python daemon failed to launch worker'
      - 'Fatal Python error: (?:init_fs_encoding|initfsencoding|Py_Initialize)'
      - 'StreamingPythonRunnerInitialization\w*Exception'
    unless:
      - 'No module named'
    treatments: [set-python-path]
    samples:
      match:
        - |
          org.apache.spark.SparkException: Python worker failed to connect back.
          Caused by: java.net.SocketTimeoutException: Accept timed out
        - 'Fatal Python error: init_fs_encoding: failed to get the Python codec of the filesystem encoding'
      miss:
        - 'org.apache.spark.SparkException: Python worker exited unexpectedly (crashed)'

  - id: context-never-started
    category: launch-config
    role: symptom
    confidence: medium
    retry: will-fail
    title: The application never created a SparkContext on YARN
    explanation: In cluster mode the ApplicationMaster waits for one and exits with code 13. The code sets a local master, fails before that point, or takes over 100 seconds to get there.
    match:
      - 'exited with\s+exitCode: 13\b'
      - 'exitCode: 13, \(reason'
      - 'User did not initialize spark context'
      - 'SparkContext did not initialize after waiting'
      - 'Container exited with a non-zero exit code 13\b'
      - message: 'Futures? timed out after \[100000 milliseconds\]'
        confidence: high
    wants: driver-log
    treatments: [set-master, read-driver-log]
    samples:
      match:
        - 'Application application_1710000000000_0042 failed 2 times due to AM Container for appattempt_1710000000000_0042_000002 exited with  exitCode: 13'
      miss:
        - 'Application application_1710000000000_0042 failed 2 times due to AM Container for appattempt_1710000000000_0042_000002 exited with  exitCode: 137'

  - id: launcher-exited
    category: launch-config
    role: symptom
    confidence: medium
    retry: will-fail
    title: spark-submit exited before the session came up
    explanation: Livy, Zeppelin, Kyuubi or an operator started it and only saw it end. Its own output, just before this in their log, has the reason.
    match:
      - 'spark-submit start failed'
      - 'spark-submit exited with code'
      - 'Child process exited with code \d+'
      - 'Failed to connect to context'
      - 'failed to run spark-submit'
      - 'Fail to launch interpreter process'
      - 'Interpreter process is not running'
      - 'Failed to detect the root cause, please check'
      - 'Failed while launching sparklyr'
      - 'Spark context stopped while waiting for backend'
      - 'Yarn application has already ended'
      - 'Application \S+ (?:is|was) (?:already )?finished.* unable to launch'
      - 'while connecting to sparklyr to port'
      - 'Gateway in .* did not respond'
      - 'Failed to launch Spark shell'
      - 'A fatal exception has occurred\. Program will exit'
      - message: 'CrashLoopBackOff|Back-off restarting failed container'
      - 'spark-submit process failed with exit code'
    wants: driver-log
    unless:
      - 'spark-submit exited with code 137'
    treatments: [read-driver-log, run-trivial-job]
    samples:
      match:
        - 'java.lang.IllegalStateException: spark-submit start failed'
      miss:
        - '25/03/02 04:00:00 INFO SparkProcessBuilder: Running spark-submit'

  - id: spark-jars-not-shipped
    category: launch-config
    confidence: medium
    retry: will-fail
    title: YARN's containers cannot find Spark's own classes
    explanation: spark.yarn.jars or spark.yarn.archive points at nothing, or at an archive whose jars are not at its top level.
    match:
      - 'Could not find or load main class org\.apache\.spark\.(?:deploy\.yarn|executor)\.'
    treatments: [check-spark-archive]
    samples:
      match:
        - 'Error: Could not find or load main class org.apache.spark.deploy.yarn.ExecutorLauncher'
      miss:
        - 'Error: Could not find or load main class com.acme.billing.Nightly'

  - id: staging-files-unreachable
    category: launch-config
    confidence: medium
    retry: will-fail
    title: YARN's containers cannot fetch the files that Spark staged
    explanation: "A file: path means that Spark did not find the cluster's core-site.xml and staged them on the local disk. Otherwise they were deleted or replaced while the job started, as happens when the code sets a local master."
    match:
      - '\.sparkStaging/\S+ does not exist'
      - 'File does not exist: \S*\.sparkStaging/'
      - 'Resource \S+ changed on src filesystem'
      - '__spark_(?:libs|conf)__\S* does not exist'
    treatments: [point-at-cluster-config, set-master]
    samples:
      match:
        - 'Diagnostics: File file:/home/etl/.sparkStaging/application_1710000000000_0042/__spark_libs__41.zip does not exist'
      miss:
        - 'java.io.FileNotFoundException: File file:/data/events.csv does not exist'

  - id: application-arguments-wrong
    category: launch-config
    confidence: medium
    retry: will-fail
    title: The application did not get the arguments that it needs
    explanation: Its own argument parser refused them. They go after the application file; anything before it is taken by spark-submit.
    match:
      - 'error: the following arguments are required:'
      - 'error: unrecognized arguments:'
      - 'error: argument --?[\w-]+(?:/--[\w-]+)?:'
      - 'GlueArgumentError'
      - 'Error: Missing option --\w+'
      - 'MissingOptionException'
      - 'jcommander\.ParameterException'
      - 'InputWidgetNotDefined'
      - message: '(?i)\b(?:too few|wrong number of|not enough) (?:program |command.line )?arguments(?::|\.?$)'
        confidence: low
    treatments: [check-submit-line]
    samples:
      match:
        - 'nightly.py: error: the following arguments are required: --day'
        - 'java.lang.IllegalArgumentException: Too few arguments: expected an input and an output'
      miss:
        - 'Exception in thread "main" java.lang.IllegalArgumentException: Missing application resource.'

treatments:
  - id: set-master
    kind: fix
    title: Give the master on the command line, and not in code
    detail: A .master() call in code wins over spark-submit, so remove it.
    code:
      shell: spark-submit --master yarn --deploy-mode cluster app.py
    risk: In cluster mode the driver's output is on the cluster, not in your terminal.
    verify: The log shows the master that you meant, and executors register.

  - id: check-submit-line
    kind: fix
    title: Check the order and spelling of the arguments
    detail: --verbose prints how they were understood. Lists such as --jars take commas and no spaces, and JVM options must suit the Java version in use.
    code:
      shell: spark-submit --verbose [options] app.py [your arguments]
    risk: --verbose prints settings, which may include secrets.
    verify: The parsed arguments are the ones that you meant.

  - id: check-main-class
    kind: fix
    title: Check the class name and the path
    detail: Use the package too, with the same case. On Kubernetes, local:// means a path inside the image.
    code:
      shell: jar tf app.jar | grep '\.class$' | head -50
    verify: The application's own first log line appears.

  - id: install-java
    kind: fix
    title: Point JAVA_HOME and SPARK_HOME at working installs
    detail: Spark 4 needs Java 17 or later, Spark 3.3 to 3.5 run on 8, 11 or 17, and Spark 2.4 needs 8. With pip's pyspark, leave SPARK_HOME unset.
    code:
      shell: '"$JAVA_HOME/bin/java" -version && spark-submit --version'
    risk: Other programs on the machine may rely on the same JAVA_HOME.
    verify: Both commands print a version.

  - id: set-python-path
    kind: fix
    title: Name one Python that exists on every node
    detail: For a run on one machine, set this before the session is created. On a cluster, set spark.pyspark.python to a path that all nodes have.
    code:
      python: |
        import os, sys
        os.environ["PYSPARK_PYTHON"] = sys.executable
        os.environ["PYSPARK_DRIVER_PYTHON"] = sys.executable
    verify: A job with a trivial UDF runs.

  - id: read-driver-log
    kind: check
    title: Read the driver's log from its first error
    detail: "This line only reports that the application ended. In cluster mode the driver's log is in the first container: use yarn logs -applicationId, or kubectl logs on the driver pod."
    verify: You have the first exception, with its "Caused by" lines.

  - id: check-spark-archive
    kind: fix
    title: Point spark.yarn.jars at all of Spark's jars
    detail: It takes a glob, such as hdfs:///spark/jars/*.jar. With neither setting, Spark uploads $SPARK_HOME/jars by itself.
    verify: The ApplicationMaster starts and writes a log.

  - id: rename-host
    kind: fix
    title: Name the host and its network with letters, digits and hyphens only
    detail: In Docker Compose, give the network a name of its own, since a reverse look-up appends it to the host's.
    verify: The name that hostname -f prints has no underscore.

  - id: use-remote
    kind: fix
    title: Give a Spark Connect address as the remote, and not as the master
    detail: In code, call SparkSession.builder.remote() in place of master().
    code:
      shell: pyspark --remote sc://HOST:15002
    verify: The session starts.
    only: { values: [connectUrl] }

  - id: spell-master-url
    kind: fix
    title: Write the master with its scheme, host and port
    detail: For a standalone cluster, copy spark://HOST:7077 from the top of the master's page. The host name may not hold an underscore. In an Airflow connection, spark:// belongs in the Host field.
    verify: The session starts.
    only: { values: [noScheme] }

  - id: use-client-mode
    kind: fix
    title: Submit it in client mode
    detail: Look for spark.submit.deployMode in spark-defaults.conf too.
    code:
      shell: spark-submit --deploy-mode client app.py
    risk: The driver runs where you submit, so that machine must stay up and executors must reach it.
    verify: The session starts.

  - id: name-main-class
    kind: fix
    title: Name the class, before the jar
    code:
      shell: spark-submit --class com.example.Main app.jar
    verify: The application starts.

  - id: give-one-remote
    kind: fix
    title: Give one sc:// address, and no master
    detail: Look at SPARK_REMOTE and MASTER in the environment, and at spark.master in spark-defaults.conf.
    verify: The session starts.
