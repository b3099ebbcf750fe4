performance:
  - id: window-without-partition
    category: low-parallelism
    confidence: high
    measure: fewTasks
    case: window
    thresholds: &few { maxTasksPerCore: 0.5, clusterCores: 8, clusterIdleShare: 0.35, minTaskMs: 2500, warmUpMs: 2000 }
    worth: &one-task-worth { ms: 2500, share: 0.06 }
    explains: &one-task-effects [spill, gc-pressure, slow-udf, high-io, underutilization]
    title: A window with no PARTITION BY runs in {{working}}
    explanation: Stage {{stage}} took {{stageTime}} on one of {{totalCores}} cores, because Spark moves every row to a single task for such a window.
    treatments: [partition-window, repartition-for-cores]

  - id: coalesced-stage
    category: low-parallelism
    confidence: high
    measure: fewTasks
    case: coalesce
    thresholds: *few
    worth: *one-task-worth
    explains: *one-task-effects
    title: coalesce squeezes stage {{stage}} into {{working}}
    explanation: It took {{stageTime}}, with {{totalCores}} cores at hand. coalesce narrows everything back to the last shuffle[[, the scan of {{table}} included]].
    treatments: [drop-coalesce]

  - id: single-partition
    category: low-parallelism
    confidence: high
    measure: fewTasks
    case: one-partition
    thresholds: *few
    worth: *one-task-worth
    explains: *one-task-effects
    title: Stage {{stage}} gathers all its rows into {{working}}
    explanation: It took {{stageTime}} on one of {{totalCores}} cores. repartition(1), or an aggregate with no grouping, comes just before it.
    treatments: [drop-single-partition, repartition-for-cores]

  - id: gzip-input
    category: low-parallelism
    confidence: high
    measure: fewTasks
    case: gzip
    thresholds: *few
    worth: *one-task-worth
    explains: *one-task-effects
    title: A compressed file that cannot be split holds stage {{stage}} to {{working}}
    explanation: Reading {{table|it}} and all the work up to the next shuffle took {{stageTime}}, with {{totalCores}} cores at hand.
    treatments: [split-unsplittable-input, use-columnar-format]

  - id: multi-line-input
    category: low-parallelism
    confidence: medium
    measure: fewTasks
    case: multi-line
    thresholds: *few
    worth: *one-task-worth
    explains: *one-task-effects
    title: A file read whole holds stage {{stage}} to {{working}}
    explanation: Spark did not split {{table|the file}}, which is what the multiLine and wholetext options do. The stage took {{stageTime}}, with {{totalCores}} cores at hand.
    treatments: [one-record-per-line, split-unsplittable-input]

  - id: unsplittable-input
    category: low-parallelism
    confidence: high
    measure: fewTasks
    case: unsplittable
    thresholds: *few
    worth: *one-task-worth
    explains: *one-task-effects
    title: Files that cannot be split hold stage {{stage}} to {{working}}
    explanation: Spark read each file[[ of {{table}}]] whole, so they are gzipped or read with multiLine. The stage took {{stageTime}}, with {{totalCores}} cores at hand.
    treatments: [split-unsplittable-input, one-record-per-line]

  - id: schema-inference
    category: low-parallelism
    confidence: medium
    measure: fewTasks
    case: schema-inference
    thresholds: *few
    worth: *one-task-worth
    explains: *one-task-effects
    title: Inferring a schema takes {{stageTime}} in {{working}}
    explanation: In stage {{stage}} Spark went through the input before any query ran, with {{totalCores}} cores at hand.
    treatments: [give-schema, split-unsplittable-input]

  - id: single-jdbc-read
    category: low-parallelism
    confidence: high
    measure: fewTasks
    case: jdbc
    thresholds: *few
    worth: *one-task-worth
    explains: *one-task-effects
    title: The JDBC read[[ of {{table}}]] runs in {{working}}
    explanation: Stage {{stage}} took {{stageTime}}, with {{totalCores}} cores at hand. Spark opens one connection for each partition of the read.
    treatments: [partition-jdbc-read, repartition-for-cores]

  - id: merged-partitions
    category: low-parallelism
    confidence: high
    measure: fewTasks
    case: merged
    thresholds: *few
    worth: { ms: 5000, share: 0.12 }
    explains: [underutilization, high-io]
    title: Adaptive execution merged stage {{stage}} into {{working}}
    explanation: Its input is small, but the work on it took {{stageTime}}, with {{totalCores}} cores at hand.
    treatments: [coalesce-less, repartition-for-cores]

  - id: few-shuffle-partitions
    category: low-parallelism
    confidence: high
    measure: fewTasks
    case: shuffle-setting
    thresholds: *few
    worth: { ms: 5000, share: 0.12 }
    explains: [underutilization, high-io]
    title: Stage {{stage}} has only {{working}} for {{totalCores}} cores
    explanation: It took {{stageTime}}. Its task count comes from spark.sql.shuffle.partitions.
    treatments: [partitions-for-cores, repartition-for-cores]

  - id: few-input-splits
    category: low-parallelism
    confidence: medium
    measure: fewTasks
    case: splits
    thresholds: *few
    worth: { ms: 5000, share: 0.12 }
    explains: [underutilization, high-io]
    title: The scan[[ of {{table}}]] has only {{working}} for {{totalCores}} cores
    explanation: Stage {{stage}} took {{stageTime}}, and its input was cut into too few splits to share the work.
    treatments: [smaller-input-splits, repartition-for-cores]

  - id: few-partitions
    category: low-parallelism
    confidence: medium
    measure: fewTasks
    case: other
    thresholds: *few
    worth: { ms: 5000, share: 0.12 }
    explains: [underutilization, high-io]
    title: Stage {{stage}} does its work in only {{working}}, on {{totalCores}} cores
    explanation: It took {{stageTime}}. A partition count in the code, a limit() or a source that does not split keeps it that narrow.
    treatments: [repartition-for-cores]

  - id: too-many-shuffle-partitions
    category: tiny-tasks
    confidence: high
    measure: tinyTasks
    case: shuffle-setting
    thresholds: &tiny
      minTasksPerCore: 20
      minTasksInRun: 900
      maxTaskBytes: 2097152
      maxTaskRows: 100000
      setUpMs: 100
      pythonSetUpMs: 200
      minOverheadShare: 0.45
    explains: &tiny-effects [gc-pressure, high-io, underutilization, slow-udf, adaptive-execution-off]
    title: Stage {{stage}} is cut into {{tasks}} with almost nothing to do
    explanation: &tiny-words The median task took {{medianTime}}, and about {{overhead}} of the task time is the fixed cost of a task.[[ {{empty}} of them had no rows at all.]]
    treatments: [fewer-shuffle-partitions, coalesce-adaptively]

  - id: too-many-input-splits
    category: tiny-tasks
    confidence: high
    measure: tinyTasks
    case: splits
    thresholds: *tiny
    explains: *tiny-effects
    title: The scan[[ of {{table}}]] is cut into {{tasks}} with almost nothing to do
    explanation: *tiny-words
    treatments: [larger-input-splits, fewer-partitions-in-code]

  - id: too-many-partitions
    category: tiny-tasks
    confidence: high
    measure: tinyTasks
    case: code
    thresholds: *tiny
    explains: *tiny-effects
    title: Stage {{stage}} is cut into {{tasks}} with almost nothing to do
    explanation: *tiny-words
    treatments: [fewer-partitions-in-code]

  - id: adaptive-execution-off
    category: config-risk
    severity: info
    confidence: high
    measure: adaptiveExecution
    case: "off"
    thresholds: &adaptive { minJobMs: 300000 }
    title: Adaptive execution is off
    explanation: Every shuffle keeps its planned partition count and every join its planned strategy, whatever the data turns out to be.
    treatments: [enable-adaptive-execution]

  - id: adaptive-execution-helped
    category: harmless
    severity: info
    confidence: high
    measure: adaptiveExecution
    case: helped
    thresholds: *adaptive
    title: Adaptive execution improved the plan as it ran
    explanation: It {{changes|changed the plan}}. There is nothing to do.

treatments:
  - id: partition-window
    kind: fix
    title: Give the window a PARTITION BY
    detail: Without one, Spark moves every row to a single task. If you only need unique ids, monotonically_increasing_id() needs no window.
    code:
      python: |
        per_key = Window.partitionBy("key").orderBy("ts")
        ranked = df.withColumn("rank", F.row_number().over(per_key))
      sql: SELECT *, row_number() OVER (PARTITION BY key ORDER BY ts) AS rank FROM events
    risk: Ranks and running totals then start again for each key.
    verify: The plan no longer shows Exchange SinglePartition under the Window.

  - id: split-unsplittable-input
    kind: fix
    title: Repartition straight after the read, and store the data in a form that splits
    detail: One task must read a gzip file from start to end, but the work after it can be shared. Parquet, bzip2 or many smaller files share the read too.
    code:
      python: |
        rows = spark.read.option("header", True).csv(csv_path).repartition({{partitions|200}})
        rows.write.parquet(output_path)
    risk: The first read is still one task for each file, and the repartition adds a shuffle.
    verify: The heavy stage has at least as many tasks as there are cores.

  - id: one-record-per-line
    kind: fix
    title: Read without multiLine, or from many files
    detail: With multiLine, one task parses each whole file. Have the producer write one record per line, or convert the file to Parquet once.
    code:
      python: spark.read.json(json_path).write.parquet(output_path)
    risk: Records that do span lines come out corrupt without multiLine, so change the file first.
    verify: The scan has several tasks for each large file.

  - id: give-schema
    kind: fix
    title: Give the reader a schema
    detail: To infer one, Spark reads the data an extra time before the query starts.
    code:
      python: rows = spark.read.schema("id long, key string, value double, ts timestamp").json(json_path)
    risk: A column that the schema lacks is ignored, and a value of another type becomes null.
    verify: No job runs at the line that reads the files.

  - id: drop-coalesce
    kind: fix
    title: Remove coalesce, or use repartition in its place
    detail: coalesce does not shuffle, so it shrinks all the work before it in the stage too. With repartition that work keeps its tasks, and only the write is narrow.
    code:
      python: df.repartition(1).write.parquet(output_path)
      scala: df.repartition(1).write.parquet(outputPath)
    risk: It adds a shuffle. If you do not need a single file, leave both out.
    verify: The stage that does the work has at least as many tasks as there are cores.

  - id: drop-single-partition
    kind: fix
    title: Do not gather the rows into one partition
    detail: Remove repartition(1), or a large limit(), before the heavy step. To control the size of files, cap their rows.
    code:
      python: df.write.option("maxRecordsPerFile", 5000000).parquet(output_path)
    risk: The output is several files.
    verify: The plan no longer shows Exchange SinglePartition.

  - id: partition-jdbc-read
    kind: fix
    title: Read the table over several connections
    detail: Name an indexed numeric or date column and its range. The bounds only cut the range into slices, and filter nothing out.
    code:
      python: |
        reader = spark.read.format("jdbc").options(
            partitionColumn="id", lowerBound=1, upperBound=10000000, numPartitions={{connections|8}}, fetchsize=10000
        )
    risk: The database serves that many queries at once.
    verify: The scan has that many tasks, of similar length.

  - id: partitions-for-cores
    kind: fix
    title: Give the shuffle enough partitions for every core
    settings:
      spark.sql.shuffle.partitions: { formula: partitionsForCores }
    risk: More tasks, and more output files if a write follows.
    verify: The stage has two to four tasks for each core.

  - id: coalesce-less
    kind: fix
    title: Stop adaptive execution from merging these partitions
    detail: It merges by bytes, and cannot see that each row is costly to process.
    settings:
      spark.sql.adaptive.coalescePartitions.enabled: false
      spark.sql.shuffle.partitions: { formula: exactPartitionsForCores }
    risk: Every shuffle of the job then has this many partitions, whatever its size.
    verify: The stage has at least as many tasks as there are cores.

  - id: smaller-input-splits
    kind: fix
    title: Read the input in smaller splits
    detail: A Parquet or ORC file splits only between its row groups, so a file with a single one has to be rewritten.
    settings:
      spark.sql.files.maxPartitionBytes: { formula: splitSize }
    risk: Every file scan of the job gets more tasks.
    verify: The scan has more tasks, and each of them reads rows.

  - id: smaller-preshuffle-partitions
    kind: fix
    title: Tell auto-optimized shuffle that the input is highly compressed
    detail: If it still spills, try 8m. After that, set spark.sql.shuffle.partitions by hand.
    settings:
      spark.databricks.adaptive.autoOptimizeShuffle.preshufflePartitionSizeInBytes: 16m
    risk: Every shuffle gets more partitions. It applies only while spark.sql.shuffle.partitions is auto.
    verify: The stage after the scan no longer spills.
    only: { platforms: [databricks] }

  - id: repartition-for-cores
    kind: fix
    title: Repartition before the heavy step, so that every core has work
    detail: If the code already sets a partition count there, raise that one.
    code:
      python: spread = df.repartition({{partitions|200}})
      scala: val spread = df.repartition({{partitions|200}})
    risk: It adds a shuffle, which pays only when the work on each row costs more than moving it.
    verify: The heavy stage has two to four tasks for each core.

  - id: fewer-shuffle-partitions
    kind: fix
    title: Use fewer shuffle partitions
    settings:
      spark.sql.shuffle.partitions: { formula: fewerPartitions }
      spark.sql.adaptive.coalescePartitions.initialPartitionNum: { formula: followShufflePartitions }
    risk: The number applies to every shuffle, so raise it again when the data grows.
    verify: The stage has far fewer tasks, and each runs for at least a few hundred milliseconds.

  - id: coalesce-adaptively
    kind: fix
    title: Let adaptive execution merge small partitions
    settings:
      spark.sql.adaptive.enabled: true
      spark.sql.adaptive.coalescePartitions.enabled: true
    risk: It does not touch a count that the code gives to repartition, nor a stateful streaming query.
    verify: The final plan shows a coalesced shuffle read.
    only: { since: "3.0" }

  - id: fewer-partitions-in-code
    kind: fix
    title: Ask for fewer partitions in the code
    detail: Lower the count given to repartition, parallelize or range. After a selective filter, coalesce merges the near-empty partitions without a shuffle.
    code:
      python: fewer = df.coalesce({{partitions|16}})
      scala: val fewer = df.coalesce({{partitions|16}})
    risk: coalesce also narrows the work before it in the same stage, so keep at least one partition for each core.
    verify: The stage has far fewer tasks, and each runs for at least a few hundred milliseconds.

  - id: larger-input-splits
    kind: fix
    title: Read the input in larger splits
    settings:
      spark.sql.files.maxPartitionBytes: { formula: largerSplitSize }
    risk: Each task holds more data at once.
    verify: The scan has far fewer tasks.

  - id: enable-adaptive-execution
    kind: fix
    title: Turn on adaptive execution
    detail: It merges small partitions, splits skewed ones in joins, and switches to a broadcast when one side turns out small.
    settings:
      spark.sql.adaptive.enabled: true
    risk: Plans and the number of output files can change.
    verify: The query's plan starts with AdaptiveSparkPlan.
    only: { since: "3.0" }
