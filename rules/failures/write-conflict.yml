failures:
  - id: concurrent-table-write
    category: write-conflict
    confidence: high
    retry: helps
    title: Another writer changed the table first
    explanation: Both transactions touched the same files or metadata, so the later one was rolled back. The table is intact.
    match:
      - 'Concurrent(?:Append|DeleteRead|DeleteDelete|Write|Transaction)Exception'
      - '(?:Metadata|Protocol)ChangedException'
      - '\[DELTA_(?:CONCURRENT_\w+|METADATA_CHANGED|PROTOCOL_CHANGED)'
      - 'by a concurrent update'
      - 'Found (?:new )?conflicting (?:files|delete files|deleted files)'
      - 'Cannot commit, (?:found new (?:position )?delete|missing data files)'
      - 'Missing required files to delete'
      - 'HoodieWriteConflictException'
      - 'Cannot resolve conflicts for overlapping writes'
      - 'Cannot commit \S+ because (?:base metadata location|Glue detected concurrent update)'
      - 'Requirement failed: branch \S+ has changed'
      - 'Runtime file filtering is not possible: the table has been concurrently'
      - 'File deletion conflicts detected'
      - '(?:iceberg\.exceptions\.|^|\s)CommitFailedException'
      - 'Update table failed due to concurrent modifications'
      - 'Could not serialize access to table .* due to concurrent update'
      - 'Transaction is aborted due to concurrent update'
      - message: 'Failed to create file \S*/\.hoodie/\S+\.(?:requested|inflight)'
        confidence: medium
      - message: 'Found commits after time .* please rollback greater commits first'
        confidence: medium
      - message: 'Heartbeat for instant \S+ has expired|Early conflict detected|Cannot commit: stale table metadata'
        confidence: medium
      - message: 'Version \d+ already exists:|_delta_log/\d+\.json already exists'
        confidence: medium
      - message: 'FileAlreadyExistsException: \S*_delta_log/\d+\.json|DELTA_MAX_COMMIT_RETRIES_EXCEEDED'
        confidence: medium
      - message: 'This commit has failed as it has been tried \d+ times|NessieReferenceConflictException'
        confidence: medium
      - message: 'The committed version is \d+ but the current version is'
        confidence: medium
      - message: '\(ConcurrentModificationException\) when calling|glue\.model\.ConcurrentModificationException'
        confidence: medium
      - message: 'DELTA_SCHEMA_CHANGE_SINCE_ANALYSIS|schema of your Delta table has changed in an incompatible way since|HoodieClusteringUpdateException'
        confidence: medium
      - message: 'aborted due to update conflict|version_conflict_engine_exception'
        confidence: medium
      - message: 'Found conflicting writes between|^Conflicting commit: |Refer to \S+/concurrency-control'
        confidence: medium
    unless:
      - 'group has already rebalanced'
    treatments: [separate-writers]
    samples:
      match:
        - 'io.delta.exceptions.ConcurrentAppendException: Files were added to partition [day=2025-03-02] by a concurrent update. Please try the operation again.'
        - 'org.apache.spark.sql.AnalysisException: The schema of your Delta table has changed in an incompatible way since your DataFrame or DeltaTable object was created.'
        - 'Conflicting commit: {"timestamp":1740888669000,"operation":"MERGE"}'
      miss:
        - |
          java.util.ConcurrentModificationException
            at java.util.ArrayList$Itr.checkForComodification(ArrayList.java:911)

  - id: commit-state-unknown
    category: write-conflict
    confidence: medium
    priority: 1
    retry: may-help
    title: It is not known whether the commit went through
    explanation: The catalog did not answer while the table was being committed.
    match:
      - 'CommitStateUnknownException'
      - 'Cannot determine whether the commit was successful'
    treatments: [check-table-history]
    samples:
      match:
        - 'org.apache.iceberg.exceptions.CommitStateUnknownException: Read timed out'
      miss:
        - 'org.apache.iceberg.exceptions.CommitFailedException: Cannot commit: stale table metadata'

  - id: shared-output-folder
    category: write-conflict
    confidence: medium
    retry: may-help
    title: The files that this write was staging were changed under it
    explanation: Two jobs writing to one path share its _temporary folder, and the first to finish deletes it. A retried task can also trip over its own earlier file.
    match:
      - '(?:FileNotFoundException|No such file or directory|does not exist|Failed to rename|Could not rename).*(?:/_temporary/|\.spark-staging-|\.hive-staging)'
      - '/_temporary/\S* (?:\(inode \d+\) )?does not exist'
      - 'LeaseExpiredException'
      - 'No lease on \S+'
      - 'AlreadyBeingCreatedException'
      - 'does not have any open files'
      - 'NoSuchUpload'
      - 'RenameFailedException'
      - 'Failed to rename \S+.* to '
      - 'Unable to move source'
      - 'Directory \S+ could not be cleaned up'
      - 'Unable to clear (?:output|partition) directory'
      - 'ConditionNotMet'
      - 'There is currently a lease on the (?:blob|resource)'
      - '412 Precondition Failed'
      - 'Unable to (?:move|rename) (?:source )?\S+ to destination'
      - 'Failed to delete (?:earlier output of task|committed attempt)'
      - 'Could not rename \S+ to'
      - 'destination (?:file )?exists'
      - 'RecoveryInProgressException|ConcurrentWriteOperationDetectedException|conflicting conditional operation is currently in progress'
      - 'pre-conditions you specified did not hold'
      - message: '(?:Unable|Failed) to rename (?:output|partition path|as \S+ already exists|\w+://)|Cannot remove partition directory|Unable to delete partition path'
        confidence: low
    unless:
      - 'Permission denied|AccessDenied'
      - 'FAILED_RENAME_PATH'
    treatments: [one-writer-for-each-path]
    samples:
      match:
        - 'java.io.FileNotFoundException: File hdfs://nn/out/orders/_temporary/0 does not exist.'
        - 'org.apache.hadoop.hdfs.protocol.RecoveryInProgressException: Failed to APPEND_FILE /out/orders.csv because lease recovery is in progress'
      miss:
        - 'java.io.FileNotFoundException: File hdfs://nn/in/orders does not exist.'

  - id: task-output-exists
    category: write-conflict
    role: symptom
    confidence: medium
    retry: may-help
    title: A task found its output file already there
    explanation: An earlier attempt of the task wrote it and then failed, or another job writes to the same place. The first attempt's error is the real one.
    match:
      - 'FileAlreadyExistsException'
      - 'File already exists: ?\S+'
      - 'TaskOutputFileAlreadyExistException'
    unless:
      - 'Output directory '
    wants: executor-log
    treatments: [find-first-attempt, one-writer-for-each-path]
    samples:
      match:
        - 'org.apache.hadoop.fs.FileAlreadyExistsException: s3a://acme-lake/out/part-00007.parquet already exists'
        - 'org.apache.spark.TaskOutputFileAlreadyExistException: part-00007.parquet'
      miss:
        - 'org.apache.hadoop.mapred.FileAlreadyExistsException: Output directory hdfs://nn/out/orders already exists'

  - id: commit-denied
    category: write-conflict
    role: symptom
    confidence: low
    retry: may-help
    title: A task's output could not be committed
    explanation: Spark lets one attempt of each task commit. Here the chosen attempt failed, or the commit itself did.
    match:
      - 'Authorized committer \(attemptNumber=\d+.*\) failed; but task commit success'
      - 'Failed to commit task'
      - 'HoodieCommitException'
      - 'HoodieRollbackException'
      - 'PathCommitException'
      - 'TaskCommitDenied'
      - 'CommitDeniedException'
      - 'Commit denied for partition'
      - message: 'stage failure: Authorized committer'
        confidence: medium
    treatments: [find-first-attempt, check-table-history]
    samples:
      match:
        - 'org.apache.spark.SparkException: Job aborted due to stage failure: Authorized committer (attemptNumber=0, stage=4, partition=17) failed; but task commit success, data duplication may happen.'
      miss:
        - '25/03/02 04:11:09 INFO SparkHadoopMapRedUtil: attempt_202503020411_0004_m_000017_88: Committed.'

  - id: lock-not-acquired
    category: write-conflict
    confidence: high
    retry: may-help
    title: A lock is held by someone else
    explanation: Another writer holds it, or one that died left it behind. Tasks of one job can also deadlock each other in a database.
    match:
      - 'HoodieLockException'
      - 'Unable to acquire lock'
      - 'Timed out after \d+ ms waiting for lock'
      - 'Could not acquire (?:the )?lock on'
      - 'Locks on the underlying objects cannot be acquired'
      - 'Lock wait timeout exceeded'
      - 'Deadlock found when trying to get lock'
      - 'deadlock detected'
      - 'was deadlocked on .*resources'
      - 'ORA-000(?:54|60)'
      - 'could not serialize access due to'
      - 'Serializable isolation violation'
      - 'database is locked'
      - 'LockException'
      - 'Lock request time out period exceeded|could not obtain lock on|canceling statement due to lock timeout'
      - message: 'OverlappingFileLockException|because it is being used by another process'
        confidence: low
      - 'A lock could not be obtained|ORA-000(?:54|60)|SQL0911N|could not serialize access due to'
    unless:
      - 'RocksDB'
      - 'Error communicating with the metastore|Unsupported scheme'
    treatments: [find-lock-holder, fewer-connections]
    samples:
      match:
        - 'org.apache.hudi.exception.HoodieLockException: Unable to acquire lock, lock object null'
        - 'com.microsoft.sqlserver.jdbc.SQLServerException: Lock request time out period exceeded.'
        - 'java.sql.BatchUpdateException: A lock could not be obtained within the time requested'
      miss:
        - 'org.apache.spark.memory.SparkOutOfMemoryError: Unable to acquire 76 bytes of memory, got 0'
        - 'org.apache.hadoop.hive.ql.lockmgr.LockException: Error communicating with the metastore'

  - id: derby-metastore-locked
    category: write-conflict
    confidence: medium
    priority: 1
    retry: will-fail
    title: Another session has the local metastore open
    explanation: With no metastore configured, Spark keeps one in metastore_db in the working folder, and Derby lets one process use it at a time.
    match:
      - 'Another instance of Derby may have already booted'
      - 'ERROR XSDB6'
      - 'Failed to start database ''\S*metastore_db'''
    unless:
      - 'Permission denied|read-only|incompatible format'
    treatments: [free-derby]
    samples:
      match:
        - 'ERROR XSDB6: Another instance of Derby may have already booted the database /home/dana/metastore_db.'
        - 'java.sql.SQLException: Failed to start database ''metastore_db'' with class loader sun.misc.Launcher$AppClassLoader@1, see the next exception for details.'
      miss:
        - '25/03/02 04:00:01 INFO MetaStoreDirectSql: Using direct SQL, underlying DB is DERBY'

treatments:
  - id: separate-writers
    kind: fix
    title: Retry, and keep writers to separate partitions
    detail: Name the partition in the MERGE, UPDATE or DELETE condition, so that each writer reads only its own. Run compaction and schema changes when nothing else writes.
    risk: A retry redoes the whole write.
    verify: The table's history shows both commits.

  - id: check-table-history
    kind: check
    title: See whether the write landed before you rerun
    detail: Look for this run's commit in the table's history or snapshots, or for its files in the output.
    risk: Rerunning an append that did commit duplicates its rows.
    verify: You know whether the data is there.

  - id: one-writer-for-each-path
    kind: fix
    title: Let one job write to a path at a time
    detail: Look for an overlapping run or a scheduler's retry. Give each job its own folder, or use a table format. On S3, use an S3A committer.
    risk: The failed write may have left part of its files.
    verify: The write commits, and the row count is right.

  - id: find-first-attempt
    kind: check
    title: Find why the task's first attempt failed
    detail: 'Search the driver''s log for the first "Lost task" of that stage: its number ends in .0. A lost executor is the usual reason.'
    verify: You have that attempt's error.

  - id: find-lock-holder
    kind: fix
    title: Find who holds the lock
    detail: Use SHOW LOCKS, or the database's or lock provider's own view. Wait for a live writer, and schedule the two apart.
    risk: Removing the lock of a writer that is still running can corrupt the table.
    verify: The write gets its lock.

  - id: free-derby
    kind: fix
    title: Close the other session, or start from another folder
    detail: Look for a forgotten shell, notebook or Thrift server. Sessions that share tables need a real metastore.
    code:
      shell: jps -l
    risk: Delete metastore_db/*.lck only when no such process is left.
    verify: SHOW TABLES works.
