performance:
  - id: skewed-join
    category: skew
    confidence: high
    measure: skew
    case: join
    thresholds: &skew { timeRatio: 1.5, dataRatio: 1.6, hotKeyRatio: 2.5, hotKeyShare: 0.56 }
    worth: &skew-worth { ms: 2000, share: 0.06 }
    explains: &skew-effects [spill, gc-pressure, low-parallelism, slow-udf, high-io, underutilization, tiny-tasks, missed-broadcast, overruled-broadcast, exploding-join, slow-host]
    title: The join[[ on {{keys}}]] is skewed in stage {{stage}}
    explanation: >-
      One task read {{most}} and ran for {{longest}}, while the others typically read {{usual}} in {{usualTime}}.
      [[Spark did not split that partition, because {{whyNotSplit}}.]]
    treatments: [split-skewed-join, split-skewed-join-unforced, filter-hot-key, skew-hint, join-hot-keys-apart, salt-join]

  - id: skewed-join-after-split
    category: skew
    confidence: high
    measure: skew
    case: split-join
    thresholds: *skew
    worth: *skew-worth
    explains: *skew-effects
    title: The join[[ on {{keys}}]] is still skewed in stage {{stage}}
    explanation: >-
      One task read {{most}} and ran for {{longest}}, while the others typically read {{usual}} in {{usualTime}}.
      Adaptive execution split the partition, but cannot cut it finer than what each task of the stage before wrote.
    treatments: [repartition-evenly, filter-hot-key, join-hot-keys-apart, salt-join]

  - id: skewed-join-unsplittable
    category: skew
    confidence: high
    measure: skew
    case: unsplittable-join
    thresholds: *skew
    worth: *skew-worth
    explains: *skew-effects
    title: The join[[ on {{keys}}]] is skewed in stage {{stage}}
    explanation: >-
      One task read {{most}} and ran for {{longest}}, while the others typically read {{usual}} in {{usualTime}}.
      Adaptive execution splits only a DataFrame join that reads two shuffles of its own, on a side that the join type allows. This is not one.
    treatments: [filter-hot-key, join-hot-keys-apart, salt-join]

  - id: skewed-window
    category: skew
    confidence: high
    measure: skew
    case: window
    thresholds: *skew
    worth: *skew-worth
    explains: *skew-effects
    title: The window[[ over {{keys}}]] is skewed in stage {{stage}}
    explanation: >-
      One task read {{most}} and ran for {{longest}}, while the others typically read {{usual}} in {{usualTime}}.
      One value of the PARTITION BY holds those rows, so more partitions will not help.
    treatments: [narrow-window, filter-hot-key, drop-null-keys]

  - id: skewed-aggregation
    category: skew
    confidence: high
    measure: skew
    case: aggregation
    thresholds: *skew
    worth: *skew-worth
    explains: *skew-effects
    title: The grouping[[ by {{keys}}]] is skewed in stage {{stage}}
    explanation: >-
      One task read {{most}} and ran for {{longest}}, while the others typically read {{usual}} in {{usualTime}}.
      One group holds that data, so more partitions will not help.
    treatments: [filter-hot-key, avoid-collecting-groups, salt-aggregation]

  - id: skewed-write
    category: skew
    confidence: high
    measure: skew
    case: write
    thresholds: *skew
    worth: *skew-worth
    explains: *skew-effects
    title: The write is skewed[[ by {{keys}}]] in stage {{stage}}
    explanation: One task got {{most}} to write and ran for {{longest}}, while the others typically got {{usual}} and took {{usualTime}}.
    treatments: [rebalance-before-write, filter-hot-key, repartition-evenly]

  - id: skewed-shuffle
    category: skew
    confidence: high
    measure: skew
    case: shuffle
    thresholds: *skew
    worth: *skew-worth
    explains: *skew-effects
    title: The shuffle[[ by {{keys}}]] is skewed in stage {{stage}}
    explanation: One task read {{most}} and ran for {{longest}}, while the others typically read {{usual}} in {{usualTime}}.
    treatments: [repartition-evenly, filter-hot-key, drop-null-keys]

  - id: skewed-input
    category: skew
    confidence: medium
    measure: skew
    case: input
    thresholds: *skew
    worth: { ms: 3000, share: 0.12 }
    explains: [spill, gc-pressure, low-parallelism, high-io, underutilization, slow-host]
    title: The input[[ from {{table}}]] is uneven in stage {{stage}}
    explanation: >-
      One task read {{most}} and ran for {{longest}}, while the others typically read {{usual}} in {{usualTime}}.
      A file that cannot be split, or a lopsided partition of the source, does this.
    treatments: [repartition-evenly, compact-files]

  - id: slow-host
    category: slow-host
    confidence: medium
    measure: slowHost
    case: host
    thresholds: &slow-host { timeRatio: 2, maxDataRatio: 1.3, minTasks: 3 }
    worth: { ms: 5000 }
    explains: [straggler, high-io, underutilization]
    title: Tasks run slowly on {{host}}
    explanation: In stage {{stage}} they took {{hostTime}} there and {{usualTime}} elsewhere, with no more data to read.
    treatments: [remove-slow-host, speculate]

  - id: slow-executor
    category: slow-host
    confidence: medium
    measure: slowHost
    case: executor
    thresholds: *slow-host
    worth: { ms: 5000 }
    explains: [straggler, high-io, underutilization]
    title: Tasks run slowly on executor {{executor}}
    explanation: In stage {{stage}} they took {{hostTime}} there and {{usualTime}} on the others, with no more data to read. Look for a CPU limit or a full heap in that process, and for swapping or a busy neighbour on {{host}}.
    treatments: [speculate, dump-task-threads]

  - id: straggler
    category: slow-host
    confidence: low
    measure: straggler
    case: finished
    thresholds: &straggler { timeRatio: 4, maxDataRatio: 2, minTasks: 4 }
    worth: { ms: 20000 }
    explains: [underutilization]
    title: Stage {{stage}} waited for one slow task
    explanation: >-
      It took {{longest}} on {{host}}, against {{usualTime}} for the others, with no more data than they had.
      If the same task is slow in every run, look for rows that are costly to process. If not, suspect the machine or the storage.
    treatments: [speculate, dump-task-threads]

  - id: hanging-task
    category: slow-host
    confidence: low
    measure: straggler
    case: running
    thresholds: *straggler
    worth: { ms: 30000 }
    explains: [underutilization]
    title: A task of stage {{stage}} has been running for {{longest}}
    explanation: >-
      The finished ones took about {{usualTime}}. The log does not show what it has read so far,
      so it may hold a hot key, or be stuck on {{host}}.
    treatments: [dump-task-threads, filter-hot-key, time-out-calls]

  - id: skewed-output
    category: skew
    confidence: medium
    measure: straggler
    case: output
    thresholds: *straggler
    worth: { ms: 5000 }
    explains: [underutilization]
    title: One task of stage {{stage}} puts out far more rows than the rest
    explanation: It read no more than the others, but took {{longest}} against their {{usualTime}}. A join or an explode multiplies a few of its rows.
    treatments: [filter-hot-key, deduplicate-join-keys, repartition-evenly]

treatments:
  - id: split-skewed-join
    kind: fix
    title: Let Spark split the oversized partition of the join
    detail: Adaptive execution splits a partition only when it passes both a size threshold and a multiple of the median. These settings make this one qualify.
    settings:
      spark.sql.adaptive.enabled: true
      spark.sql.adaptive.skewJoin.enabled: true
      spark.sql.adaptive.forceOptimizeSkewedJoin: true
      spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes: &threshold { formula: skewThreshold }
      spark.sql.adaptive.skewJoin.skewedPartitionFactor: &factor { formula: skewFactor }
      spark.sql.adaptive.advisoryPartitionSizeInBytes: &pieces { formula: skewPieceSize }
    risk: The matching rows of the other side are read once for each piece, and Spark may add a shuffle after the join.
    verify: The final plan shows skew=true on the join, and the longest task is close to the median.
    only: { since: "3.3" }

  - id: split-skewed-join-unforced
    kind: fix
    title: Let Spark split the oversized partition of the join
    detail: Adaptive execution splits a partition only when it passes both a size threshold and a multiple of the median. Before Spark 3.3 it also holds back when the split would need another shuffle.
    settings:
      spark.sql.adaptive.enabled: true
      spark.sql.adaptive.skewJoin.enabled: true
      spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes: *threshold
      spark.sql.adaptive.skewJoin.skewedPartitionFactor: *factor
      spark.sql.adaptive.advisoryPartitionSizeInBytes: *pieces
    risk: The matching rows of the other side are read once for each piece.
    verify: The final plan shows skew=true on the join, and the longest task is close to the median.
    only: { since: "3.0", before: "3.3" }

  - id: drop-null-keys
    kind: fix
    title: Keep empty keys out of the shuffle
    detail: Placeholders such as "" or "EMPTY" all land in one task. Turn them into real nulls, which never match in a join, and set those rows aside.
    code:
      python: |
        cleaned = df.replace(["", "EMPTY"], None, subset=["{{key|key}}"])
        keyed = cleaned.where(F.col("{{key|key}}").isNotNull())
        keyless = cleaned.where(F.col("{{key|key}}").isNull())
    risk: An outer join or a count needs the rows that were set aside, so union them back.
    verify: The stage's largest task reads about as many rows as its median task.

  - id: skew-hint
    kind: fix
    title: Name the skewed column in a SKEW hint
    code:
      python: joined = large.hint("skew", "{{key|key}}").join(small, "{{key|key}}")
    risk: Only Databricks knows this hint, and it runs an extra query to find the hot values.
    verify: The join's longest task is close to its median.
    only: { platforms: [databricks] }

  - id: join-hot-keys-apart
    kind: fix
    title: Join the hot keys apart from the rest
    detail: The few rows that match the hot keys are small enough to broadcast, so those rows are never shuffled.
    code:
      python: |
        top = large.groupBy("{{key|key}}").count().orderBy(F.desc("count")).take(3)
        is_hot = F.coalesce(F.col("{{key|key}}").isin([row[0] for row in top]), F.lit(False))
        hot = large.where(is_hot).join(F.broadcast(small.where(is_hot)), "{{key|key}}")
        joined = hot.union(large.where(~is_hot).join(small, "{{key|key}}"))
    risk: The input is read more than once.
    verify: The join's longest task is close to its median, and the row count is unchanged.

  - id: salt-join
    kind: fix
    title: As a last resort, salt the join key
    detail: A random salt spreads each key of the large side over several tasks. The other side is copied once for each salt.
    code:
      python: |
        salts = {{salts|16}}
        salted = large.withColumn("salt", (F.rand(seed=1) * salts).cast("long"))
        copies = small.crossJoin(spark.range(salts).toDF("salt"))
        joined = salted.join(copies, ["{{key|key}}", "salt"]).drop("salt")
    risk: The copied side grows by the number of salts, and a right or full outer join would repeat its unmatched rows.
    verify: The join's longest task is close to its median, and the row count is unchanged.

  - id: salt-aggregation
    kind: fix
    title: Aggregate in two steps, first by key and salt
    detail: The first step spreads the hot key over several tasks. The second drops the salt and merges their results.
    code:
      python: |
        salted = df.withColumn("salt", (F.rand(seed=1) * {{salts|16}}).cast("int"))
        partial = salted.groupBy("{{key|key}}", "salt").agg(F.sum("value").alias("value"))
        result = partial.groupBy("{{key|key}}").agg(F.sum("value").alias("value"))
    risk: It suits results that can be merged, such as sums, counts and sets. An exact median cannot be.
    verify: The longest task is close to the median, and the totals are unchanged.

  - id: narrow-window
    kind: fix
    title: Give the window a finer partition, or replace it with an aggregate
    detail: All rows of one window partition go to one task, and adaptive execution cannot split them. Add a column to PARTITION BY. For a total or the latest row of each key, groupBy shrinks the rows before the shuffle.
    code:
      python: |
        by_day = Window.partitionBy("{{key|key}}", F.to_date("ts")).orderBy("ts")
        ranked = df.withColumn("rank", F.row_number().over(by_day))
        latest = df.groupBy("{{key|key}}").agg(F.expr("max_by(value, ts)").alias("value"))
    risk: A finer partition changes what ranks and running totals mean.
    verify: The window's longest task is close to its median.

  - id: rebalance-before-write
    kind: fix
    title: Rebalance before the write, in place of repartition
    detail: repartition by a column gives each value one task. The rebalance hint groups rows the same way, but splits the large values.
    code:
      python: |
        balanced = spark.sql("SELECT /*+ REBALANCE({{key|key}}) */ * FROM {rows}", rows=df)
        balanced.write.partitionBy("{{key|key}}").parquet(output_path)
    risk: A large value is written as several files. It needs adaptive execution.
    verify: The write's longest task is close to its median.
    only: { since: "3.2" }

  - id: repartition-evenly
    kind: fix
    title: Spread the rows evenly before the heavy step
    detail: With no column, repartition deals rows out in turn. If rows must stay together, choose columns with many evenly used values.
    code:
      python: even = df.repartition({{partitions|200}})
      scala: val even = df.repartition({{partitions|200}})
    risk: It adds a shuffle.
    verify: Every task of the stage reads about the same number of rows.

  - id: speculate
    kind: tuning
    title: Run a second copy of slow tasks elsewhere
    detail: The first copy to finish wins. It helps with a slow machine or slow storage, and not with a task that has more data.
    settings:
      spark.speculation: true
    risk: A task that writes to a database or calls a service may do so twice.
    verify: The stage lists speculative tasks, and ends soon after its median task.
    only: { exceptPlatforms: [local] }

  - id: remove-slow-host
    kind: fix
    title: Take {{host|the slow machine}} out of the cluster
    detail: Look there for a full or failing disk, swapping, or a busy neighbour. Until it is mended, decommission or cordon it.
    risk: The cluster has one machine fewer.
    verify: On the stage's page, Aggregated Metrics by Executor shows a similar time per task everywhere.
