performance:
  - id: shuffle-spill
    category: spill
    confidence: high
    measure: spill
    case: shuffle
    thresholds: &spill { minSpilledShare: 0.25, costShare: 0.4, slowestBytesPerSecond: 20971520, compressionRatio: 20 }
    worth: &spill-worth { ms: 1500, share: 0.07 }
    explains: &spill-effects [gc-pressure, high-io, underutilization, few-shuffle-partitions, few-partitions, merged-partitions, few-input-splits]
    title: Stage {{stage}} spills {{spilled}} to disk
    explanation: Each task read about {{taskData}} of shuffle data, more than its {{operator|sort or aggregation}} could hold in memory once unpacked.
    treatments: [partitions-against-spill, partitions-against-spill-static, heap-against-spill, more-local-heap, larger-workers, select-and-filter-early]

  - id: fixed-partitions-spill
    category: spill
    confidence: high
    measure: spill
    case: fixed-count
    thresholds: *spill
    worth: *spill-worth
    explains: *spill-effects
    title: Stage {{stage}} spills {{spilled}} to disk
    explanation: The code gives it {{tasks}} of about {{taskData}}, more than a {{operator|sort or aggregation}} can hold in memory once unpacked.
    treatments: [more-partitions-in-code, heap-against-spill, more-local-heap, larger-workers, select-and-filter-early]

  - id: input-spill
    category: spill
    confidence: high
    measure: spill
    case: input
    thresholds: *spill
    worth: *spill-worth
    explains: *spill-effects
    title: Stage {{stage}} spills {{spilled}} to disk[[ while it reads {{table}}]]
    explanation: Each task took in about {{taskData}}, more than its {{operator|sort or aggregation}} could hold in memory. The stage reads no shuffle, so more shuffle partitions will not help.
    treatments: [smaller-input-splits, heap-against-spill, more-local-heap, larger-workers, select-and-filter-early]

  - id: highly-compressed-input
    category: spill
    confidence: high
    measure: spill
    case: compressed-input
    thresholds: *spill
    worth: *spill-worth
    explains: *spill-effects
    title: Highly compressed input makes stage {{stage}} spill {{spilled}}
    explanation: The rows[[ of {{table}}]] grow to {{expansion|many}} times the size of their files, so a split of {{taskData}} does not fit in memory.
    treatments: [smaller-input-splits, smaller-preshuffle-partitions, heap-against-spill, more-local-heap, larger-workers]

  - id: starved-execution-memory
    category: spill
    confidence: high
    measure: spill
    case: memory-fraction
    thresholds: *spill
    worth: *spill-worth
    explains: *spill-effects
    title: Stage {{stage}} spills {{spilled}} to disk
    explanation: spark.memory.fraction is {{memoryFraction|low}}, which leaves its {{operator|sort or aggregation}} only a small part of the heap.
    treatments: [restore-memory-fraction, partitions-against-spill, partitions-against-spill-static, heap-against-spill, more-local-heap]

  - id: gc-pressure
    category: gc-pressure
    confidence: high
    measure: garbageCollection
    thresholds: { minShare: 0.1 }
    worth: { ms: 2000 }
    explains: [spill, high-io, straggler, slow-executor, unused-executor-memory]
    title: Garbage collection takes {{gcShare}} of the task time in stage {{stage}}
    explanation: Over 10% means that the {{heap}} heap is nearly full of live objects, or that the code makes a great many short-lived ones.
    treatments: [heap-against-gc, local-heap-against-gc, larger-workers, smaller-executors, fewer-objects, use-g1]

treatments:
  - id: partitions-against-spill
    kind: fix
    title: Cut the shuffle into partitions that fit in memory
    detail: Adaptive execution merges small partitions up to its advisory size, so that has to be small enough too.
    settings:
      spark.sql.shuffle.partitions: { formula: partitionsThatFit }
      spark.sql.adaptive.advisoryPartitionSizeInBytes: { formula: advisorySizeThatFits }
      spark.sql.adaptive.coalescePartitions.initialPartitionNum: { formula: followShufflePartitions }
    risk: More tasks, and more output files if a write follows.
    verify: The stage shows no spill.
    only: { since: "3.0" }

  - id: partitions-against-spill-static
    kind: fix
    title: Cut the shuffle into partitions that fit in memory
    settings:
      spark.sql.shuffle.partitions: { formula: partitionsThatFit }
    risk: More tasks, and more output files if a write follows.
    verify: The stage shows no spill.
    only: { before: "3.0" }

  - id: more-partitions-in-code
    kind: fix
    title: Ask for more partitions in the code
    detail: A count given to repartition or to an RDD operation wins over spark.sql.shuffle.partitions.
    code:
      python: spread = df.repartition({{partitions|400}}, "{{key|key}}")
    risk: More tasks, and more output files if a write follows.
    verify: The stage shows no spill.

  - id: restore-memory-fraction
    kind: fix
    title: Give Spark back its usual share of the heap
    detail: Sorts, joins and aggregations can use only this share, however large the heap is.
    settings:
      spark.memory.fraction: { formula: usualMemoryFraction }
    risk: Less is left for the job's own objects.
    verify: The stage spills less, or not at all.
    only: { values: [memoryFraction] }

  - id: heap-against-spill
    kind: tuning
    title: Give each executor enough heap to hold its tasks' data
    detail: Set it when the job is submitted.
    settings:
      spark.executor.memory: { formula: heapThatFits }
    risk: Fewer executors fit on a node.
    verify: The stage shows no spill.
    only: { exceptPlatforms: [local, databricks, glue] }

  - id: more-local-heap
    kind: tuning
    title: Give the JVM more heap
    detail: In local mode tasks run inside the driver, so spark.executor.memory does nothing. Set this before the JVM starts.
    settings:
      spark.driver.memory: { formula: heapThatFits }
    risk: The machine needs that much free memory.
    verify: The stage no longer spills, and GC time is under a tenth of task time.
    only: { platforms: [local] }

  - id: heap-against-gc
    kind: tuning
    title: Give each executor more heap
    detail: A nearly full heap is collected again and again for little gain. On a small heap the parallel collector also leaves more CPU to the tasks than G1 does. Set this when the job is submitted.
    settings:
      spark.executor.memory: { formula: doubleHeap }
      spark.executor.extraJavaOptions: { formula: withParallelCollector }
    risk: Fewer executors fit on a node. Past about 32g, prefer more executors to larger ones.
    verify: On the Executors tab, GC time is under a tenth of task time.
    only: { exceptPlatforms: [local, databricks, glue], values: [modestHeap] }

  - id: local-heap-against-gc
    kind: tuning
    title: Give the JVM more heap
    detail: In local mode tasks run inside the driver, so spark.executor.memory does nothing. On a small heap the parallel collector also leaves more CPU to the tasks than G1 does. Set this before the JVM starts.
    settings:
      spark.driver.memory: { formula: heapThatFits }
      spark.driver.extraJavaOptions: { formula: withParallelCollector }
    risk: The machine needs that much free memory.
    verify: On the Executors tab, GC time is under a tenth of task time.
    only: { platforms: [local] }

  - id: fewer-objects
    kind: fix
    title: Create and keep fewer objects
    detail: Column expressions work on Spark's binary rows. RDD code and typed Dataset lambdas build an object for every row, and a deserialized cache keeps them all alive.
    code:
      python: totals = df.groupBy("key").agg(F.sum("value"))
      scala: rdd.persist(StorageLevel.MEMORY_AND_DISK_SER)
    risk: A serialized cache costs CPU on every read.
    verify: On the Executors tab, GC time is under a tenth of task time.

  - id: use-g1
    kind: tuning
    title: Switch the executors to the G1 collector
    detail: It is already the default from Java 9 on. Keep any other options that this setting has.
    settings:
      spark.executor.extraJavaOptions: { formula: withG1 }
    risk: G1 trades a little throughput for shorter pauses, and needs more memory outside the heap.
    verify: On the Executors tab, GC time falls.
    only: { exceptPlatforms: [local, glue] }

  - id: smaller-executors
    kind: fix
    title: Run more, smaller executors
    detail: A heap above 32g loses compressed pointers and pauses longer. Halve the memory and cores of each, and double their number.
    risk: Every executor keeps its own copy of each broadcast.
    verify: On the Executors tab, GC time is under a tenth of task time.
    only: { values: [hugeHeap] }

  - id: select-and-filter-early
    kind: fix
    title: Filter rows and drop columns before the shuffle
    detail: Spark does this by itself for plain expressions, but not across a UDF, a cache or an RDD step.
    code:
      python: slim = df.where(F.col("value") > 0).select("key", "value")
    risk: Moving a filter across an outer join changes the result.
    verify: The stage's Shuffle Write is smaller.

  - id: avoid-collecting-groups
    kind: fix
    title: Aggregate without collect_list or collect_set
    detail: They send every value of a group to one task, which holds them all. Counts, sums and sketches shrink before the shuffle.
    code:
      python: summary = df.groupBy("{{key|key}}").agg(F.count("*"), F.approx_count_distinct("id"))
    risk: approx_count_distinct is off by a few percent.
    verify: The stage's Shuffle Read is far smaller.

  - id: reduce-by-key
    kind: fix
    title: Use reduceByKey in place of groupByKey
    detail: It combines the values of a key before the shuffle, so far less is moved and held.
    code:
      python: |
        totals = df.rdd.map(lambda row: (row.key, row.value)).reduceByKey(lambda a, b: a + b)
      scala: val totals = pairs.reduceByKey(_ + _)
    risk: The function must give the same result in any order.
    verify: The stage's Shuffle Write is far smaller.

  - id: merge-groupings
    kind: fix
    title: Compute all the aggregates of a key in one groupBy
    detail: Each separate grouping reads and shuffles the data again, and joining their results adds more.
    code:
      python: summary = df.groupBy("key").agg(F.sum("value"), F.max("ts"), F.count("*"))
    risk: Groupings with different filters need when() inside the aggregate.
    verify: The plan has fewer Exchange nodes.

  - id: repartition-after-aggregation
    kind: fix
    title: Repartition after the aggregation
    detail: Its output can be far smaller or more uneven than its input, and the next step inherits those partitions.
    code:
      python: result = df.groupBy("key").count().repartition({{partitions|16}})
    risk: It adds a shuffle.
    verify: The tasks of the next stage are of similar length.
