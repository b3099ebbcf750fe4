# Errors that no other rule knows, placed by exception type, wording or phase. All are low confidence, so they count
# only for errors and lose to any specific rule. Among them the higher priority wins: structure, then words, then phase.
failures:
  - id: unknown-error
    category: unknown
    confidence: low
    fallback: true
    retry: may-help
    tentative: true
    title: 'An error that no rule knows: {{message}}'
    explanation: This is the deepest cause in the input. Nothing in its type or wording says what kind of fault it is.
    wants: driver-log
    treatments: [trace-unknown-error]
    samples:
      match:
        - 'Exception in thread "main" com.acme.billing.LedgerException: the books do not balance'
      miss:
        - 'java.lang.OutOfMemoryError: Java heap space'

  - id: other-query-error
    category: query-analysis
    confidence: low
    priority: 2
    fallback: true
    retry: will-fail
    tentative: true
    title: 'Spark rejected the query: {{message}}'
    explanation: It was refused while being planned, before any data was read. The message names the part at fault.
    match:
      - 'AnalysisException'
      - 'SemanticException'
      - 'UnresolvedException'
      - 'TreeNodeException: (?:Binding|makeCopy)'
      - 'No plan for \w+'
      - 'Couldn''t find \S+#\d+L? in \['
      - 'Cannot (?:evaluate|generate code for) expression'
      - 'HoodieAnalysisException'
      - 'DeltaUnsupportedOperationException'
      - 'Invalid call to \w+ on unresolved object'
      - 'Compilation Error in (?:model|snapshot|macro)'
      - '^Error in (?:query|SQL statement): (?:Unsupported|IllegalArgument|Assertion)\w+'
      - '(?i)\b(?:column|field|attribute|table|view|function|alias)s? \S+ (?:is not|are not|does not exist|not found|cannot be (?:found|resolved|used))'
      - '(?i)\b(?:cannot|could not|can.t|unable to|failed to) resolve (?:column|field|attribute|table|function|[`"])'
      - 'Cannot (?:find source column|convert unsupported type)'
      - '(?:Database|Namespace|Function|View|Partitions?|Index)AlreadyExists?Exception'
      - 'NoSuch(?:View|Index|Procedure|Object)Exception|Unknown(?:DB|Table|Partition|Column)Exception'
      - '(?:NonEmptyNamespace|NamespaceNotEmpty|CatalogNotFound|CannotReplaceMissingTable|InvalidPartition|InvalidUDFClass|UDFArgument\w*|NoMatchingMethod|ColumnMapping\w*|SparkSQLFeatureNotSupported)Exception'
      - '(?:AlreadyExists|Invalid(?:Operation|Object))Exception ?(?:\(message|: (?:Namespace|Table|Database|Partition))'
      - 'Error while compiling statement|\[\d+\.\d+\] failure: |No handler for (?:Hive )?UDF'
      - 'Cannot recognize hive type string|Could not parse datatype|Failed to convert the JSON string .* to a data type'
      - '(?i)\b(?:couldn.t|could not|cannot|can.t|unable to) find (?:the )?(?:table|column|keyspace|view)\b'
      - '(?i)\b(?:table|columns?) not found\b|\b(?:unknown|undefined|no such) (?:column|table)\b'
      - '(?i)\bis not in the (?:table )?schema'
      - "The number of columns doesn't match"
      - 'Cannot (?:convert (?:unknown expression|Spark filter)|translate expression|parse predicates|add redundant partition|handle timestamp without timezone)'
      - "Binding attribute, tree:|Can't find (?:primary|preCombine)Key|There (?:is|are) no primary key in table"
    unless:
      - 'HiveException|MetaException|IOException'
      - 'Column \S+ is not nullable'
      - 'Unable to instantiate'
    treatments: [narrow-the-query, compare-schema]
    samples:
      match:
        - 'org.apache.spark.SparkException: [NESTED_AGGREGATE_FUNCTION] It is not allowed to use an aggregate function in the argument of another aggregate function.'
        - 'org.apache.spark.sql.AnalysisException: Distinct window functions are not supported'
        - "org.apache.spark.sql.catalyst.analysis.NonEmptyNamespaceException: Namespace 'sales' is non empty."
        - "org.apache.hive.service.cli.HiveSQLException: Error while compiling statement: FAILED: ParseException line 1:7 cannot recognize input near 'a'"
        - 'org.apache.spark.SparkException: Cannot recognize hive type string: void, column: note'
        - 'java.lang.IllegalArgumentException: Cannot convert Spark filter: note IS NULL to Iceberg expression'
        - |
          [DELTA_CANNOT_USE_ALL_COLUMNS_FOR_PARTITION] Cannot use all columns for partition columns SQLSTATE: 428FT
          File <command-12>, line 3
          ----> 3 save(orders)
      miss:
        - 'org.apache.spark.sql.AnalysisException: Path does not exist: hdfs://nn/lake/orders'

  - id: other-permission-error
    category: permission
    confidence: low
    priority: 1
    fallback: true
    retry: will-fail
    tentative: true
    title: "Something about the job's identity was refused: {{message}}"
    explanation: The wording points to missing or wrong credentials, or to a right that this identity lacks.
    match:
      - '(?i)\b(?:credentials?|unauthori[sz]ed|unauthenticated|kerberos|keytab|privileges?|permissions?|not allowed to access|access token|security token|delegation token|access key|secret key|account key|api key|invalid (?:token|password|signature)|(?:failed|unable) to (?:authenticate|log ?in)|authenticat(?:ion|ing)|authori[sz]ation)\b'
      - 'Sasl(?:Client)?Exception'
      - '(?:Auth(?:[enz]\w*|oriz\w*|[A-Z]\w*)?|Permission\w*|Credential\w*)(?:Exception|Error)'
      - '(?i)\b(?:token|ticket|certificate|password|secret|session key)s? (?:has |have |is )?(?:expired|invalid|revoked|missing)\b'
      - '(?i)\bkeystore\b|\bpassword (?:was |is )?(?:incorrect|wrong)|\b(?:user|principal|role|account) \S+ (?:is not allowed|cannot|does not have|has no)\b|\bnot allowed to (?:read|write|create|drop|list|perform)\b|\baccess (?:is |was )?(?:not allowed|refused|blocked)|\bKMS\b'
      - '\w*(?:Security|Token|Login|Privilege|AccessControl|Signature)\w*Exception\b'
      - '(?i)(?:^|[:("] ?|\b(?:403|access|request|operation|action) (?:is |was )?)forbidden\b|\bis forbidden(?::| for| by)'
      - '(?i)\b(?:is|are|was|operation|access|action|user) not permitted\b'
      - '(?i)\b(?:access|login|logon|request)\b[^.]*\b(?:is|was) (?:denied|prohibited)\b|\bnot able to access\b'
      - '(?i)\b(?:must be|is not) (?:the |an )?owner of\b'
      - '(?i)\b(?:account|user) (?:is |has been )?(?:temporarily )?(?:locked|disabled|suspended)\b'
      - '(?i)\bis not granted to\b|\bpassword or account is invalid|\bauth fail\b'
      - '(?i)\b(?:failed|unable|not allowed) to assume (?:the )?role|\binvalid (?:jwt|client secret|api token|sas)\b|\brequester pays\b'
      - '\w*Sasl\w*Exception|KeyProviderException|BadPaddingException|UnrecoverableKeyException|JwtInvalidException|\bPermissionDenied\b'
      - 'The ownership on the staging directory'
      - 'Peer indicated failure|\binvalid_client\b|\bJAAS\b'
      - '(?i)\b(?:unable|failed) to (?:obtain|get|acquire|refresh|renew) (?:a |an |the )?(?:\w+ )?token'
    treatments: [check-login, grant-privilege]
    samples:
      match:
        - 'java.io.IOException: Could not obtain an access token for the vault'
        - 'org.postgresql.util.PSQLException: ERROR: must be owner of table orders'
        - 'java.lang.RuntimeException: Failed to assume role arn:aws:iam::111122223333:role/etl'
        - 'java.io.IOException: The account is disabled'
      miss:
        - 'java.io.IOException: Unexpected token at position 4'
        - 'java.lang.IllegalArgumentException: Self-suppression not permitted'
        - 'java.lang.RuntimeException: Parsing JSON arrays as structs is forbidden.'

  - id: other-dependency-error
    category: dependency
    confidence: low
    priority: 1
    fallback: true
    retry: will-fail
    tentative: true
    title: 'A library is missing or does not fit: {{message}}'
    explanation: The wording points to a jar or package that is absent, present twice, or built for other versions.
    match:
      - '(?i)(?:failed|unable) to (?:load|find|locate) (?:the )?(?:\w+ )?(?:library|plugin|module|jar|class|driver|provider)\b'
      - '(?i)(?:cannot|could not|can''t) (?:load|find|locate) (?:the )?(?:\w+ )?(?:library|plugin|module|jar|class|provider)\b'
      - 'Provider \S+ (?:not found|could not be instantiated|not a subtype)'
      - '\S+ not org\.apache\.\S+'
      - 'bad symbolic reference'
      - 'ScalaReflectionException'
      - 'TypeNotPresentException'
      - 'NoSuchFieldException'
      - 'BootstrapMethodError'
      - 'is not a member of package'
      - 'zip (?:END header not found|file is empty)'
      - 'error in opening zip file'
      - '(?i)(?:^|[^"\w])(?:class ?path|class ?loader|incompatible versions?|version mismatch|versions? (?:detected|do(?:es)? not match|(?:is|are) (?:not compatible|incompatible))|not installed|shared library|native librar(?:y|ies)|requires (?:Spark|Java|Python|Scala) |(?:Spark|Java|Python|Scala|Hadoop) version)\b'
      - '(?i)\b(?:different|older|newer|unsupported|mismatched|wrong) (?:\w+ )?versions?\b'
      - '(?i)\b(?:upgrade|downgrade) (?:to|your)\b'
      - '(?i)\bclass ?loading (?:error|fail\w+|problem)|\b(?:error|exception|failure|problem) (?:while |when |in )?loading (?:the )?(?:\w+ )?(?:class|library|plugin|module|driver)'
      - '(?i)\b(?:class|library|plugin|module|jar)\b \S+ (?:was |is )?(?:not found|missing|not available|could not be (?:found|loaded))'
      - '(?i)\bis not an? (?:javax?|jakarta)\.|\bdoes not (?:implement|extend) [a-z]+\.\w+\.'
      - '\w(?:ClassLoad\w*|Dependency\w*|Version(?:Mismatch)?|Plugin\w*|Linkage)(?:Exception|Error)\b'
      - 'Not implemented by the \w+ FileSystem implementation'
      - 'No Operation named \['
      - '(?i)\b(?:only (?:works|compatible) with|not compatible with|incompatible with|(?:built|compiled) (?:for|against|with)) (?:Apache )?(?:Spark|Scala|Java|Hadoop|Python|v?\d+\.\d)'
      - 'cannot be cast to .*\bof loader \S*(?:URLClassLoader|ExecutorClassLoader)'
      - 'NoClassDefFoundError|ClassNotFoundException|ModuleNotFoundError'
      - 'IllegalAccessException'
      - '(?i)\b(?:add|adding|missing) (?:a |the )?dependenc(?:y|ies)\b|META-INF/services'
      - '(?i)\bunable to load an? \w+ implementation|\bcould not find any factory for'
      - '(?i)\b(?:unable|failed) to instantiate class\b|\berror in loading storage handler|\bcannot validate serde\b'
      - '(?i)\bcan.t open lib\b|\bclass file for \S+ not found'
      - '(?i)\bpackage \S+ does not exist|\bpackage or namespace load failed|\bcannot be installed\b'
      - '(?i)\bcould not install packages|\bfailed (?:building wheel|to build wheels?)\b'
      - '(?i)\brequires a different Python|\bnot a supported wheel|\bcompiled against API version|\bhas the wrong size, try recompiling'
      - '(?i)\b(?:unsupported|unknown|incompatible) (?:\w+ ){1,2}version\b'
      - '(?i)\b(?:Spark|Scala|Hadoop|Java|Python) v?\d[\d.]* is not supported|\bcannot communicate with client version'
      - 'ProviderNotFoundException|NoSuchAlgorithmException|ObjenesisException|IncompatibleJvmException'
      - 'ScalaSigParserError|reflect\.internal\.FatalError|NessieApiCompatibilityException'
      - 'UnsatisfiableError|subprocess-exited-with-error|(?:UnsupportedCodec|CompressionCodecNotSupported|UnknownAvroCodec)Exception'
      - 'Can''t find model ''\w+''|Please use the NLTK Downloader'
      - 'The authentication type \d+ is not supported|Feature ''\S+'' is not recognized|Malformed class name|was removed in Spark \d'
      - '(?:public no-arg|instantiating) constructor for catalog'
      - '(?i)\bexpected (?:\w+ )?version \S+ but\b'
      - '(?i)\b(?:unable to|cannot|could not) find (?:a |an |any )?(?:valid )?implementation'
      - '(?i)\bdoes not implement (?:Catalog|FileIO)'
      - 'Op type not registered|inside public/models to download|Multiple \w+ versions found'
      - 'Unable to locate hive jars|inject\.ProvisionException'
      - 'ClassCastException: (?:class )?scala\.(?:Some|None\$) cannot be cast to (?:class )?\S*org\.apache\.spark\.'
    unless:
      - 'JAVA_GATEWAY_EXITED'
      - 'Failed to load (?:main )?class [\w.$]+\.$'
      - 'Could not initialize class'
    treatments: [match-library-to-spark, remove-duplicate-jars, add-missing-jar]
    samples:
      match:
        - 'java.lang.IllegalStateException: The geo plugin needs proj4j on the classpath'
        - 'com.acme.host.StartException: Class loading error for the audit filter'
        - 'io.grpc.ManagedChannelProvider$ProviderNotFoundException: No functional channel service provider found.'
        - 'ERROR: Failed building wheel for pyarrow'
        - 'org.apache.hadoop.ipc.RemoteException: Server IPC version 9 cannot communicate with client version 4'
        - 'org.apache.hadoop.hive.ql.metadata.HiveException: Error in loading storage handler.org.apache.hadoop.hive.hbase.HBaseStorageHandler'
        - 'java.lang.RuntimeException: The plugin expected cudf version 22.02 but found 21.10'
        - "java.lang.IllegalArgumentException: Op type not registered 'SentencepieceOp' in binary running on node3"
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'

  - id: other-launch-error
    category: launch-config
    confidence: low
    priority: -1
    fallback: true
    retry: will-fail
    tentative: true
    title: 'The job is not set up correctly: {{message}}'
    explanation: It failed while starting, or complains about a setting. No data is involved yet.
    match:
      - '(?i)\b(?:config(?:uration)?|propert(?:y|ies)|environment variable|setting)\b.*\b(?:missing|not (?:set|found|defined|specified|valid)|invalid|required|must)\b'
      - '(?i)\b(?:missing|invalid|illegal|unknown|required|unrecognized|unsupported) (?:required )?(?:value for )?(?:config(?:uration)?|property|environment variable|setting)\b'
      - '(?i)\b(?:must|should) be (?:set|configured|enabled|specified)\b'
      - 'Config(?:uration)?Exception'
      - 'Cannot run program'
      - 'command not found'
      - 'Error initializing SparkContext'
      - '(?i)(?:failed|unable) to (?:start|launch|initialize|create) (?:the |a )?(?:spark|session|interpreter|kernel|engine|driver|application|context)'
      - 'failed to (?:run|launch) (?:spark-submit|org\.apache\.spark)'
      - 'KubernetesClientException'
      - 'YarnException'
      - 'Error while instantiating'
      - '(?i)\bmaster (?:must|url)'
      - '(?i)\b(?:deploy|cluster|client) mode\b'
      - '(?i)\bkubernetes master\b'
      - '(?i)\bshuffle manager\b'
      - '(?:^|[\s''"`(])spark\.[a-z]+\.[\w.]+\b.* (?:must|should|is not set|not found|required|invalid)'
      - message: 'Exception|Error'
        frames: 'SparkContext\.<init>|SparkSubmit\.prepareSubmitEnvironment|SparkSubmitArguments|yarn\.Client\.(?:submitApplication|prepareLocalResources)|deploy\.k8s\.(?:submit|features)|spark\.launcher\.'
      - '(?i)\b(?:please |must )(?:specify|set|provide|configure|enable) (?:the |a )?[`"]?(?:spark\.|hoodie\.|fs\.|--|[A-Z]+_[A-Z]+)'
      - 'Unrecognized option'
      - 'Error from server \((?:BadRequest|Invalid|NotFound)\)|strict decoding error'
      - '\(ValidationException\) when calling the (?:StartJobRun|RunJobFlow|CreateApplication|CreateJob|AddJobFlowSteps)'
      - 'INVALID_PARAMETER_VALUE|\bINVALID_ARGUMENT\b.*(?i:cluster|batch|propert)'
      - '\w*(?:Config|Conf|Setting|Submit|Launch|Startup|Bootstrap|Environment)\w*(?:Exception|Error)\b'
      - '\.sh: (?:line )?\d+: .*(?:syntax error|unbound variable|not found|bad interpreter)'
      - '(?i)cannot find driver pod|driver pod .* was not ready'
      - 'FailedCreatePodSandBox'
      - '(?i)\bconfig(?:uration)? (?:key|option|parameter)\b'
      - 'key not found: _?(?:PY)?SPARK_\w+'
      - 'Unable to create executor due to'
      - '(?i)\b(?:invalid|unknown|unrecognized|missing) (?:argument|option|flag)s? (?:to |for )?--?\w|\bJava options\b'
      - '(?i)\brelease label\b|^Usage: spark-submit'
      - '(?i)\b(?:properties|configuration|config|conf|settings) files?\b.*\b(?:could not|cannot|invalid|failed)'
      - '(?i)\b(?:invalid|(?:failed|unable) to (?:load|read|parse)) (?:\w+ )?(?:properties|configuration|config|settings)\b'
      - '(?i)\bcheck your configuration\b|\bblacklisted configuration|\bcannot be added to user sessions'
      - '(?i)\bcannot execute binary file|\bis reserved for Spark'
      - '(?:Unrecognized|Invalid|Unsupported|Unknown|Found both|requires|specify) (?:value (?:for|of) )?[''"`]?spark\.[a-z]+\.\w'
      - '\b(?:fs|hive|hoodie|yarn|mapreduce|bootstrap|dfs)\.[a-z][\w.]+[''"`]? (?:property|is not set|is required|is missing|must be|cannot be empty)'
      - '(?:YARN|KUBERNETES|Hive) (?:support|classes)\b|needs to be >= the task resource'
      - 'A JNI error has occurred|jvm\.cfg|Error opening job jar|Failed when loading Ivy settings'
      - 'Unknown time-zone ID|(?:Unrecognized|Ambiguous)OptionException|MissingArgumentException'
      - 'InvalidFileSystemPropertyException|InvalidLabelResourceRequestException'
      - '(?:UPGRADE|INSTALLATION) FAILED|Failed during initialize_connection|INVALID_ARGUMENT: Subnetwork'
      - "Does not contain a valid host:port authority|hostname can't be null|Can't find config(?:uration)? file|Unknown catalog.type"
      - 'Invalid status code .\d+. from \S+/(?:sessions|batches)\b'
      - '(?i)\b(?:task|job) param(?:eter)?s (?:is|are) (?:not valid|invalid)'
    unless:
      - 'JAVA_GATEWAY_EXITED|Java gateway process exited'
    treatments: [run-trivial-job, correct-setting]
    samples:
      match:
        - 'java.lang.IllegalStateException: The ledger.region property is not set'
        - 'org.apache.spark.SparkException: Unrecognized spark.scheduler.mode: fifo2'
        - 'Error: Unknown option --deploy_mode'
        - 'Error: Could not load YARN classes. This copy of Spark may not have been compiled with YARN support.'
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'

  - id: other-path-error
    category: path
    confidence: low
    fallback: true
    retry: will-fail
    title: 'A path is not as the job expects: {{message}}'
    explanation: A file or folder is missing, already there, or of another kind than expected.
    match:
      - '(?i)\bno such (?:file|path|directory)'
      - '(?i)\b(?:no|any) (?:input |matching |data )?files? (?:found|match|in\b|at\b|for\b)'
      - '(?i)refers to no files'
      - "(?i)(?:cannot|could not|couldn't|unable to|failed to) (?:find|locate|open) (?:the |input )?(?:file|path|directory)"
      - 'InvalidInputException'
      - 'Path\w*Exception'
      - '(?i)invalid (?:path|uri|s3 uri|location)'
      - '(?i)\b(?:file|path|director(?:y|ies)|folder|location|blob)s?\b.* (?:do(?:es)?(?: not|n''t) exist|not found|is missing|already exists|is not a (?:file|directory)|is (?:not )?empty)'
      - '(?i)\bno (?:input )?(?:paths?|files?|data files?) (?:were |was )?(?:found|specified|given|to read)|\bpath is not (?:set|specified|valid)'
      - 'Could not read commit details from'
      - 'NoSuchFileException: \S*blockmgr-'
      - '\w*(?:NoSuchFile|FileNotFound|MissingFile|MissingInput|CouldNotReadInput)\w*\b'
      - '(?i)\binvalid director|\bno (?:\w+ ){1,3}files (?:or \w+ files )?found|\bno \w+ data files\b'
      - 'NotDirectoryException|DirectoryNotEmptyException|FileExistsError'
      - '(?i)\bis (?:not )?a directory\b|\bnon-?existent (?:directory|path|file)|\bnon-file path'
      - '(?i)\bdirectory (?:not|already) mounted|\bTarget \S+ already exists'
      - '(?i)\binvalid (?:file path|bucket name|hostname in URI)|\bbucket name (?:should|must|is invalid)'
      - '(?i)\bnot a valid (?:\w+ )?(?:path|uri)\b|\billegal character in (?:path|scheme|authority|opaque part)'
      - 'URI is not (?:hierarchical|absolute)|URI scheme is not|InvalidUri\w*Exception|MalformedURLException'
      - 'NotInMountpointException|FileExistsException'
      - 'Failed to (?:open input stream for file|list files under)|exists and does not match contents of|Invalid Hoodie Table'
      - '\[DELTA_(?:NO_COMMITS_FOUND|CANNOT_FIND_VERSION|CANNOT_RESTORE_TABLE_VERSION|CREATE_EXTERNAL_TABLE_WITHOUT_TXN_LOG|MISSING_PART_FILES|METADATA_ABSENT\w*|STATE_RECOVER_ERROR|INVALID_\w+_PATH)\]'
      - '(?i)\bempty director|\bobject not found'
      - 'URI has an authority component|No valid base path'
    treatments: [check-path]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: The model folder /models/churn does not exist'
        - "OSError: Cannot save file into a non-existent directory: '/dbfs/out'"
        - 'java.rmi.RemoteException: Directory not mounted: /mnt/lake'
        - 'java.net.MalformedURLException: unknown protocol: hdfs'
      miss:
        - 'java.lang.IllegalArgumentException: The customer does not exist'

  - id: other-data-error
    category: bad-data
    confidence: low
    priority: -1
    fallback: true
    retry: will-fail
    tentative: true
    title: 'The data is not as the job expects: {{message}}'
    explanation: A record or file could not be read or converted. The same input will fail in the same place.
    match:
      - '(?i)\b(?:malformed|corrupt(?:ed)?|truncated|unpars[ae]+ble|offending line|invalid (?:record|row|data|value|input|format|character|header|magic|utf|json|xml|byte|date|timestamp|number|geometry)|bad (?:record|row|data|magic))\b'
      - '(?i)(?:cannot|can''t|could not|couldn''t|unable to|failed to|error(?: while| when)?) (?:pars|decod|convert|cast|decompress|read(?:ing)? (?:value|record|row|file))\w*'
      - '(?i)expected \d+ (?:fields|columns|values|elements)'
      - "(?i)(?:schema|type)s? (?:mismatch|(?:is |are )?(?:not compatible|incompatible)|do(?:es)?(?: not|n't) match)"
      - '(?i)incompatible (?:schema|types?)'
      - '(?i)unexpected (?:end of|character|token)'
      - '(?:DateTime|Parse|Format|Decod\w+|AvroRuntime|SchemaParse|InvalidRecord|ParquetEncoding|InvalidSchema|Topology|Tribble|DataFormat|Conversion|HoodieKey|HoodieAvroSchema|Serde|SerDe)Exception'
      - 'FAILED_READ_FILE'
      - '(?i)error while reading file'
      - 'Error while (?:en|de)coding'
      - 'Illegal base64 character'
      - 'LinearRing'
      - 'Invalid UUID string'
      - '(?i)\binvalid (?:\w+ )?(?:value|string|length|encoding|year|month|field)\b'
      - '(?i)\b(?:is|are) not (?:a )?valid (?:number|date|timestamp|json|utf|value)'
      - '(?i)\bduplicate (?:key|row|record|value)s?\b'
      - '(?i)\bnull (?:value|key)s?\b'
      - '(?i)\bfail to (?:parse|convert|read)|cannot be (?:converted|parsed|decoded|read)\b'
      - 'For input string: "'
      - 'Wstx\w+Exception'
      - 'XMLStreamException'
      - 'Error upserting bucketType'
      - '(?:UPSERT|INSERT) failed with errors'
      - message: 'Exception|Error'
        frames: 'org\.apache\.(?:parquet\.(?:column|io|schema|format|bytes)|orc\.impl|avro\.(?:io|generic|file))\.|com\.univocity\.|catalyst\.(?:json|csv)\.|datasources\.parquet\.(?:Vectorized|ParquetRowConverter)|org\.apache\.poi\.|htsjdk\.|UTF8String\.numBytes|DateTimeUtils'
      - message: 'Exception|Error'
        frames: 'spark\.xml\.|catalyst\.xml\.|absa\.cobrix\.|spark\.excel\.|datasources\.(?:csv|json)\.|sql\.avro\.Avro(?:De)?[Ss]erializer|locationtech\.jts\.io|sedona\.core\.formatMapper'
      - 'Commit \d+ failed and rolled-back'
      - '\w*(?:Corrupt|Malformed|Schema|Record|Encoding|Cast|Geometry|Json|JSON|Csv|CSV|Xml|Avro|Parquet|Orc)\w*(?:Exception|Error)\b'
      - '(?i)\bincompatible value\b|\bvalue \S+ (?:is )?(?:out of range|too (?:large|long)|not (?:valid|allowed))'
      - 'ZipException|Unicode\w*Error|BufferUnderflowException'
      - 'SparkUpgradeException'
      - '(?i)\b(?:numeric|decimal|arithmetic|integer|long) overflow|\boverflowed precision'
      - '(?i)\b(?:caused|causes) (?:an )?overflow|\brounding necessary'
      - '(?i)\b(?:\w+Type|value|year|month|date|timestamp) (?:is )?out of (?:range|bounds)\b'
      - '(?i)\b(?:row|record|field|column)s?\b.*\b(?:cannot|can not|must not|may not) be (?:null|empty)\b'
      - '(?i)\b(?:dimension|shape|feature_names) mismatch'
      - '(?i)\b(?:could not|couldn.t|cannot|unable to|failed to) (?:read|validate|process|merge) (?:the |a |from )?(?:\w+ )?(?:record|row|workbook|cell|parquet|orc|avro)\b'
      - '(?i)\bwhile processing row\b'
      - 'Not an instance of java\.|Cannot get an? \w+ value from an? \w+ (?:formula )?cell|Illegal hex characters'
      - 'Unsupported cast from|No usable value for|Cannot seek after EOF'
      - 'Found duplicate field\(s\)|Failed to merge decimal types|key array and value array of MapData|Negative values found in'
      - '(?:InputCoercion|StreamRead|UnrecognizedProperty|InvalidNull|InvalidTypeId|IllegalFieldValue|IllegalInstant|DataProcessing|DataValidation|InvalidArrowFile|BadHeader|Decompression|ZstdIO|XZIO|UnknownColumn\w+|PartialResult\w*|HoodieDuplicateKey|HoodieKeyGenerator|SQLData)Exception'
      - '(?:EmptyData|Parser|NonExistentTime|AmbiguousTime|ArrowNotImplemented)Error|decimal\.InvalidOperation|BadZipFile'
      - '\[DELTA_(?:NEW_\w+_VIOLATION|CAST_OVERFLOW\w*|FAILED_MERGE_SCHEMA_FILE|DELETION_VECTOR_\w+_MISMATCH|TXN_LOG_FAILED_INTEGRITY)\]'
      - '(?i)\bdoes not fit in(?:to)? an? (?:byte|short|decimal)|\bnot a valid header|\bscale \(\d+\) cannot be greater than precision'
      - 'Bson\w+Exception|connector\.exceptions\.DataException|DeserializationException|type expected at the position \d+'
      - 'Spark(?:Arithmetic|NumberFormat|DateTime|ArrayIndexOutOfBounds)Exception'
    unless:
      - 'given invalid value'
    treatments: [find-offending-rows, quarantine-bad-records]
    samples:
      match:
        - 'com.acme.billing.FeedException: rates.tsv: expected 9 columns, but found 2'
        - 'pandas.errors.EmptyDataError: No columns to parse from file'
        - 'java.lang.IllegalStateException: Cannot get a STRING value from a NUMERIC cell'
        - 'org.apache.hudi.exception.HoodieUpsertException: Failed to merge old record into new file for key 7'
        - 'java.lang.ArithmeticException: Rounding necessary'
        - 'org.bson.BsonInvalidOperationException: Value expected to be of type INT32 is of unexpected type STRING'
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'

  - id: other-code-error
    category: user-code
    confidence: low
    priority: -3
    fallback: true
    retry: will-fail
    tentative: true
    title: "The job's code failed[[ at {{location}}]]: {{message}}"
    explanation: The error comes from the program or from how it calls a library, and not from the cluster.
    match:
      - '^(?:java\.lang\.)?(?:IllegalArgument|IllegalState|UnsupportedOperation|Runtime)?Exception:'
      - 'AssertionError'
      - '^Exception:'
      - '\bPySpark\w+Error'
      - 'SparkIllegalArgumentException'
      - 'py4j\.Py4JException'
      - 'User class threw exception'
      - 'System\.\w+Exception'
      - '^Error in [\w.]+\('
      - "^Error: Can't"
      - 'UDTF_\w+'
      - 'SystemExit: [1-9]'
      - '^Error: (?:Unable to retrieve a Spark|object \S+ not found|Invalid method|could not find function)'
      - '^java\.lang\.(?:IllegalArgument|IllegalState|UnsupportedOperation)Exception$'
      - '^(?:[\w.]+\.)?(?:Tab|Lookup|Validation|Pattern|FloatingPoint)Error\b|^re\.error\b'
      - '\b(?:Instantiation|HadoopIllegalArgument|Math(?:IllegalArgument|IllegalState)|NotStrictlyPositive|ToolBox|UninitializedField|RaiseError)(?:Exception|Error)\b'
      - 'UserFunc\w*Exception'
      - 'org\.(?:yaml\.snakeyaml|json4s)\.[\w.$]+Exception'
    unless:
      - 'stopped SparkContext|SparkContext (?:was|has been) shut ?down|RpcEnv already stopped|LiveListenerBus is stopped|Filesystem closed|Shutdown (?:in progress|hooks cannot)'
    treatments: [read-own-frame]
    samples:
      match:
        - 'java.lang.IllegalStateException: The ledger is closed'
        - 'TabError: inconsistent use of tabs and spaces in indentation'
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'

  - id: other-serialization-error
    category: serialization
    confidence: low
    fallback: true
    retry: will-fail
    title: 'An object could not be passed between processes: {{message}}'
    explanation: It could not be turned into bytes, or rebuilt from them on the other side.
    match:
      - '(?i)\b(?:not (?:JSON )?serializable|serialization (?:failed|error|trace)|(?:cannot|can''t|could not|failed to|unable to) (?:de)?serialize|unpickl\w+)'
      - 'InvalidClassException'
      - 'Can''t get attribute ''\w+'' on'
      - 'SerializationException'
      - 'is not marked as serializable'
      - message: 'Exception|Error'
        frames: 'com\.esotericsoftware\.kryo\.|java\.io\.Object(?:In|Out)putStream'
      - '(?i)unable to create serializer|\b(?:error|exception) (?:while |when |during )?(?:de)?serializ\w+ (?:task|closure|object|result|class)'
      - 'WriteAbortedException'
    unless:
      - 'OutOfMemoryError|StackOverflowError'
    treatments: [ship-plain-data]
    samples:
      match:
        - 'java.lang.IllegalStateException: Could not serialize the pricing model'
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'

  - id: other-memory-error
    category: executor-memory
    confidence: low
    fallback: true
    retry: will-fail
    title: 'Something ran out of memory: {{message}}'
    explanation: The message does not say which kind of memory. Executors doing too much at once are the commonest reason.
    match:
      - '(?i)\b(?:out of memory|not enough memory|insufficient memory|memory (?:limit|exhausted|allocation failed)|(?:could not|cannot|failed to|unable to) (?:allocate|acquire|reserve) (?:\S+ ){0,3}(?:memory|bytes))\b'
      - 'OutOfMemory\w*Exception'
      - '\bOOM\b'
      - 'ResourceExhaustedError'
      - '(?i)\ballocation (?:of .* )?failed\b'
      - '^MemoryError\b'
      - 'MapJoinMemoryExhaustion\w+|\bMemoryLimitException'
    unless:
      - 'ZonalAllocationFailed|sufficient capacity'
    treatments: [raise-executor-memory, raise-local-memory, larger-workers, fewer-executor-cores]
    samples:
      match:
        - 'com.acme.solver.SolverException: not enough memory for the factorization'
        - 'org.apache.hadoop.hive.ql.exec.mapjoin.MapJoinMemoryExhaustionException: Processing rows: 400000'
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'

  - id: other-capacity-error
    category: resources-unavailable
    confidence: low
    fallback: true
    retry: may-help
    title: 'The job could not get the resources that it needs: {{message}}'
    explanation: The wording points to a quota, or to fewer workers, cores or GPUs than the job asks for.
    match:
      - '(?i)\b(?:insufficient|not enough|no available|no free) (?:\w+ )?(?:resources?|capacity|cores|cpus?|gpus?|slots|executors|workers|nodes)\b'
      - '(?i)\bquota\b'
      - '(?i)unable to get \d+ (?:requested )?workers'
      - '(?i)(?:timed? ?out|timeout) (?:while )?waiting for (?:\w+ )?(?:executors|workers|resources|reservations)'
      - 'No executors? (?:resource|available|registered)'
      - '\w*(?:Capacity|Quota|InsufficientResource|NoResource)\w*(?:Exception|Error)\b'
      - '(?i)(?:unable to|cannot|could not|failed to) (?:allocate|acquire|obtain|get|schedule) (?:\w+ ){0,2}(?:gpus?|cores|executors?|workers|containers?|slots)\b'
      - '(?i)\b(?:nodes|instances|workers|executors) could not be (?:acquired|provisioned|allocated)'
      - '(?i)\b(?:no|not have) (?:sufficient capacity|alive workers)|\bat (?:full|max(?:imum)?) capacity'
      - '(?i)\bmaximum (?:number of )?concurrent (?:sessions|jobs|runs|applications|clusters)'
      - '(?i)\bmax node group size reached|\bonly has \d+ v?cores|\b(?:cannot|unable to) allocate \d+ (?:gpus?|cores)'
      - 'Awaiting execution \[THROTTLING\]'
    treatments: [see-who-holds-cluster, fit-quota]
    samples:
      match:
        - 'java.lang.IllegalStateException: Not enough GPUs for 4 training tasks'
        - 'Error: Cluster is running but 8 nodes could not be acquired'
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'

  - id: other-timeout
    category: timeout
    confidence: low
    priority: -1
    fallback: true
    retry: may-help
    title: 'Something took longer than it was allowed: {{message}}'
    explanation: The message does not say why. What it waited for was slow, overloaded or gone, and its log has the reason.
    match:
      - 'TimeoutException'
      - 'TimeoutError'
      - '(?i)\btimed out\b'
      - 'DEADLINE_EXCEEDED'
      - 'Accept timed out'
      - '(?i)\btime-?out (?:while|waiting|after|expired|exceeded|reached)\b|\bdue to (?:idle )?timeout'
      - '(?i)\bdeadline exceeded\b|\b(?:did not|could not be) \w+ within \d+ ?(?:ms|milliseconds|s|seconds|minutes)\b'
      - '(?i)\btimeout of \d+ ?\w+ (?:elapsed|expired|exceeded|reached)'
    unless:
      - 'AirflowTaskTimeout'
    treatments: [find-what-was-slow]
    samples:
      match:
        - 'java.util.concurrent.TimeoutException: The index was not ready after 90 seconds'
        - 'Error: context deadline exceeded'
        - 'org.apache.spark.SparkException: Killed task 4 could not be stopped within 60000 ms'
      miss:
        - 'java.net.SocketTimeoutException: Read timed out'

  - id: other-conflict
    category: write-conflict
    confidence: low
    fallback: true
    retry: may-help
    title: 'The write ran into another change: {{message}}'
    explanation: The wording points to another writer, or to a commit that did not go through.
    match:
      - '(?i)\b(?:concurrent(?:ly)? (?:writ|updat|modif|commit|transaction)\w*|commit (?:failed|conflict)|(?:failed to|cannot|could not|unable to) commit|conflicting (?:commit|write|change|transaction)s?|write conflict|another (?:writer|transaction)|optimistic (?:lock|concurrency))\b'
      - 'CommitConflict\w*'
      - '\b409 Conflict'
      - 'Hoodie(?:Commit|Rollback|Heartbeat)Exception'
      - '(?i)pending (?:compaction|clustering|commit|instant)'
      - '(?i)\bconflict(?:s|ing)? (?:with|files|detected|found)|resolve conflicts?\b'
      - '(?i)\block\b.*\b(?:held|acquire|timeout|timed out)'
      - 'Last known instant from client was'
      - message: 'Exception'
        frames: 'HoodieActiveTimeline\.(?:transitionState|createImmutableFileInPath)|hudi\.client\.(?:transaction|utils\.TransactionUtils)'
      - '(?i)\banother (?:operation|process|job|commit|instance|query|client) (?:is|has|was)\b'
      - '\w*(?:Conflict|Commit|Lease|Deadlock|Transaction)\w*Exception\b'
      - 'Concurrent(?:Operation|Update|Commit|Access)\w*Exception'
      - '(?i)\b(?:overwrite|load|compaction|update|write) is (?:already )?in progress|\b(?:inflight|pending) (?:\w+ )?instants?\b'
      - 'Cannot determine history between starting snapshot'
      - '(?i)\b(?:modified|changed|updated|deleted|locked) by (?:another|a different|a concurrent)\b'
      - '(?:ProducerFenced|TxnAborted|NoSuchTxn|DeltaConcurrentModification)Exception|Failed to rollback \S+ commits'
    treatments: [check-table-history, separate-writers]
    samples:
      match:
        - 'java.lang.IllegalStateException: The snapshot was replaced by another writer'
        - 'org.apache.hadoop.hive.metastore.api.TxnAbortedException: Transaction txnid:41 already aborted'
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'

  - id: other-limit
    category: limit-exceeded
    confidence: low
    fallback: true
    retry: will-fail
    tentative: true
    title: 'A limit was passed: {{message}}'
    explanation: The message names a fixed maximum. More machines will not change it.
    match:
      - '(?i)\bexceed(?:s|ed|ing)? (?:the )?(?:\w+ ){0,2}(?:limit|max(?:imum)?)\b'
      - '(?i)\b(?:limit|maximum \w+) (?:\w+ )?exceeded\b'
      - '(?i)\b(?:larger|greater|longer|bigger) than (?:the )?(?:max(?:imum)?|limit|allowed|2 ?GB?)'
      - '(?i)\btoo (?:large|big|long|many)\b'
      - 'Integer\.MAX_VALUE'
      - 'LimitExceededException'
      - 'BufferOverflowException'
      - '(?i)\bwhich is more than \d+|\bat most \d+|\bno more than \d+'
      - '(?i)\bexceeds? (?:the )?\S+ (?:range|limit)\b|\bsize (?:is negative|overflow)|\bmax(?:imum)? (?:allowed |supported )?(?:length|size|number|depth)\b.*\bis \d'
      - '\w*(?:TooLarge|TooLong|TooBig|SizeExceed|SizeLimit)\w*'
      - '(?i)\blimit (?:was |has been )?reached\b'
      - '(?i)\b(?:over|beyond|above) (?:the )?(?:\w+ )?(?:limit|2 ?GB)\b'
      - '(?i)\breached (?:the |its )?max(?:imum)? (?:capacity|size|length)'
      - '(?i)\b(?:more|bigger|larger|longer) than (?:the allowed \d|\d{4,} (?:characters|bytes|col|elements|entries))'
      - '(?:CountersExceeded|SizeOverflow|Zip64Required|MessageConstraint)\w*Exception'
    unless:
      - '(?i)memory|retries|attempts|overhead'
    treatments: [stay-within-limit]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: The sheet has 1200000 rows, which exceeds the maximum of 1048576'
        - 'java.lang.IllegalArgumentException: requirement failed: Cannot compute the Gramian of a matrix with more than 65535 cols'
        - |
          SparkRuntimeException: Exceeded the limit of 5 functions in a query
          File <command-7>, line 11
          ---> 11 display(masked)
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'

  - id: other-stream-state-error
    category: streaming-state
    confidence: low
    priority: 1
    fallback: true
    retry: will-fail
    tentative: true
    title: 'The stream cannot continue from where it was: {{message}}'
    explanation: The wording points to its checkpoint, its stored state, or positions that the source no longer has.
    match:
      - '(?i)\bstate ?store'
      - '(?i)\b(?:offsets?|sequence ?(?:number|no)|seqNo|shard iterator)\b.*\b(?:out of range|expired|no longer|not available|earliest|is invalid|behind)'
      - message: '(?i)checkpoint'
        chain: 'StreamingQueryException|STREAM_FAILED|terminated with (?:error|exception)'
      - message: 'Exception|Error'
        frames: 'streaming\.(?:checkpointing\.)?(?:HDFSMetadataLog|OffsetSeq|CommitLog|CompactibleFileStreamLog|StreamMetadata)|streaming\.state\.\w+\.(?:load|read)|streaming\.Checkpoint(?:Reader|\$)'
      - message: "(?i)(?:does(?: not|n't) exist|not found)"
        chain: '(?i)/[\w-]*checkpoints?[\w-]*/\S*(?:sources|offsets|commits|state)/'
      - 'Invalid batch: .* != '
      - '\w*(?:Checkpoint|Offset|StateStore|DataLoss)\w*(?:Exception|Error)\b'
      - '\[DELTA_STREAMING_\w+'
      - 'SerializedOffset cannot be cast'
      - '(?i)\boffsets?\b.*\bcheckpoint|\bcheckpoint\b.*\b(?:offsets?|incompatible|corrupt\w*)\b'
      - 'write ahead log record|Error reading stream metadata|Invalid checkpoint file|Checkpoint RDD has a different number of partitions'
      - 'possible problem with the location of your (?:checkpoint|"_spark_metadata")|Found mismatched event'
      - 'in the file event .*is different from expected by the source'
      - '(?i)\b(?:cannot|unable to|failed to) (?:resume|restart|recover) (?:the )?(?:stream|query)'
      - '(?i)\bshard \S+ (?:has been|was) (?:closed|deleted)'
    treatments: [restore-checkpoint, revert-or-new-checkpoint]
    samples:
      match:
        - 'java.lang.IllegalStateException: The stored offset 412 is no longer held by the source'
        - 'org.apache.spark.SparkException: Could not read data from write ahead log record FileBasedWriteAheadLogSegment(/chk/receivedData/0/log-1,0,512)'
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'

  - id: other-planning-error
    category: query-analysis
    confidence: low
    priority: -2
    retry: will-fail
    tentative: true
    title: 'Spark failed while planning the query: {{message}}'
    explanation: The error came from the analyzer or optimizer, or says that part of the query is not supported. No data was read.
    match:
      - '(?i)\bunsupported (?:data ?type|type|operation|expression|function|plan|join|feature|syntax)\b'
      - '(?i)\b(?:is|are) not (?:currently |yet )?supported\b'
      - 'phase (?:analysis|optimization|planning) failed with an internal error'
      - 'Cannot change column type'
      - '(?i)\b(?:does not|doesn''t) support\b'
      - 'Cannot (?:add|delete|drop|rename|update) (?:column|field|partition field)'
      - '(?:Runtime|Database) Error in (?:model|snapshot|seed|test)'
      - '\[(?:DELTA|UC|HUDI)_[A-Z_.]+\]'
      - 'iceberg\.exceptions\.ValidationException'
      - message: 'Exception|Error'
        frames: 'catalyst\.(?:analysis|optimizer|parser|planning)\.|catalyst\.rules\.RuleExecutor'
      - '(?:SparkUnsupportedOperation|HoodieNotSupported|DeltaCommandUnsupported\w+|Delta(?:Unsupported)?TableFeature|ProtocolDowngrade)Exception'
      - '(?i)\bunsupported (?:\w+ ){1,2}(?:type|transform|change)\b|\b(?:do )?not support(?:ed)? (?:array of )?type\b'
      - '(?i)\bnested arrays unsupported|\bunimplemented type\b'
      - 'Invalid (?:namespace|catalog|column|table) name|Cannot change nullable column'
      - 'Cannot remove reserved property|InvalidObjectException\(message'
      - 'cannot be (?:updated|used) in MERGE INTO'
      - '; line \d+ pos \d+'
    treatments: [narrow-the-query]
    samples:
      match:
        - 'java.lang.UnsupportedOperationException: Unsupported expression in a pushed filter: soundex(name)'
        - 'org.apache.spark.SparkException: Unsupported partition transform: bucket(4, id).'
        - 'org.apache.hive.service.cli.HiveSQLException: Error running query: GROUP BY 2 refers to an aggregate; line 3 pos 9'
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'

  - id: other-disk-error
    category: disk-space
    confidence: low
    priority: 1
    retry: may-help
    fallback: true
    title: 'A disk seems to be full or failing: {{message}}'
    explanation: The wording points to storage on the machine, not to memory.
    match:
      - '(?i)\b(?:disk|storage|volume|device|file ?system) (?:space|is full|full|pressure|capacity|usage|quota)\b'
      - '(?i)\b(?:no|not enough|insufficient|out of|low on) (?:free |available )?(?:disk |storage )?space\b'
      - 'DiskErrorException'
      - 'ephemeral.storage'
      - '(?i)\bno usable space|\b(?:insufficient|not enough) storage\b'
      - 'FreeDiskSpaceFailed|ImageGCFailed|ClusterStorageCapacityExceeded'
    unless:
      - '(?i)heap space|to cache|in memory'
    treatments: [find-what-fills-disk, more-scratch-disk]
    samples:
      match:
        - 'java.io.IOException: The spill volume is out of space'
        - 'java.io.IOException: Failed to spill: no usable space on /mnt'
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'

  - id: other-node-error
    category: node-loss
    confidence: low
    priority: 1
    retry: may-help
    fallback: true
    title: 'A machine or pod seems to have been taken away: {{message}}'
    explanation: The wording points to a reclaimed, drained or failed node.
    match:
      - '(?i)\b(?:preempt(?:ed|ion)|decommission(?:ed|ing)?|spot (?:instance|node|vm)s?|evicted|node drain|scaled? (?:down|in))\b'
      - '(?i)\b(?:node|host|instance|machine|pod|worker)s? (?:\S+ )?(?:(?:is|was|were|has been) )?(?:lost|terminated|deleted|shut ?down|unhealthy|gone|removed)\b'
      - '(?i)\bNodeManager (?:is|was) (?:resyncing|restarted|shut ?down)|\bfailed (?:its )?status checks'
      - '(?i)ApplicationMaster for attempt \S+ timed out'
    unless:
      - '(?i)python worker|memory|ephemeral'
      - 'evicted modules'
    wants: cluster-events
    treatments: [steadier-nodes, tolerate-lost-nodes]
    samples:
      match:
        - 'java.lang.IllegalStateException: Lost the lease: instance i-0a1b was terminated'
        - 'Error: Instance i-0a1b failed status checks'
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'
        - ':: evicted modules:'

  - id: other-native-error
    category: native-crash
    confidence: low
    retry: may-help
    fallback: true
    tentative: true
    title: 'Native code failed: {{message}}'
    explanation: The error comes from compiled code under the JVM or Python, and not from Spark's own.
    match:
      - '\bSIG(?:SEGV|ABRT|BUS|ILL|FPE)\b'
      - '(?i)\b(?:segfault|core dump|native (?:crash|panic)|access violation|heap corruption|jvm crash(?:ed)?)\b'
      - 'hs_err_pid'
      - 'CudaException'
      - 'java\.lang\.InternalError'
      - '\w*(?:Native|Jni|JNI|Cudf|Panic)\w*(?:Exception|Error)\b'
      - 'VeloxRuntimeError'
      - 'Check failed: '
    treatments: [find-crashing-library]
    samples:
      match:
        - 'java.lang.RuntimeException: The solver process ended with SIGABRT'
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'

  - id: other-cancellation
    category: cancelled
    confidence: low
    priority: -1
    retry: may-help
    fallback: true
    title: 'The work was stopped from outside: {{message}}'
    explanation: The wording points to a cancel or an interrupt, and no fault of the job's own is in sight.
    match:
      - '(?i)\b(?:was|been|is being|got) (?:cancell?ed|killed|interrupted)\b'
      - '(?i)\bcancell?ation\b'
      - '\bSIG(?:TERM|INT)\b'
      - '\bCANCELL?ED\b'
      - message: 'InterruptedException'
        frames: 'DAGScheduler\.runJob|awaitTermination|ThreadUtils\$\.await'
      - '\wCancell?ed\w*(?:Exception|Error)\b'
      - '(?i)\b(?:job|run|task|step) (?:was )?(?:stopped|aborted|marked as failed) by\b'
      - '(?:Job|Batch|Session|Run|Query|Application)(?:Killed|Cancell?ed)\w*(?:Exception|Error)\b'
    unless:
      - 'SparkContext was shut down|TaskKilled|[Ss]tage cancelled|might have been killed'
    treatments: [find-who-cancelled]
    samples:
      match:
        - 'java.lang.RuntimeException: The export was cancelled before it finished'
        - 'Error: The job run was stopped by the scheduler'
        - 'com.acme.runner.JobKilledException: Job 7 killed'
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'

  - id: other-shuffle-error
    category: shuffle-fetch
    confidence: low
    retry: may-help
    title: 'Shuffle data could not be read: {{message}}'
    explanation: The error came while a task was fetching the output of an earlier stage.
    match:
      - '(?i)\bshuffle\b.*\b(?:fetch|read|block|lost|missing)|(?:fetch|read)\w* .*\bshuffle (?:data|block|file|partition|index|output)'
      - message: 'IOException|EOFException|TimeoutException'
        frames: 'ShuffleBlockFetcherIterator|BlockStoreShuffleReader|MapOutputTracker\w*\.getStatuses'
      - '\w*Shuffle\w*Exception\b'
      - 'Could not get block\(s\)'
    wants: executor-log
    treatments: [read-executor-log, patient-shuffle-fetch]
    samples:
      match:
        - 'java.io.IOException: Could not read shuffle data for partition 12'
        - 'org.apache.spark.SparkException: Could not get block(s) rdd_3_4'
      miss:
        - 'java.lang.IllegalStateException: The ledger is closed'

  - id: raised-by-program
    category: user-code
    confidence: low
    priority: -4
    retry: will-fail
    tentative: true
    title: 'The program raised an error of its own[[ at {{location}}]]: {{message}}'
    explanation: It came out of the job's main program, with nothing of Spark's in the chain.
    match:
      - message: 'Exception|Error'
        frames: '\A[\w.$]+\.main\('
      - message: '^[\w.]+(?:Error|Exception)\b'
        frames: '", line \d+, in (?:<module>|main)$'
    unless:
      - 'Py4J\w*Error|\.SparkException|stopped SparkContext|ConnectionRefusedError|ConnectionResetError'
    treatments: [read-own-frame]
    samples:
      match:
        - |
          Exception in thread "main" com.acme.billing.LedgerException: the books do not balance
            at com.acme.billing.Nightly$.main(Nightly.scala:40)
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'

  - id: other-connector-error
    category: external-system
    confidence: low
    priority: -2.5
    retry: may-help
    title: 'A call to another system failed: {{message}}'
    explanation: The message names a database, a queue or a store, and not what went wrong there. Any "Caused by" under it says more.
    match:
      - '(?i)\b(?:failed|unable|error|could not|cannot)\b(?: \w+){0,4} (?:to|from|in|into|reach) (?:the )?(?:kafka|elasticsearch|opensearch|cassandra|hbase|mongo(?:db)?|redis|redshift|snowflake|bigquery|synapse|kinesis|event ?hubs?|dynamodb|clickhouse|pulsar|solr|schema registry|metastore|database|api|server|endpoint)\b'
      - '(?i)\b(?:error (?:accessing|listing|reading|getting)|(?:upload|download) failed for) ''?(?:gs|s3a?|abfss?|wasbs?)://'
      - '(?i)\b(?:bulk request|stream load|http request|api call|rest call) (?:has )?failed\b'
      - 'connection was (?:forcibly closed by the remote host|aborted by the software)'
      - 'HiveException: Unable to (?:fetch|get) (?:table|partition)'
    unless:
      - 'IllegalArgumentException|Interrupted'
    treatments: [read-service-log, test-the-route]
    samples:
      match:
        - 'java.io.IOException: Failed to write to BigQuery'
        - 'java.io.IOException: Error listing gs://acme-lake/orders'
      miss:
        - |
          java.io.IOException: Failed to write to BigQuery
          Caused by: java.lang.NullPointerException

treatments:
  - id: trace-unknown-error
    kind: check
    title: Find whose code raised it
    detail: The first frame under the deepest "Caused by" that is not Java's, Scala's or Spark's names the library or your own file. Search that project's issues for the message, and compare with the last run that passed.
    verify: You know which component raised it, and what changed.

  - id: narrow-the-query
    kind: fix
    title: Plan the query step by step
    detail: Call explain() after each step until it fails; it reads no data. Then rewrite that part, checking the SQL reference for your Spark version.
    code:
      python: df.explain()
    verify: The whole query can be explained.

  - id: run-trivial-job
    kind: check
    title: Start a trivial job with the same settings
    detail: If that fails too, remove settings until it starts. If it runs, the fault is in the application's own set-up.
    code:
      python: spark.range(10).count()
    verify: You know which setting or step stops it.

  - id: find-what-was-slow
    kind: check
    title: Find what it was waiting for
    detail: The frames under the error name the call. Read that side's log for the same minute before you raise any timeout.
    verify: You know whether it was slow or gone.
