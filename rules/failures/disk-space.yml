failures:
  - id: local-disk-full
    category: disk-space
    confidence: high
    retry: may-help
    title: A local disk filled up[[ on {{host}}]][[ in stage {{stage}}]]
    explanation: Shuffle files, spills and disk caches go to Spark's scratch folders, and one of them has no room. By default that is /tmp, often a small volume.
    match:
      - 'No space left on device'
      - 'There is not enough space on the disk'
      - 'Disk quota exceeded'
      - '\bENOSPC\b'
      - '(?i)not enough disk space|insufficient disk space'
      - 'No available disks'
      - 'used disk space during the spilling process has exceeded'
      - '(?i)\bdisk (?:is )?full\b'
      - 'out of disk space'
      - 'Exception.*(?:设备上没有空间|磁盘空间不足|デバイスに空き領域がありません)'
      - 'Aucun espace disponible sur le p'
      - 'kein Speicherplatz mehr verf'
      - 'No queda espacio en el dispositivo'
      - message: 'No space available in any of the local directories|Could not find any valid local directory'
        confidence: medium
      - message: '\bDiskOutOfSpaceException|IOException: File too large|No usable temporary directory found'
        confidence: medium
      - message: 'Unable to create (?:a )?temp(?:orary)? file.*space'
        confidence: medium
      - message: 'Insufficient space for shared memory file'
        confidence: medium
    unless:
      - 'PSQLException|SQLServerException|amazon\.support\.exceptions'
    treatments: [more-scratch-disk, more-glue-disk, write-less-to-disk, find-what-fills-disk]
    samples:
      match:
        - '25/03/02 04:11:09 WARN TaskSetManager: Lost task 3.0 in stage 5.0 (TID 77) (10.2.0.14 executor 2): java.io.IOException: No space left on device'
        - 'OpenJDK 64-Bit Server VM warning: Insufficient space for shared memory file:'
        - 'java.sql.SQLException: org.apache.spark.SparkException: Job aborted due to stage failure: java.io.IOException: No space left on device'
      miss:
        - '25/03/02 04:11:09 WARN MemoryStore: Not enough space to cache rdd_12_3 in memory! (computed 210.0 MiB so far)'

  - id: pod-ephemeral-storage
    category: disk-space
    confidence: high
    retry: may-help
    title: Kubernetes evicted a pod for its disk use
    explanation: Spark's scratch folders are emptyDir volumes on the node's own disk. Shuffle and spill filled it, or passed the pod's limit.
    match:
      - 'low on resource: \[?(?:ephemeral-storage|DiskPressure|nodefs|imagefs)'
      - 'ephemeral local storage usage exceeds'
      - 'exceeded its local ephemeral storage limit'
      - 'Usage of EmptyDir volume .* exceeds the limit'
      - 'node had condition: \[DiskPressure\]'
    treatments: [scratch-on-volume, write-less-to-disk]
    samples:
      match:
        - 'Message: Pod ephemeral local storage usage exceeds the total limit of containers 10Gi.'
      miss:
        - 'Message: The node was low on resource: memory.'

  - id: yarn-disks-unhealthy
    category: disk-space
    confidence: high
    retry: may-help
    title: YARN took a node out of service because its disks are full
    explanation: When a disk passes 90% the NodeManager marks it bad, and a node with no good disk loses all its containers.
    match:
      - '(?:local|log)-dirs (?:are bad|usable space is below|have errors)'
      - 'used space above threshold of [\d.]+%'
      - 'Most of the disks failed'
    treatments: [more-scratch-disk, write-less-to-disk, find-what-fills-disk]
    samples:
      match:
        - 'Node node4:8041 reported UNHEALTHY with details: 1/1 local-dirs usable space is below configured utilization percentage/no more usable space [ /mnt/yarn : used space above threshold of 90.0% ]'
      miss:
        - 'Diagnostics: Container released on a *lost* node'

  - id: hdfs-space-quota
    category: disk-space
    confidence: high
    retry: will-fail
    title: The HDFS space quota[[ of {{path}}]] is used up
    explanation: The quota counts every replica, and a file being written reserves a full block for each.
    match:
      - 'The DiskSpace quota of (?P<path>\S+) is exceeded'
      - 'DSQuotaExceededException'
      - 'QuotaByStorageTypeExceededException'
    treatments: [free-hdfs-space]
    samples:
      match:
        - 'org.apache.hadoop.hdfs.protocol.DSQuotaExceededException: The DiskSpace quota of /user/etl is exceeded: quota = 1099511627776 B = 1 TB but diskspace consumed = 1099914280960 B = 1.00 TB'
        - |
          25/03/02 04:11:09 WARN TaskSetManager: Lost task 7.0 in stage 2.0 (TID 9) (node3 executor 1): org.apache.hadoop.hdfs.protocol.DSQuotaExceededException: The DiskSpace quota of /teams/a is exceeded
          org.apache.spark.SparkException: Job aborted due to stage failure: Task 7 in stage 2.0 failed 4 times, most recent failure: Lost task 7.3 in stage 2.0 (TID 12) (node3 executor 1): org.apache.spark.SparkException: Task failed while writing rows.
      miss:
        - 'org.apache.hadoop.hdfs.protocol.NSQuotaExceededException: The NameSpace quota (directories and files) of directory /user/etl is exceeded: quota=1000 file count=1001'

  - id: hdfs-full
    category: disk-space
    confidence: medium
    retry: may-help
    title: No DataNode would take the block, so HDFS is probably full
    explanation: DataNodes are up and none was excluded, yet none was chosen. That leaves lack of space, or nodes too busy to accept a write.
    match:
      - '(?s)could only be (?:replicated|written) to 0 .*There are [1-9]\d* datanode\(s\) running and (?:no|0) node'
      - 'Resources are low on NN'
      - 'NOT_ENOUGH_STORAGE_SPACE'
      - 'XMinioStorageFull'
      - 'Storage backend has reached its minimum free'
    treatments: [free-hdfs-space]
    samples:
      match:
        - 'org.apache.hadoop.ipc.RemoteException(java.io.IOException): File /out/part-0 could only be written to 0 of the 1 minReplication nodes. There are 4 datanode(s) running and 0 node(s) are excluded in this operation.'
      miss:
        - 'org.apache.hadoop.ipc.RemoteException(java.io.IOException): File /out/part-0 could only be written to 0 of the 1 minReplication nodes. There are 0 datanode(s) running and 0 node(s) are excluded in this operation.'

  - id: scratch-folder-unusable
    category: disk-space
    role: symptom
    confidence: medium
    retry: will-fail
    title: Spark cannot create its scratch folders
    explanation: spark.local.dir or the temp folder is missing, read-only or full on this machine.
    match:
      - 'Failed to create (?:local dir in|any local dir|a temp directory)'
      - 'Failed to get a temp directory under'
      - "Yarn Local dirs can't be empty"
      - 'Failed to create local root dir'
      - 'DiskStore failed to create temp dir'
      - '(?i)exit(?:ed with)?(?: exit)? ?(?:code|status)(?: is|:)? 53\b'
    treatments: [find-what-fills-disk, more-scratch-disk]
    samples:
      match:
        - 'java.io.IOException: Failed to create local dir in /scratch/blockmgr-4f1c/0a.'
      miss:
        - '25/03/02 04:00:01 INFO DiskBlockManager: Created local directory at /scratch/blockmgr-4f1c'

treatments:
  - id: more-scratch-disk
    kind: relief
    title: Give Spark more scratch space
    detail: 'Point it at larger disks, comma-separated: SPARK_LOCAL_DIRS or spark.local.dir on standalone and local, yarn.nodemanager.local-dirs on YARN, a volume named spark-local-dir-1 on Kubernetes. More workers also spread the load.'
    risk: Larger disks cost more, and the workers need a restart.
    verify: df -h on the workers stays under 90% through the largest shuffle.
    only: { exceptPlatforms: [glue] }

  - id: more-glue-disk
    kind: relief
    title: Use workers with larger disks, or shuffle to S3
    detail: Choose G.2X or larger, add workers, or set the job parameter --write-shuffle-files-to-s3 to true.
    risk: It costs more, and a shuffle through S3 is slower.
    verify: The stage that failed completes.
    only: { platforms: [glue] }

  - id: write-less-to-disk
    kind: fix
    title: Shuffle and spill less
    detail: Filter and select before joins, look for a join that multiplies rows or a hot key that sends everything to one node, and unpersist what is no longer needed. zstd makes the files smaller.
    settings:
      spark.io.compression.codec: zstd
    risk: zstd takes a little more CPU than lz4.
    verify: Shuffle Write and Spill (Disk) fall in the Stages tab.

  - id: find-what-fills-disk
    kind: check
    title: See what is using the disk
    detail: Folders named blockmgr-* are shuffle and cache. If logs or old application folders dominate, turn on log rolling and clean-up. A disk can also run out of inodes.
    code:
      shell: df -h; df -i; du -xh --max-depth=2 /tmp | sort -h | tail
    risk: Deleting a running application's blockmgr folder fails its job.
    verify: You know which volume is full and what fills it.

  - id: scratch-on-volume
    kind: relief
    title: Put the scratch folder on its own volume
    detail: Also set options.storageClass on the same volume to a class that your cluster has, and size it for one executor's share of the shuffle.
    settings:
      spark.kubernetes.executor.volumes.persistentVolumeClaim.spark-local-dir-1.options.claimName: OnDemand
      spark.kubernetes.executor.volumes.persistentVolumeClaim.spark-local-dir-1.options.sizeLimit: 200Gi
      spark.kubernetes.executor.volumes.persistentVolumeClaim.spark-local-dir-1.mount.path: /scratch
    risk: Each executor gets a paid volume, and starts more slowly.
    verify: No pod is evicted, and each executor has a claim in kubectl get pvc.
    only: { library: Kubernetes, since: '3.1' }

  - id: free-hdfs-space
    kind: relief
    title: Free space, or have the quota raised
    detail: Old .sparkStaging, _temporary and .Trash folders are the usual waste.
    code:
      shell: hdfs dfs -df -h; hdfs dfs -count -q -h {{path|/user/$USER}}
    risk: Check what a folder holds before you delete it.
    verify: The space left is more than the output's size times its replication.
