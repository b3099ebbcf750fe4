performance:
  - id: small-files-read
    category: small-files
    confidence: high
    measure: smallFilesRead
    thresholds: &files { minFiles: 400, maxFileBytes: 8388608, fileCostMs: 40 }
    explains: &file-effects [tiny-tasks, high-io, driver-bound, gc-pressure, schema-inference, underutilization, caching]
    title: Stage {{stage}} reads {{files}} small files[[ from {{table}}]]
    explanation: They average {{averageSize}}, so listing and opening them costs more than reading them.
    treatments: [optimize-table, compact-files, pack-small-files]

  - id: small-files-by-folder
    category: small-files
    confidence: high
    measure: smallFilesWritten
    case: folders
    thresholds: *files
    explains: *file-effects
    title: Stage {{stage}} writes {{files}} small files
    explanation: They average {{averageSize}}[[, across {{folders}} folders]]. That slows this write, and every job that reads them.
    treatments: [lift-records-per-file, write-fewer-files, optimize-table]

  - id: small-files-by-task
    category: small-files
    confidence: high
    measure: smallFilesWritten
    case: tasks
    thresholds: *files
    explains: *file-effects
    title: Stage {{stage}} writes {{files}} small files
    explanation: They average {{averageSize}}, and come from {{tasks}}. That slows this write, and every job that reads them.
    treatments: [lift-records-per-file, write-from-fewer-tasks, optimize-table]

  - id: read-bound
    category: high-io
    confidence: medium
    measure: highIo
    case: read
    thresholds: &io { minBytesPerCoreSecond: 3145728, minIoShare: 0.5, avoidableShare: 0.5 }
    worth: &io-worth { ms: 60000, share: 0.15 }
    title: Stage {{stage}} is bound by reading {{table|its input}}
    explanation: It moved {{amount}} in {{stageTime}}, or {{rate}} for each core, and spent about {{ioShare}} of its task time on that.
    treatments: [read-less, layout-for-skipping, disk-cache, check-bandwidth]

  - id: text-read-bound
    category: high-io
    confidence: medium
    measure: highIo
    case: read-text
    thresholds: *io
    worth: *io-worth
    title: Stage {{stage}} is bound by reading {{table|its input}} as text
    explanation: It moved {{amount}} in {{stageTime}}, or {{rate}} for each core, and spent about {{ioShare}} of its task time on that.
    treatments: [use-columnar-format, read-less, check-bandwidth]

  - id: write-bound
    category: high-io
    confidence: medium
    measure: highIo
    case: write
    thresholds: *io
    worth: *io-worth
    title: Stage {{stage}} is bound by writing its output
    explanation: It moved {{amount}} in {{stageTime}}, or {{rate}} for each core, and spent about {{ioShare}} of its task time on that.
    treatments: [rewrite-less, write-less, use-photon, check-bandwidth]

  - id: shuffle-bound
    category: high-io
    confidence: medium
    measure: highIo
    case: shuffle
    thresholds: *io
    worth: *io-worth
    title: Stage {{stage}} is bound by its shuffle
    explanation: &moved It moved {{amount}} in {{stageTime}}, or {{rate}} for each core, and spent about {{ioShare}} of its task time on that.
    treatments: [select-and-filter-early, compress-shuffle-harder, bucket-tables]

  - id: heavy-shuffle
    category: high-io
    confidence: medium
    measure: highIo
    case: heavy-shuffle
    thresholds: *io
    worth: { ms: 3000, share: 0.15 }
    title: Stage {{stage}} spends its time on a large shuffle
    explanation: *moved
    treatments: [select-and-filter-early, compress-shuffle-harder, bucket-tables]

  - id: read-mostly-discarded
    category: high-io
    confidence: medium
    measure: discardedRead
    thresholds: { minBytesPerCoreSecond: 5242880, maxKeptShare: 0.1, maxCsvRowBytes: 150, maxTextRowBytes: 500, avoidableShare: 0.8 }
    worth: &needless-worth { ms: 6000, share: 0.3 }
    explains: [read-bound, text-read-bound]
    title: Stage {{stage}} reads all of {{table|its input}} to keep a few rows
    explanation: It read {{amount}} in {{stageTime}}, and its filter kept {{rows}} rows. The files are not laid out so that the filter can skip any.
    treatments: [partition-by-filter, read-less, layout-for-skipping]

  - id: uncompressed-text-write
    category: high-io
    confidence: medium
    measure: textWrite
    thresholds: { minBytesPerCoreSecond: 20971520, minGrowth: 8, encodingShare: 0.15 }
    worth: { ms: 2000, share: 0.12 }
    explains: [write-bound]
    title: Stage {{stage}} writes {{amount}} of uncompressed {{format}}
    explanation: That is many times what it read, and took {{stageTime}}. Text spells out every value, where a columnar format stores a repeated one once.
    treatments: [write-columnar, write-less]

  - id: needless-repartition
    category: high-io
    confidence: medium
    measure: needlessRepartition
    thresholds: { minBytesPerCoreSecond: 20971520, maxUnevenness: 3, avoidableShare: 0.7 }
    worth: *needless-worth
    explains: [shuffle-bound, heavy-shuffle]
    title: A repartition[[ by {{keys}}]] shuffles {{amount}} for nothing
    explanation: The data was already spread evenly over the cores, and stage {{stage}} does nothing that needs those partitions before it shuffles again.
    treatments: [drop-repartition]

  - id: widened-shuffle
    category: high-io
    confidence: medium
    measure: widenedShuffle
    thresholds: { minBytesPerCoreSecond: 20971520, minGrowth: 8, minRowBytes: 500, avoidableShare: 0.8 }
    worth: *needless-worth
    explains: [shuffle-bound, heavy-shuffle]
    title: Stage {{stage}} widens its rows and then shuffles {{amount}}
    explanation: Each row takes {{rowSize}} in the shuffle, many times what it took in the stage's input.
    treatments: [widen-after-shuffle, select-and-filter-early, compress-shuffle-harder]

treatments:
  - id: compact-files
    kind: fix
    title: Compact the input into fewer, larger files
    detail: Aim for 128 MB to 1 GB a file, and mend the job that writes them. It often partitions by a column with too many values.
    code:
      python: spark.read.parquet(input_path).repartition({{targetFiles|8}}).write.parquet(output_path)
    risk: Write to a new folder and switch readers over, because overwriting a folder while reading it loses data.
    verify: The scan's "number of files read" is far lower.

  - id: pack-small-files
    kind: tuning
    title: Pack more small files into each task
    detail: Spark counts every file as at least its open cost when it fills a task. Each file still has to be listed and opened.
    settings:
      spark.sql.files.openCostInBytes: { formula: openCost }
      spark.sql.files.maxPartitionBytes: { formula: largerSplitSize }
    risk: On object storage, each task waits for more files in a row.
    verify: The scan has far fewer tasks.

  - id: optimize-table
    kind: fix
    title: Compact the table with OPTIMIZE
    detail: Run OPTIMIZE on it now, and turn on auto compaction so that it stays that way.
    risk: It rewrites the data, and the old files stay until VACUUM.
    verify: DESCRIBE DETAIL shows far fewer files.
    only: { platforms: [databricks] }

  - id: write-fewer-files
    kind: fix
    title: Group the rows before writing them
    detail: Every task writes a file into each folder that it has rows for. Repartition by the folder column first, and partition only by columns with few values, such as a date.
    code:
      python: df.withColumn("day", F.to_date("ts")).repartition("day").write.partitionBy("day").parquet(output_path)
    risk: It adds a shuffle, and one very large folder becomes one slow task.
    verify: The write's "number of written files" is close to its number of folders.

  - id: write-from-fewer-tasks
    kind: fix
    title: Write from fewer partitions
    detail: Each partition becomes at least one file. Remove any low maxRecordsPerFile too.
    code:
      python: df.repartition({{targetFiles|8}}).write.parquet(output_path)
    risk: It adds a shuffle, and fewer tasks share the write.
    verify: The files are 128 MB or more, or there are only a few.

  - id: lift-records-per-file
    kind: fix
    title: Lift the cap on rows per file
    settings:
      spark.sql.files.maxRecordsPerFile: 0
    risk: A very large partition becomes a very large file.
    verify: The write's "number of written files" is far lower.
    only: { values: [recordsPerFile] }

  - id: use-columnar-format
    kind: fix
    title: Store the data as Parquet
    detail: Text formats are read and parsed whole. From Parquet, Spark reads only the columns and row groups that the query needs.
    code:
      python: spark.read.option("header", True).csv(csv_path).write.parquet(output_path)
    risk: The conversion costs one full read, so it pays from the second query on.
    verify: The stage's Input is far smaller.

  - id: partition-by-filter
    kind: fix
    title: Keep the data as Parquet, in a folder for each value that queries filter on
    detail: Spark then opens only the folders that the filter names, and only the columns that the query uses.
    code:
      python: df.withColumn("day", F.to_date("ts")).write.partitionBy("day").parquet(output_path)
    risk: The rewrite costs one full read, so it pays from the second query on. A column with many values makes small files.
    verify: The scan shows your filter under PartitionFilters, and its Input is far smaller.

  - id: write-columnar
    kind: fix
    title: Write Parquet in place of text
    code:
      python: df.write.parquet(output_path)
    risk: Whatever reads the output must take Parquet. If it needs text, set the writer's compression option, which saves space but not CPU.
    verify: The stage's Output is far smaller, and the stage is shorter.

  - id: drop-repartition
    kind: fix
    title: Remove that repartition
    detail: Spark shuffles by itself wherever a join or a grouping needs it.
    code:
      python: totals = df.groupBy("key").sum("value")  # with no repartition before it
    risk: Code that calls spark_partition_id() or rand() gives other values.
    verify: The plan has one Exchange less, and the run's Shuffle Write is smaller.

  - id: widen-after-shuffle
    kind: fix
    title: Add the wide columns after the shuffle
    detail: Repartition, group or sort the narrow rows first. Then join on the long texts, or compute them.
    code:
      python: wide = large.repartition("id").join(F.broadcast(small.select("key", F.col("value").alias("text"))), "key")
    risk: It works only if the step that shuffles does not use those columns.
    verify: The stage's Shuffle Write is close to its Input.

  - id: read-less
    kind: fix
    title: Read only the columns and partitions that you need
    detail: Filter on the partition column itself, with no function or UDF around it, so that Spark can skip whole folders.
    code:
      python: recent = spark.read.parquet(input_path).where(F.col("ts") >= "2024-01-01").select("key", "value")
    risk: It helps only if the query needs less than it reads now.
    verify: The scan shows your filter under PartitionFilters or PushedFilters, and its Input is smaller.

  - id: layout-for-skipping
    kind: fix
    title: Sort the data by the column that queries filter on
    detail: Each file then covers a narrow range, and readers skip the rest. On Delta Lake, use liquid clustering or ZORDER.
    code:
      python: df.repartitionByRange("ts").sortWithinPartitions("ts").write.parquet(output_path)
    risk: The write gets slower, and only filters on that column gain.
    verify: The scan puts out far fewer rows for the same query.

  - id: disk-cache
    kind: tuning
    title: Keep remote files on the workers' disks
    settings:
      spark.databricks.io.cache.enabled: true
    risk: It helps from the second read on, and needs workers with local SSDs.
    verify: The Storage tab shows hits in the IO cache.
    only: { platforms: [databricks] }

  - id: use-photon
    kind: tuning
    title: Run on Photon, with dynamic file pruning
    detail: Photon speeds up wide scans and writes, and lets MERGE, UPDATE and DELETE skip files by their join keys.
    risk: It costs more for each hour, and does not speed up UDFs or RDD code.
    verify: The plan shows Photon operators, and the scan reports pruned files.
    only: { platforms: [databricks] }

  - id: rewrite-less
    kind: fix
    title: Rewrite fewer files in each merge
    detail: Put the partition column in the MERGE condition. Turn on deletion vectors (delta.enableDeletionVectors) and optimized writes (delta.autoOptimize.optimizeWrite) for the table.
    risk: Deletion vectors upgrade the table's protocol, which shuts out older readers.
    verify: DESCRIBE HISTORY shows far fewer rows copied by the merge.
    only: { platforms: [databricks], library: Delta Lake }

  - id: write-less
    kind: fix
    title: Write only what changed
    detail: Overwrite the partitions that have new rows in place of the whole table, in a compressed columnar format.
    code:
      python: df.write.mode("overwrite").option("partitionOverwriteMode", "dynamic").partitionBy("key").parquet(output_path)
    risk: Each partition that is touched is replaced whole, so the new rows must be complete for it.
    verify: The stage's Output is smaller.

  - id: compress-shuffle-harder
    kind: tuning
    title: Compress the shuffle with zstd
    settings:
      spark.io.compression.codec: zstd
    risk: It costs CPU, so it pays only when disks or the network are the limit.
    verify: Shuffle Write is smaller, and tasks wait less for fetches.
    only: { since: "2.3" }

  - id: check-bandwidth
    kind: check
    title: Check the network between Spark and its storage
    detail: Keep both in one region or rack, and compare the nodes' throughput with their limit. If it is at the limit, more or larger machines add bandwidth.
    risk: More machines cost more, and do not help if the storage is throttling.
    verify: Bytes per second for each core go up.
    only: { exceptPlatforms: [local] }

  - id: match-host-names
    kind: check
    title: Check that Spark and HDFS use the same host names
    detail: If one reports addresses and the other names, no task counts as local and every block crosses the network.
    risk: It matters only when executors run on the storage nodes.
    verify: The stage's Locality Level Summary shows NODE_LOCAL in place of ANY.
    only: { exceptPlatforms: [local, databricks, glue, synapse] }
