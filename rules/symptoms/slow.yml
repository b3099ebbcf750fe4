symptoms:
  - id: slow
    title: It is slow or stuck
    menu: 5
    categories: [spill, gc-pressure, low-parallelism, tiny-tasks, small-jobs, driver-bound, slow-udf, caching, config-risk]
    questions:
      - id: shape
        ask: What does the slowness look like? With an app ID or an event log I can see for myself.
        look: On the Jobs tab, open the Event Timeline to see gaps and short jobs. Then sort the Stages tab by duration and open the longest.
        where: spark-ui
        options:
          - id: stragglers
            label: A stage waits on its last few tasks
            cause: Stragglers
            says: [last task, last few tasks, last couple tasks, last couple of tasks, last two tasks, skew, straggler]
            symptom: stragglers
          - id: stage
            label: A whole stage is slow
            says: [spill, udf, gc, garbage collection, tiny tasks]
            categories: [spill, gc-pressure, tiny-tasks, slow-udf, caching]
            next: stage
          - id: one-task
            label: A long stage has only one task
            cause: A stage with a single task
            says: [only one task, single task, one long task]
            categories: [low-parallelism]
            next: one-task
          - id: gaps
            label: Long gaps with no job running
            cause: Time spent on the driver
            says: [gap, between jobs, planning, withColumn]
            categories: [driver-bound]
            next: gaps
          - id: small-jobs
            label: Hundreds of short jobs in a row
            cause: Many small jobs
            says: [small jobs, tiny jobs, short jobs]
            categories: [small-jobs]
            try: [merge-small-jobs, run-jobs-in-parallel]
          - id: hanging
            label: Tasks are running, but nothing moves
            cause: A hanging task
            says: [hanging task, task hangs, deadlock]
            try: [dump-task-threads, time-out-calls, speculate]
          - id: idle
            label: Most executors are idle
            says: [idle]
            symptom: underutilization
          - id: stream
            label: It is a stream that falls behind
            says: [stream]
            symptom: streaming-lag
          - id: not-started
            label: No task has started yet
            symptom: not-starting
        otherwise: { next: before }
      - id: stage
        ask: What stands out about that stage?
        look: The stage's DAG Visualization names its operators, and its Summary Metrics show spill and GC time.
        where: spark-ui
        several: true
        options:
          - id: spill
            label: It spills to disk
            cause: Spill
            says: [spill]
            categories: [spill]
            try: [size-shuffle-partitions, select-and-filter-early, raise-executor-memory, raise-local-memory, larger-workers]
          - { id: join, label: It is a join, says: [join], symptom: slow-join }
          - { id: aggregation, label: It groups or aggregates, says: [group by, groupby, aggregation], symptom: slow-aggregation }
          - { id: io, label: It reads or writes, symptom: slow-io }
          - id: udf
            label: It runs a UDF
            cause: A slow UDF
            says: [udf]
            categories: [slow-udf]
            try: [use-built-in-functions, vectorize-udf, repartition-for-cores, call-udf-less]
          - id: gc
            label: GC takes over a tenth of its time
            cause: Garbage collection
            says: [gc, garbage collection]
            categories: [gc-pressure]
            try: [fewer-objects, raise-executor-memory, raise-local-memory, larger-workers, use-g1]
          - id: tiny
            label: Thousands of tasks of a few milliseconds
            cause: Tiny tasks
            says: [tiny tasks]
            categories: [tiny-tasks]
            try: [coalesce-adaptively, fewer-partitions-in-code, fewer-shuffle-partitions]
          - id: repeated
            label: The same work runs again in later jobs
            cause: Work that is repeated
            says: [recomputed]
            categories: [caching]
            try: [cache-reused-data, write-intermediate-result]
      - id: one-task
        ask: Does that step do any of these?
        look: Open the query on the SQL tab. `Exchange SinglePartition` or `Coalesce 1` puts everything in one task, and a Scan says how many files it read.
        where: spark-ui
        several: true
        options:
          - { id: coalesce, label: coalesce(1) or repartition(1), cause: Gathering into one partition, says: [coalesce, single file], try: [drop-coalesce, drop-single-partition] }
          - { id: window, label: A window with no PARTITION BY, cause: A window over all the rows, says: [window], try: [partition-window] }
          - { id: gzip, label: Reads a gzip file, cause: A file that cannot be split, says: [gzip, gz], try: [split-unsplittable-input] }
          - { id: text, label: Reads with multiLine or inferSchema, cause: multiLine or schema inference, says: [multiLine, inferSchema], try: [give-schema, one-record-per-line] }
          - { id: jdbc, label: Reads from a database, cause: A JDBC read over one connection, says: [jdbc], try: [partition-jdbc-read] }
          - { id: udf, label: Runs a UDF on a small input, cause: Heavy work on a small input, says: [udf], try: [repartition-for-cores] }
        otherwise: { try: [repartition-for-cores] }
      - id: gaps
        ask: What does the code do between those jobs?
        look: The jobs on either side of a gap name their lines of code. Read what lies between them.
        several: true
        options:
          - { id: loop, label: Builds a DataFrame in a loop, rules: [heavy-planning], cause: A heavy plan, says: [withColumn, loop, planning], try: [one-select, cut-lineage] }
          - { id: local, label: 'Plain Python, pandas, R or API calls', cause: Code that is not Spark, says: [pandas, api calls], try: [move-work-off-driver] }
          - { id: shared, label: Shares the driver with other jobs, cause: An overloaded driver, says: [shared cluster], try: [relieve-driver, separate-drivers] }
          - { id: waiting, label: Waits for someone to run a cell, try: [accept-idle-session] }
        otherwise: { try: [dump-driver-threads, check-cluster-manager] }
      - id: before
        ask: Did it use to be faster?
        look: The scheduler's history, or the History Server, shows how long earlier runs took.
        options:
          - { id: 'yes', label: 'Yes', says: [used to, got slower, upgrade, regression], try: [find-what-changed, find-longest-stage] }
          - { id: 'no', label: 'No', try: [find-longest-stage] }
    try: [find-longest-stage, select-and-filter-early, add-executors]
    wants:
      ask: Give me the event log or the app ID, and I will measure where the time goes.
      where: event-logs

  - id: stragglers
    title: A few tasks hold up a stage
    categories: [skew, slow-host]
    questions:
      - id: why
        ask: What sets the slow tasks apart from the others?
        look: Open the stage and sort its tasks by Duration. Compare the top ones with the rest on Shuffle Read or Input Size, and on Host.
        where: spark-ui
        options:
          - id: data
            label: They read far more data
            cause: Skewed data
            says: [skew, more data, hot key, bigger, most of the rows]
            categories: [skew]
            next: operation
          - id: host
            label: They all run on one machine
            cause: A sick machine
            says: [same host, one host, same node, slow node, same machine]
            categories: [slow-host]
            try: [remove-slow-host, find-what-fills-disk, speculate]
          - id: alike
            label: Nothing. Same data size, different machines
            cause: Code that is slow on some rows
            try: [dump-task-threads, use-built-in-functions, fewer-objects, speculate]
        otherwise: { try: [filter-hot-key, speculate] }
      - id: operation
        ask: What does that stage do?
        look: Its DAG Visualization names the operators, such as SortMergeJoin, HashAggregate or Window.
        options:
          - id: join
            label: A join
            rules: [skewed-join, skewed-join-unsplittable]
            says: [join]
            try: [filter-hot-key, split-skewed-join, split-skewed-join-unforced, broadcast-hint, skew-hint, join-hot-keys-apart, salt-join]
          - id: aggregation
            label: A groupBy
            rules: [skewed-aggregation]
            says: [group by, groupby, aggregation]
            try: [filter-hot-key, avoid-collecting-groups, salt-aggregation]
          - { id: window, label: A window, rules: [skewed-window], says: [window], try: [filter-hot-key, narrow-window] }
          - { id: write, label: A write, rules: [skewed-write], says: [write], try: [rebalance-before-write, repartition-evenly] }
          - { id: read, label: It reads files, rules: [skewed-input], says: [big file, gzip], try: [split-unsplittable-input, smaller-input-splits] }
        otherwise: { try: [filter-hot-key] }
    try: [repartition-evenly, size-shuffle-partitions, raise-executor-memory, larger-workers]
    wants:
      ask: Give me the event log or the app ID, and I will compare the slow tasks with the rest.
      where: event-logs

  - id: slow-aggregation
    title: A groupBy or aggregate is slow
    questions:
      - id: tasks
        ask: Are all of its tasks slow, or only a few?
        look: In the stage's Summary Metrics, compare the Max duration with the Median. Close together means that all are slow.
        where: spark-ui
        options:
          - id: all
            label: All of them
            cause: Too much data in every task
            says: [spill]
            categories: [spill]
            try: [size-shuffle-partitions, select-and-filter-early]
            next: code
          - id: few
            label: Only a few
            cause: A hot key
            says: [skew, one task, last task]
            categories: [skew]
            try: [filter-hot-key, use-real-nulls, salt-aggregation]
            next: code
          - id: after
            label: It is the step after it that is slow
            cause: Too few partitions after the aggregate
            try: [repartition-after-aggregation]
        otherwise: { try: [size-shuffle-partitions], next: code }
      - id: code
        ask: Does the code do any of these?
        look: Search it for `collect_list`, `collect_set`, `groupByKey` and `groupBy`.
        several: true
        options:
          - { id: lists, label: collect_list or collect_set, cause: Whole groups held in one task, says: [collect_list, collect_set], try: [avoid-collecting-groups] }
          - { id: rdd, label: groupByKey on an RDD, cause: groupByKey, says: [groupByKey], try: [reduce-by-key] }
          - { id: repeated, label: Several groupings on the same key, cause: Repeated groupings, try: [merge-groupings] }
          - { id: distinct, label: Exact distinct counts or percentiles, cause: Exact distinct counts, says: [count distinct, percentile], try: [approximate-aggregates] }
          - { id: placeholders, label: 'Uses "" or "EMPTY" for missing values', cause: Placeholders for null, try: [use-real-nulls] }
    try: [select-and-filter-early, raise-executor-memory, raise-local-memory, larger-workers, repartition-after-aggregation]
    wants:
      ask: Give me the event log or the app ID, and I will see whether the time goes to the aggregate or to what feeds it.
      where: event-logs

  - id: slow-join
    title: A join is slow
    categories: [join-strategy]
    questions:
      - id: kind
        ask: Which of these is true of the join?
        look: Open the query on the SQL tab. It shows the size of each side, the kind of join, and the rows that go in and come out.
        where: spark-ui
        several: true
        options:
          - id: small
            label: One side is small, under a few hundred MB
            cause: A missed broadcast
            says: [small table, tiny table, dimension, lookup, broadcast]
            try: [broadcast-hint, raise-broadcast-threshold, raise-broadcast-threshold-static, analyze-tables]
          - id: skew
            label: A few tasks take far longer than the rest
            cause: A skewed key
            says: [skew, one task, last task, null keys]
            categories: [skew]
            try: [filter-hot-key, drop-null-keys, split-skewed-join, split-skewed-join-unforced, skew-hint, salt-join]
          - id: exploding
            label: Far more rows come out than go in
            cause: An exploding join
            says: [explodes, row count, duplicates]
            try: [deduplicate-join-keys, semi-join]
          - id: cartesian
            label: It matches on a range, LIKE, OR or nothing
            cause: A cartesian join
            says: [cartesian, cross join, nested loop, range join, fuzzy, spatial]
            try: [add-equality-to-join]
          - id: chain
            label: It is one of several joins in a row
            cause: The order of the joins
            says: [several joins, many joins, star schema]
            try: [selective-joins-first, analyze-tables]
          - id: large
            label: Both sides are large
            says: [two big tables, two large tables, both are huge, both are big, both are large, both huge, both big]
            try: [select-and-filter-early, size-shuffle-partitions, bucket-tables]
    try: [select-and-filter-early, drop-null-keys, size-shuffle-partitions, bucket-tables]
    wants:
      ask: Give me the event log or the app ID, or paste what `df.explain()` prints.
      where: event-logs

  - id: slow-io
    title: Reading or writing is slow
    categories: [high-io, small-files]
    questions:
      - id: direction
        ask: Is it the read or the write that is slow?
        look: A write runs everything before it, so it often gets the blame unfairly. Time the job with `df.write.format("noop").mode("overwrite").save()`. If that is quick, it really is the write.
        options:
          - { id: read, label: The read, rules: [read-bound, text-read-bound, read-mostly-discarded, small-files-read, threads-list-files], cause: A slow read, says: [read, scan, listing], next: source }
          - { id: write, label: The write, rules: [write-bound, uncompressed-text-write, small-files-by-folder, small-files-by-task, threads-commit-output], cause: A slow write, says: [write, insert, upsert, merge, save, export, landed], next: target }
        otherwise: { try: [time-without-write] }
      - id: source
        ask: What does it read?
        look: On the SQL tab, the Scan box gives the format, the number of files and their total size.
        where: spark-ui
        options:
          - id: small-files
            label: Thousands of small files
            cause: Small files
            says: [small files, tiny files, listing]
            categories: [small-files]
            try: [optimize-table, compact-files, pack-small-files]
          - id: text
            label: CSV, JSON or other text
            rules: [text-read-bound]
            cause: A row-based format
            says: [csv, json, xml, gzip]
            try: [give-schema, use-columnar-format, split-unsplittable-input]
          - id: table
            label: A large Parquet, ORC or lakehouse table
            cause: Reading more than the query needs
            says: [parquet, orc, delta, iceberg, hudi]
            try: [read-less, layout-for-skipping, disk-cache, use-photon, match-host-names]
          - id: database
            label: A database
            cause: A JDBC read over one connection
            says: [jdbc, postgres, mysql, oracle, sql server, database]
            try: [partition-jdbc-read, read-less]
        otherwise: { try: [read-less] }
      - id: target
        ask: What does it write?
        look: See the `format`, `jdbc` or `MERGE` in the line that writes.
        options:
          - id: files
            label: Files, or a table by append or overwrite
            cause: Too many output files
            says: [s3, parquet, partitionBy, small files]
            categories: [small-files]
            try: [write-fewer-files, optimized-writes, check-committer, write-less]
          - id: merge
            label: A merge, update or upsert
            cause: A merge that rewrites too much
            says: [merge, upsert]
            try: [narrow-merge, rewrite-less]
          - id: database
            label: Rows to a database
            cause: Small batches or few connections
            says: [jdbc, postgres, mysql, oracle, sql server, azure sql, database]
            try: [batch-database-writes]
        otherwise: { try: [time-without-write] }
    try: [check-bandwidth, speculate, add-executors]
    wants:
      ask: Give me the event log or the app ID, and I will work out the throughput of each core.
      where: event-logs
