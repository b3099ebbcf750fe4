failures:
  - id: jvm-crashed
    category: native-crash
    confidence: high
    retry: may-help
    title: The JVM crashed in native code[[ ({{signal}})]]
    explanation: This is a fault in a native library or in the JVM, not a Java exception. "Problematic frame" in the hs_err file names the library.
    match:
      - '(?s)A fatal error has been detected by the Java Runtime Environment.*?(?P<signal>SIG[A-Z]+|EXCEPTION_[A-Z_]+)'
      - 'A fatal error has been detected by the Java Runtime Environment'
      - '(?P<signal>SIGSEGV|SIGBUS|SIGILL|SIGFPE|EXCEPTION_ACCESS_VIOLATION) \(0x[0-9a-f]+\) at pc'
      - 'Problematic frame:'
      - message: '^(?:# )?[CV] +\[lib[\w.+-]+\+0x[0-9a-f]+\]'
        confidence: medium
      - message: '^(?:# )?C +\[lib[\w.+-]+\+0x[0-9a-f]+\]|^(?:# )?V +\[libjvm\.\w+\+0x'
        confidence: low
      - message: 'An error report file with more information is saved as'
        confidence: low
      - message: 'Native frames: \(J=compiled|siginfo: si_signo: \d+ \(SIG'
        confidence: medium
      - message: '^# +Internal Error \(\w+\.[ch]pp:\d+\), pid=|^# [Jjv] +(?:\d+ C[12] |~StubRoutines)'
        confidence: medium
    unless:
      - 'insufficient memory for the Java Runtime'
    treatments: [find-crashing-library, avoid-sick-host]
    samples:
      match:
        - |
          # A fatal error has been detected by the Java Runtime Environment:
          #
          #  SIGSEGV (0xb) at pc=0x00007f3a1c0412d0, pid=311, tid=402
      miss:
        - '# There is insufficient memory for the Java Runtime Environment to continue.'

  - id: native-abort
    category: native-crash
    confidence: medium
    retry: may-help
    title: A process aborted in native code
    explanation: Exit codes 134 and 139 are an abort and a segmentation fault. They come from native code, such as a compression, ML or query library, or from the JVM itself.
    match:
      - '(?i)exit(?:ed with)?(?: exit)? ?(?:code|status)(?: is|:)? ?(?:13[24569])\b'
      - 'Segmentation fault'
      - '\(core dumped\)'
      - 'double free or corruption'
      - '(?:free|malloc|munmap_chunk|realloc)\(\): (?:invalid|corrupted|unaligned)'
      - 'corrupted (?:size vs\. prev_size|double-linked list)'
      - 'terminate called (?:after throwing|without an active)'
      - 'Fatal Python error: (?:Aborted|Bus error|Illegal)'
      - 'signal SIG(?:SEGV|ABRT|BUS)'
      - 'panic: runtime error'
      - 'fatal error: unexpected signal'
      - 'runtime\.cgocallback'
      - 'panicked at'
      - 'stack smashing detected'
      - 'a fault occurred in (?:a recent|an) unsafe memory access'
      - 'cudaErrorIllegalAddress'
      - 'pure virtual method called'
      - 'Windows fatal exception: access violation'
      - 'CudaFatalException'
      - 'illegal memory access was encountered'
      - 'exit code -107374\d{4}'
      - '0xC0000(?:005|409|374)'
      - '\*\*\* SIG(?:SEGV|ABRT|BUS|ILL) \('
      - 'line \d+: +\d+ (?:Aborted|Bus error|Illegal instruction|Floating point exception)'
      - '^Illegal instruction'
      - '\(signal (?:4|6|7|11)\)'
      - 'received signal (?:6|11)\b'
      - '^(?:Bus error|Abort trap: 6|Trace/BPT trap)\b|R session aborted|\*\*\* caught (?:segfault|bus error|illegal operation)'
      - 'malloc\.c:\d+: \w+: Assertion|OMP: Error #15|terminated (?:abnormally )?(?:with|by) signal (?:4|6|7|11)\b'
    unless:
      - 'std::bad_alloc'
    wants: executor-log
    treatments: [find-crashing-library, read-executor-log, raise-executor-overhead]
    samples:
      match:
        - '25/03/02 04:11:12 ERROR TaskSchedulerImpl: Lost executor 2 on 10.2.0.14: Command exited with code 139'
        - 'Abort trap: 6'
        - |
          free(): invalid pointer
          25/03/02 04:11:09 ERROR ApplicationMaster: User class threw exception: com.acme.TrainingError: training failed
        - |
          25/03/02 04:11:09 INFO Executor: Executor is trying to kill task 1.1 in stage 4.0 (TID 7), reason: another attempt succeeded
          terminate called after throwing an instance of 'std::runtime_error'
      miss:
        - '25/03/02 04:11:12 ERROR TaskSchedulerImpl: Lost executor 2 on 10.2.0.14: Command exited with code 137'

  - id: macos-fork-safety
    category: native-crash
    confidence: high
    retry: will-fail
    title: macOS aborted a forked Python worker
    explanation: PySpark forks its workers, and the Objective-C runtime refuses some calls after a fork, such as the proxy look-up of an HTTP library.
    match:
      - 'may have been in progress in another thread when fork\(\) was called'
    treatments: [allow-fork-on-macos]
    samples:
      match:
        - 'objc[4410]: +[__NSCFConstantString initialize] may have been in progress in another thread when fork() was called.'
      miss:
        - 'OSError: [Errno 11] fork: Resource temporarily unavailable'

  - id: python-worker-crashed
    category: native-crash
    confidence: high
    retry: may-help
    title: A Python worker crashed in native code[[ in stage {{stage}}]]
    explanation: A compiled library that the function calls failed hard. The stack in the message shows the Python line that called it.
    match:
      - 'Python worker exited unexpectedly.*(?:Fatal Python error|Segmentation fault|SIGSEGV|exit code:? (?:13[49]|-11|-6)\b)'
    treatments: [pin-python-packages, test-function-locally]
    samples:
      match:
        - 'org.apache.spark.SparkException: Python worker exited unexpectedly (crashed): Fatal Python error: Segmentation fault'
      miss:
        - 'org.apache.spark.SparkException: Python worker exited unexpectedly (crashed)'

  - id: local-python-worker-died
    category: native-crash
    role: symptom
    confidence: medium
    priority: 3
    retry: may-help
    title: A Python worker died without an exception[[ in stage {{stage}}]]
    explanation: In local mode no container limits it, so a crash in native code is likeliest. If even a trivial UDF does this, the Python version is too new for this PySpark.
    match:
      - message: 'Python worker exited unexpectedly'
        chain: 'executor driver\)'
      - message: 'Connection reset|Broken pipe|connection was aborted by the software'
        frames: 'api\.python\.(?:Base)?PythonRunner|execution\.python\.\w*(?:Runner|ArrowOutput)'
        chain: 'executor driver\)'
        confidence: low
    treatments: [python-fault-handler, pin-python-packages, fewer-python-workers]
    samples:
      match:
        - '25/03/02 04:11:09 WARN TaskSetManager: Lost task 1.0 in stage 0.0 (TID 1) (localhost executor driver): org.apache.spark.SparkException: Python worker exited unexpectedly (crashed)'
      miss:
        - '25/03/02 04:11:09 WARN TaskSetManager: Lost task 1.0 in stage 0.0 (TID 1) (10.2.0.14 executor 2): org.apache.spark.SparkException: Python worker exited unexpectedly (crashed)'

treatments:
  - id: find-crashing-library
    kind: check
    title: Find the library that crashed
    detail: Read "Problematic frame" and the Java frames under it in hs_err_pid*.log, in the process's working folder or stdout. Upgrade that library or turn its feature off. If the frame is JVM or compiled code, update the JDK.
    verify: The same input runs with that library changed.

  - id: python-fault-handler
    kind: check
    title: Make the worker say where it dies
    detail: With this on, a crash prints its Python stack in the task's error. If nothing is printed, the worker was killed from outside, which points to memory.
    settings:
      spark.python.worker.faulthandler.enabled: true
    risk: It only explains the failure, and does not cure it.
    verify: The next failure shows a stack, or the node's log shows a kill.

  - id: allow-fork-on-macos
    kind: relief
    title: Turn the check off before Spark starts
    code:
      shell: export OBJC_DISABLE_INITIALIZE_FORK_SAFETY=YES
    risk: A forked worker can then hang instead, so keep it to development machines.
    verify: The UDF runs.
