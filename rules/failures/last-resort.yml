# Exceptions that nothing else places, not even the code that threw them, placed by what their message talks about.
# One word is thin evidence, so these come after every other catch-all, and the more telling subjects come first.
failures:
  - id: mentions-access
    category: permission
    confidence: low
    priority: -6
    retry: may-help
    title: 'The error seems to be about who the job is: {{message}}'
    explanation: &by-wording No rule knows this error, and only a word in its message points this way. The full trace would say more.
    match:
      - '^(?:[\w.$]+Exception|OSError|IOError): .*\b(?i:tokens?|log ?(?:in|on)|passwords?|secrets?|oauth2?|jaas|sasl|acls?|principal|denied|publickey|decrypt\w*)\b'
    unless: &says-nothing
      - 'Interrupted|ClosedChannel|EOFException|RejectedExecution|AirflowException|Py4J\w*Exception'
      - '(?i)exit(?:ed with)? ?(?:code|status)|non-zero'
      - 'stopped SparkContext|SparkContext (?:was|has been) shut ?down|Filesystem closed'
      - 'Hoodie(?:Upsert|Insert)Exception|TreeNodeException|Writing job (?:aborted|failed)|STREAM_FAILED'
      - 'terminated with exception: (?:Job aborted|Exception thrown)'
    wants: driver-log
    treatments: [trace-unknown-error, check-login, grant-privilege]
    samples:
      match:
        - 'java.io.IOException: The login was turned down'
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'

  - id: mentions-stream
    category: streaming-state
    confidence: low
    priority: -7
    retry: may-help
    title: "The error seems to be about a stream's progress: {{message}}"
    explanation: *by-wording
    match:
      - '^(?:[\w.$]+Exception|OSError|IOError): .*\b(?i:checkpoints?|watermarks?|micro-?batch|starting ?offsets?|committed offsets?)\b'
    unless: *says-nothing
    wants: driver-log
    treatments: [trace-unknown-error, restore-checkpoint, revert-or-new-checkpoint]
    samples:
      match:
        - 'com.acme.feeds.ResumeException: The checkpoint is ahead of the feed'
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'

  - id: mentions-library
    category: dependency
    confidence: low
    priority: -8
    retry: may-help
    title: 'The error seems to be about a library: {{message}}'
    explanation: *by-wording
    match:
      - '^(?:[\w.$]+Exception|OSError|IOError): .*\b(?i:jars?|librar(?:y|ies)|modules?|packages?|dependenc(?:y|ies)|dlopen|architecture|implementation|constructor)\b'
    unless: *says-nothing
    wants: driver-log
    treatments: [trace-unknown-error, match-library-to-spark, add-missing-jar]
    samples:
      match:
        - 'com.acme.geo.SetupException: The geo library refused to start'
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'

  - id: mentions-setting
    category: launch-config
    confidence: low
    priority: -9
    retry: may-help
    title: 'The error seems to be about a setting: {{message}}'
    explanation: *by-wording
    match:
      - '^(?:[\w.$]+Exception|OSError|IOError): .*\b(?i:config(?:uration|ured)?s?|settings?|environment|spark-submit)\b'
      - '^(?:[\w.$]+Exception|OSError|IOError):(?:.*[^.\w])?spark\.[a-z]+\.\w+'
    unless: *says-nothing
    wants: driver-log
    treatments: [trace-unknown-error, correct-setting, run-trivial-job]
    samples:
      match:
        - 'com.acme.billing.LedgerException: The two region settings disagree'
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'
        - 'com.acme.billing.LedgerException: thrown in org.apache.spark.sql.Ledger'

  - id: mentions-writer
    category: write-conflict
    confidence: low
    priority: -10
    retry: may-help
    title: 'The error seems to be about a commit or a lock: {{message}}'
    explanation: *by-wording
    match:
      - '^(?:[\w.$]+Exception|OSError|IOError): .*\b(?i:commit(?:s|ted|ting)?|locks?|locked|rollback|rename|stale|concurrent(?:ly)?|being written)\b'
    unless: *says-nothing
    wants: driver-log
    treatments: [trace-unknown-error, check-table-history, separate-writers]
    samples:
      match:
        - 'java.io.IOException: Resource busy: the index is locked'
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'
        - 'org.apache.hudi.exception.HoodieUpsertException: Failed to upsert for commit time 20250302041109'

  - id: mentions-service
    category: external-system
    confidence: low
    priority: -11
    retry: may-help
    title: 'The error seems to be about another system: {{message}}'
    explanation: *by-wording
    match:
      - '^(?:[\w.$]+Exception|OSError|IOError): .*\b(?i:connections?|sockets?|https?|requests?|response|servers?|service|endpoints?|brokers?|replicas?|datanodes?|namenode|metastore|retries|unavailable|goaway)\b'
    unless: *says-nothing
    wants: driver-log
    treatments: [trace-unknown-error, read-service-log, test-the-route]
    samples:
      match:
        - 'java.io.IOException: The connection to db1 went quiet'
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'

  - id: mentions-data
    category: bad-data
    confidence: low
    priority: -12
    retry: may-help
    title: 'The error seems to be about the data: {{message}}'
    explanation: *by-wording
    match:
      - '^(?:[\w.$]+Exception|OSError|IOError): .*\b(?i:records?|row|values?|fields?|schemas?|headers?|delimiter|bytes?|characters?|decimal|timestamp|parquet|avro|orc|json|csv|xml|pars(?:e|ed|ing)|deserializ\w+)\b'
    unless: *says-nothing
    wants: driver-log
    treatments: [trace-unknown-error, find-offending-rows, compare-schema]
    samples:
      match:
        - 'com.acme.feeds.FeedException: The row has 12 cells and the header 11'
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'
        - 'org.apache.spark.SparkException: Task failed while writing rows.'
        - |
          com.acme.billing.LedgerException: the row does not balance
            at com.acme.billing.Ledger.post(Ledger.scala:31)

  - id: mentions-query
    category: query-analysis
    confidence: low
    priority: -13
    retry: may-help
    title: 'The error seems to be about the query: {{message}}'
    explanation: *by-wording
    match:
      - '^(?:[\w.$]+Exception|OSError|IOError): .*\b(?i:columns?|tables?|views?|expressions?|joins?|predicates?|data ?types?|namespaces?)\b'
    unless: *says-nothing
    wants: driver-log
    treatments: [trace-unknown-error, narrow-the-query, compare-schema]
    samples:
      match:
        - 'com.acme.lake.PushdownException: The predicate spans two tables'
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'

  - id: mentions-path
    category: path
    confidence: low
    priority: -14
    retry: may-help
    title: 'The error seems to be about a file or folder: {{message}}'
    explanation: *by-wording
    match:
      - '^(?:[\w.$]+Exception|OSError|IOError): .*\b(?i:paths?|files?|director(?:y|ies)|folders?|buckets?|glob)\b'
    unless: *says-nothing
    wants: driver-log
    treatments: [trace-unknown-error, check-path]
    samples:
      match:
        - 'java.io.IOException: Nothing matched the glob'
      miss:
        - 'com.acme.billing.LedgerException: the books do not balance'
