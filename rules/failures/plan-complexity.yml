failures:
  - id: plan-stack-overflow
    category: plan-complexity
    confidence: high
    retry: will-fail
    title: The plan or lineage is too deep, and the stack overflowed
    explanation: Spark walks plans recursively. withColumn, union or join in a loop, or a very long chain of conditions, nests deeper than a thread's stack allows.
    match:
      - message: 'StackOverflowError'
        frames: '\A(?:(?:java|scala|sun|jdk)\b.*\n)*org\.(?:apache\.spark\.(?:sql\.(?:catalyst|execution)|rdd|scheduler\.DAG)|codehaus\.janino)'
      - message: 'StackOverflowError|FAILED_TO_PARSE_TOO_COMPLEX|too complex to parse'
        confidence: medium
      - message: 'C stack usage +\d+ is too close'
        confidence: low
      - message: '(?i)\b(?:plan|query|expression|lineage) (?:tree )?is too (?:deep|complex)|\btoo (?:many|deeply) nested (?:expressions|subqueries)'
        confidence: low
      - message: 'StackOverflowError'
        frames: 'ObjectOutputStream|ObjectInputStream'
        confidence: medium
    treatments: [larger-stack, cut-lineage, one-select]
    samples:
      match:
        - |
          Exception in thread "main" java.lang.StackOverflowError
            at org.apache.spark.sql.catalyst.trees.TreeNode.mapChildren(TreeNode.scala:1215)
      miss:
        - 'java.lang.OutOfMemoryError: Java heap space'

  - id: connect-plan-too-deep
    category: plan-complexity
    confidence: medium
    retry: will-fail
    title: The plan is nested too deeply to be sent to Spark Connect
    explanation: Each withColumn, union or join in a loop wraps the plan once more. A larger JVM stack does not help.
    match:
      - 'Protocol message had too many levels of nesting'
      - 'Exceeded upb_DecodeOptions_MaxDepth'
      - message: 'RecursionError|maximum recursion depth exceeded'
        frames: 'sql/connect/(?:plan|expressions|client)|google/protobuf/'
    treatments: [one-select, cut-lineage]
    samples:
      match:
        - 'google.protobuf.message.DecodeError: Error parsing message with type ''spark.connect.Relation'': Exceeded upb_DecodeOptions_MaxDepth'
        - |
          Traceback (most recent call last):
            File "/env/pyspark/sql/connect/plan.py", line 480, in plan
          RecursionError: maximum recursion depth exceeded
      miss:
        - 'java.lang.StackOverflowError'

  - id: generated-code-too-large
    category: plan-complexity
    confidence: medium
    retry: will-fail
    title: The code that Spark generated is too large for the JVM
    explanation: A method may hold 64 KB. Hundreds of columns or a long CASE WHEN pass that. Spark often falls back to a slower path and carries on.
    match:
      - 'grows beyond 64 ?KB'
      - 'Constant pool (?:for class \S+ )?has grown past JVM limit'
      - 'Code (?:attribute|of method) .* (?:too large|exceeds)'
      - '(?:Method|Class)TooLargeException'
      - 'has grown past JVM limit'
      - 'too many arguments in method signature'
      - 'Too many (?:method )?parameters \(\d+\)'
      - 'Found too long generated codes'
      - message: '[Ff]ailed to compile|codehaus\.commons\.compiler\.\w+Exception|JaninoRuntimeException'
        confidence: low
      - 'Constant pool (?:for class \S+ )?has grown past'
      - 'ClassFormatError: (?:Too many arguments|Invalid method Code length)'
      - 'Method code too large|methods may have at most 255 arguments'
    treatments: [stop-whole-stage-codegen, cut-lineage]
    samples:
      match:
        - 'org.codehaus.commons.compiler.InternalCompilerException: Code grows beyond 64 KB'
        - 'java.lang.ClassFormatError: Too many arguments in method signature in class file org/apache/spark/sql/catalyst/expressions/GeneratedClass'
        - 'java.lang.RuntimeException: Method code too large!'
      miss:
        - '25/03/02 04:11:09 INFO CodeGenerator: Code generated in 64.2 ms'

  - id: analyzer-iterations
    category: plan-complexity
    confidence: medium
    retry: will-fail
    title: The planner gave up after {{iterations|too many}} passes
    explanation: The query nests so many views, subqueries or column references that the analyzer did not settle within its limit.
    match:
      - 'Max iterations \((?P<iterations>\d+)\) reached for batch Resolution'
      - 'NESTED_VIEW_DEPTH|VIEW_EXCEED_MAX_NESTED_DEPTH'
      - 'depth of view .* exceeds the maximum view resolution depth'
      - 'Exception: Max iterations \((?P<iterations>\d+)\) reached for batch'
    treatments: [more-analyzer-passes, cut-lineage]
    samples:
      match:
        - "java.lang.RuntimeException: Max iterations (100) reached for batch Resolution, please set 'spark.sql.analyzer.maxIterations' to a larger value."
      miss:
        - '25/03/02 04:11:09 INFO LBFGS: Converged because max iterations reached'

treatments:
  - id: larger-stack
    kind: relief
    title: Give threads a larger stack
    detail: In client mode the driver's option must come from spark-submit or spark-defaults.conf. Keep any options that you already pass.
    settings:
      spark.driver.extraJavaOptions: { formula: largerStack }
      spark.executor.extraJavaOptions: { formula: largerStack }
    risk: Planning stays slow, and a plan that keeps growing will overflow again.
    verify: The action starts its tasks.

  - id: stop-whole-stage-codegen
    kind: relief
    title: Turn off whole-stage code generation for this job
    settings:
      spark.sql.codegen.wholeStage: false
    risk: CPU-heavy stages get slower.
    verify: The query runs with no compile error in the log.

  - id: more-analyzer-passes
    kind: relief
    title: Allow the analyzer more passes
    settings:
      spark.sql.analyzer.maxIterations: 1000
    risk: Planning takes longer.
    verify: The query gets past analysis.
