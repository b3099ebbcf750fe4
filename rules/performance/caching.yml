performance:
  - id: recomputation
    category: caching
    confidence: medium
    measure: recomputation
    case: uncached
    thresholds: &repeats { minRepeats: 3, minPairSavingMs: 60000, avoidableShare: 0.9 }
    worth: { ms: 4000, share: 0.2 }
    explains: [slow-udf, high-io, underutilization]
    title: The same work[[ on {{table}}]] is done {{times}} times
    explanation: Each action ran {{work}} on the same input again, in about {{eachTime}}. Nothing keeps the result between them.
    treatments: [cache-reused-data, write-intermediate-result, merge-groupings]

  - id: cache-does-not-fit
    category: caching
    confidence: medium
    measure: recomputation
    case: evicted
    thresholds: *repeats
    worth: { ms: 4000, share: 0.2 }
    explains: [slow-udf, high-io, gc-pressure]
    title: Cached data[[ from {{table}}]] does not fit, and is computed {{times}} times
    explanation: It is kept in memory only, so each action ran {{work}} again for the partitions that were dropped, in about {{eachTime}}.
    treatments: [cache-to-disk-too, heap-against-spill, more-local-heap, larger-workers]

  - id: unused-cache
    category: caching
    confidence: medium
    measure: unusedCache
    thresholds: { minStageMs: 5000 }
    worth: { ms: 5000, share: 0.25 }
    explains: [high-io, spill, gc-pressure]
    title: The data that stage {{stage}} caches is {{use}}
    explanation: It was stored as {{level}}[[ by {{site}}]]. A cache pays only when several actions read its data.
    treatments: [drop-unused-cache]

treatments:
  - id: cache-reused-data
    kind: fix
    title: Cache the shared result, and release it afterwards
    detail: Every action computes its DataFrame from the source again unless it is cached. Cache after the costly steps, with only the columns that are used.
    code:
      python: |
        shared = df.where(F.col("value") > 0).cache()
        shared.count()
        shared.groupBy("key").count().collect()
        shared.unpersist()
    risk: The cache takes memory from sorts and joins.
    verify: Later queries show InMemoryTableScan, and their stages are much shorter.

  - id: write-intermediate-result
    kind: fix
    title: Or write the shared result once, and read it back
    detail: This suits data that is too large to cache, and it survives the loss of an executor.
    code:
      python: |
        df.write.parquet(output_path)
        shared = spark.read.parquet(output_path)
    risk: The files have to be cleaned up.
    verify: The costly stage runs once.

  - id: cache-to-disk-too
    kind: fix
    title: Cache less, and let the rest go to disk
    detail: With MEMORY_ONLY, a partition that does not fit is computed again at every use. Unpersist what is no longer needed.
    code:
      python: |
        from pyspark import StorageLevel

        shared = df.select("key", "value").persist(StorageLevel.MEMORY_AND_DISK)
    risk: It uses the executors' local disks.
    verify: The Storage tab shows 100% cached.

  - id: drop-unused-cache
    kind: fix
    title: Remove the cache() that nothing reads again
    detail: Filling a cache costs time and memory, and makes Spark compute every column.
    risk: If a later step does use the data, it is computed again.
    verify: The stage is faster, and the Storage tab is empty.
