performance:
  - id: python-udf
    category: slow-udf
    confidence: high
    measure: slowUdf
    case: python
    thresholds: &udf
      { minShare: 0.25, workerStartMs: 1500, maxFailedShare: 0.05, vectorizedRowMicros: 3, jvmRowMicros: 15, avoidableShare: 0.9 }
    worth: { ms: 4000, share: 0.15 }
    explains: &udf-effects [high-io, few-partitions, merged-partitions, few-input-splits, underutilization]
    title: The Python UDF[[ {{udf}}]] slows down stage {{stage}}
    explanation: About {{udfShare}} of the task time went to Python, which is called once for each row[[ ({{rows}} rows, {{rowTime}} each)]].
    treatments: [use-built-in-functions, vectorize-udf, call-udf-less]

  - id: slow-pandas-udf
    category: slow-udf
    confidence: medium
    measure: slowUdf
    case: vectorized
    thresholds: *udf
    worth: { ms: 6000, share: 0.2 }
    explains: *udf-effects
    title: The pandas function[[ {{udf}}]] slows down stage {{stage}}
    explanation: About {{udfShare}} of the task time went to Python[[, {{rowTime}} for each of {{rows}} rows]]. Code that works on whole columns is far quicker, so it probably loops over rows or gets many tiny groups.
    treatments: [use-built-in-functions, profile-udf, call-udf-less]

  - id: dataframe-through-python
    category: slow-udf
    confidence: medium
    measure: slowUdf
    case: dataframe-to-rdd
    thresholds: *udf
    worth: { ms: 10000, share: 0.3 }
    explains: *udf-effects
    title: Python RDD code slows down stage {{stage}}
    explanation: The job turns a DataFrame into an RDD, and about {{udfShare}} of the task time went to Python[[ ({{rows}} rows, {{rowTime}} each)]].
    treatments: [use-dataframes, vectorize-udf]

  - id: python-rdd
    category: slow-udf
    confidence: medium
    measure: slowUdf
    case: rdd
    thresholds: *udf
    # An RDD job runs in Python by design, so only a long one is worth rewriting.
    worth: { ms: 45000, share: 0.3 }
    explains: [high-io]
    title: Python RDD code slows down stage {{stage}}
    explanation: About {{udfShare}} of the task time went to the job's Python functions.
    treatments: [use-dataframes]

  - id: jvm-udf
    category: slow-udf
    confidence: low
    measure: slowUdf
    case: jvm
    thresholds: *udf
    worth: { ms: 6000, share: 0.2 }
    explains: *udf-effects
    title: A UDF is the likely cost of stage {{stage}}
    explanation: The stage calls a JVM UDF, and spends {{rowTime|a long time}} on each row apart from reading and shuffling. Spark does not time the UDF itself.
    treatments: [use-built-in-functions, dump-task-threads, call-udf-less]

treatments:
  - id: use-built-in-functions
    kind: fix
    title: Replace {{udf|the UDF}} with built-in functions
    detail: They run as generated code inside the JVM, with no copying of rows to Python, and the optimizer can see through them.
    code:
      python: |
        # In place of F.udf(lambda key: key.strip().upper())
        result = df.withColumn("clean", F.upper(F.trim("key")))
    risk: Built-in functions can treat nulls and edge cases differently, so compare the results on a sample.
    verify: The plan has no Python step, and the stage is several times faster.

  - id: vectorize-udf
    kind: fix
    title: If it must be Python, work on whole columns
    detail: A pandas UDF gets thousands of rows in each call. It gains only if its body has no loop or apply() over them.
    code:
      python: |
        import pandas as pd

        @F.pandas_udf("double")
        def with_tax(value: pd.Series) -> pd.Series:
            return value * 1.2

        result = df.withColumn("gross", with_tax("value"))
    risk: The executors need pandas and PyArrow, and each batch takes memory outside the heap.
    verify: The plan shows ArrowEvalPython, and the stage is faster.
    only: { since: "3.0" }

  - id: call-udf-less
    kind: fix
    title: Call the function once for each distinct input
    detail: Filter first, run it on the distinct values, and join the answers back. Set up clients and models once for each partition, not for each row.
    code:
      python: |
        costly = F.udf(lambda key: str(key).upper())
        answers = df.select("key").distinct().withColumn("answer", costly("key"))
        result = df.join(answers, "key", "left")
    risk: It adds a join, and pays only when inputs repeat.
    verify: The UDF's node in the SQL tab shows far fewer rows.

  - id: use-dataframes
    kind: fix
    title: Replace the RDD lambdas with DataFrame expressions
    detail: A Python RDD step pickles every row, sends it to a Python process and runs your function on it there.
    code:
      python: |
        # In place of df.rdd.map(lambda row: (row.key, row.value * 2)).reduceByKey(add)
        totals = df.groupBy("key").agg(F.sum(F.col("value") * 2))
    risk: Logic with no built-in equivalent still needs Python. Use mapInPandas for that part.
    verify: The job shows up in the SQL tab, and is several times faster.

  - id: profile-udf
    kind: check
    title: Profile the Python code
    detail: Run the job on a sample, then call spark.profile.show() to see which lines take the time.
    settings:
      spark.sql.pyspark.udf.profiler: perf
    risk: Profiling slows the job, so turn it off afterwards.
    verify: The profile names the functions that take most of the time.
    only: { since: "4.0" }
