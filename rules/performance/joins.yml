performance:
  - id: cartesian-join
    category: join-strategy
    confidence: high
    measure: cartesianJoin
    thresholds: { minPairs: 5000000, minSideRows: 8, pairMicros: 1 }
    worth: { ms: 2000 }
    explains: &join-effects [low-parallelism, tiny-tasks, spill, gc-pressure, high-io, slow-udf, underutilization, skewed-output, skewed-input, straggler]
    title: Stage {{stage}} pairs every row with every other[[, across {{tables}}]]
    explanation: The {{operator}} has no equality to match on, so it went through {{pairs|all the}} pairs[[ to keep {{kept}}]] in {{stageTime}}.
    treatments: [add-equality-to-join, select-and-filter-early]

  - id: exploding-join
    category: join-strategy
    confidence: high
    measure: explodingJoin
    thresholds: { minGrowth: 4, minRows: 2000000, rowMicros: 3 }
    explains: *join-effects
    title: The join[[ on {{keys}}]] multiplies its rows by {{growth}}
    explanation: In stage {{stage}}, {{rowsIn}} rows went in[[ from {{tables}}]] and {{rowsOut}} came out. The key repeats on both sides.
    treatments: [deduplicate-join-keys, semi-join, filter-hot-key]

  - id: missed-broadcast
    category: join-strategy
    confidence: high
    measure: missedBroadcast
    case: threshold
    # A side of up to tinyBytes is one that Spark would broadcast by default. A larger one must be dwarfed by the other.
    thresholds: &broadcast { tinyBytes: 10485760, tinyRatio: 10, smallBytes: 209715200, smallRatio: 30, untimedFactor: 3, rowMicros: 0.5 }
    worth: &broadcast-worth { ms: 2000, share: 0.08 }
    explains: &broadcast-effects [spill, high-io, gc-pressure]
    title: A join[[ on {{keys}}]] shuffles {{largeSize}} to meet a table of {{smallSize}}
    explanation: Spark could send {{smallTable|the small side}} to every executor and leave {{largeTable|the large side}} where it is, but {{why}}.
    treatments: [raise-broadcast-threshold, raise-broadcast-threshold-static, broadcast-hint, bucket-tables]

  - id: overruled-broadcast
    category: join-strategy
    confidence: high
    measure: missedBroadcast
    case: overruled
    thresholds: *broadcast
    worth: *broadcast-worth
    explains: *broadcast-effects
    title: A join[[ on {{keys}}]] shuffles {{largeSize}} to meet a table of {{smallSize}}
    explanation: Spark could broadcast {{smallTable|the small side}}, as {{why}}. Either a hint forbids it, or the planner took the table for larger than it is.
    treatments: [broadcast-hint, analyze-tables]

  - id: large-broadcast
    category: join-strategy
    confidence: medium
    measure: largeBroadcast
    thresholds: { minBytes: 524288000 }
    worth: { ms: 5000 }
    explains: [driver-bound, gc-pressure]
    title: A broadcast of {{size}} holds up stage {{stage}}
    explanation: The driver took {{buildTime}} to build and send {{smallTable|the table}}, and every executor keeps a copy. As it grows, it will exhaust the driver's memory.
    treatments: [shuffle-large-side, select-and-filter-early]

treatments:
  - id: raise-broadcast-threshold
    kind: fix
    title: Let Spark broadcast the small side
    detail: The large side is then joined where it is read, with no shuffle and no sort.
    settings:
      spark.sql.autoBroadcastJoinThreshold: { formula: broadcastThreshold }
      spark.sql.adaptive.autoBroadcastJoinThreshold: { formula: followBroadcastThreshold }
    risk: The driver and every executor hold the whole table, at several times its size on disk.
    verify: The plan shows BroadcastHashJoin where it showed SortMergeJoin.
    only: { since: "3.2" }

  - id: raise-broadcast-threshold-static
    kind: fix
    title: Let Spark broadcast the small side
    detail: The large side is then joined where it is read, with no shuffle and no sort.
    settings:
      spark.sql.autoBroadcastJoinThreshold: { formula: broadcastThreshold }
    risk: The driver and every executor hold the whole table, at several times its size on disk.
    verify: The plan shows BroadcastHashJoin where it showed SortMergeJoin.
    only: { before: "3.2" }

  - id: broadcast-hint
    kind: fix
    title: Broadcast the small side with a hint
    detail: A hint works even when Spark misjudges the table's size. Remove any merge or shuffle hint from the join.
    code:
      python: joined = large.join(F.broadcast(small), "{{key|key}}")
      scala: val joined = large.join(broadcast(small), "{{key|key}}")
      sql: SELECT /*+ BROADCAST(small) */ * FROM large JOIN small USING ({{key|key}})
    risk: The hint still applies when the table has grown, and can then exhaust the driver.
    verify: The plan shows BroadcastHashJoin.

  - id: analyze-tables
    kind: fix
    title: Give the planner table statistics
    detail: Run ANALYZE TABLE name COMPUTE STATISTICS FOR ALL COLUMNS on both tables. Without them, Spark guesses sizes from the files and can miss a broadcast.
    risk: It scans each table, and has to be repeated as the data changes.
    verify: EXPLAIN COST shows row counts close to the true ones.

  - id: selective-joins-first
    kind: fix
    title: Do the joins that remove the most rows first
    detail: Spark joins in the order written, unless cost-based reordering is on and the tables have statistics.
    risk: Outer joins cannot be reordered freely.
    verify: In the SQL tab, the row counts fall early in the plan.

  - id: bucket-tables
    kind: fix
    title: Bucket tables that are joined often
    detail: Two tables bucketed alike on the join key are joined with no shuffle. partitionBy on write does not do that.
    code:
      python: large.write.bucketBy(16, "{{key|key}}").sortBy("{{key|key}}").mode("overwrite").saveAsTable("large_bucketed")
    risk: The write pays for the shuffle once, and can leave many files. Delta tables cannot be bucketed.
    verify: The plan shows no Exchange between the scans and the join.

  - id: add-equality-to-join
    kind: fix
    title: Give the join an equality to match on
    detail: With no equality, Spark compares every row with every other. For a range, join on a coarse bucket as well. For an OR, union two joins.
    code:
      python: |
        left = large.withColumn("day", F.to_date("ts")).alias("l")
        right = small.withColumn("day", F.to_date("ts")).alias("r")
        joined = left.join(right, (F.col("l.day") == F.col("r.day")) & (F.col("l.ts") >= F.col("r.ts")))
    risk: A range that spans buckets needs a row in each of them, or matches are lost.
    verify: The plan shows a hash or sort-merge join, and no CartesianProduct or BroadcastNestedLoopJoin.

  - id: deduplicate-join-keys
    kind: fix
    title: Make the key unique on one side of the join
    detail: A key that repeats on both sides gives every pairing of its rows. Deduplicate or aggregate one side first, or add the missing column to the condition.
    code:
      python: joined = large.join(small.dropDuplicates(["{{key|key}}"]), "{{key|key}}")
      scala: val joined = large.join(small.dropDuplicates("{{key|key}}"), "{{key|key}}")
    risk: dropDuplicates keeps an arbitrary row of each key. Check that the repeats are not meant.
    verify: The join puts out about as many rows as its larger side.

  - id: semi-join
    kind: fix
    title: Use a semi join if you only test for a match
    code:
      python: matched = large.join(small, "{{key|key}}", "left_semi")
    risk: The result has no columns from the right side.
    verify: The join puts out no more rows than its left side.

  - id: shuffle-large-side
    kind: fix
    title: Join this table by shuffle
    detail: Remove its broadcast() hint or lower spark.sql.autoBroadcastJoinThreshold. Or keep the broadcast, and select only the columns and rows that the join needs.
    code:
      python: joined = large.join(small.hint("merge"), "{{key|key}}")
    risk: Both sides are then shuffled and sorted.
    verify: The plan shows SortMergeJoin, and the driver no longer pauses before the join.
