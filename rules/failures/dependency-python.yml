failures:
  - id: python-module-missing
    category: dependency
    confidence: high
    retry: will-fail
    title: Python cannot import {{module}}[[ in stage {{stage}}]]
    explanation: The module must be installed for the interpreter that runs the code. Executors have their own, so a package on the driver alone is not enough.
    match:
      - 'No module named ''?(?P<module>[\w.]+)'
      - 'there is no package called .(?P<module>[\w.]+)'
      - 'Missing optional dependency ''(?P<module>[\w-]+)'''
      - 'Error: (?:\[\w+\] )?(?P<module>[\w-]+) >= [\d.]+ must be installed'
    treatments: [install-known-distribution, ship-python-environment, set-python-path]
    samples:
      match:
        - "ModuleNotFoundError: No module named 'shapely'"
      miss:
        - "AttributeError: 'NoneType' object has no attribute 'split'"

  - id: python-too-new
    category: dependency
    confidence: high
    priority: 1
    retry: will-fail
    title: This Python no longer has {{module}}, which PySpark or a library imports
    explanation: Python 3.12 dropped distutils and imp, and 3.13 dropped typing.io, cgi and pipes.
    match:
      - 'No module named ''(?P<module>distutils|imp|typing\.io|cgi|pipes|asyncore)'''
    treatments: [older-python]
    samples:
      match:
        - 'ModuleNotFoundError: No module named ''typing.io''; ''typing'' is not a package'
      miss:
        - 'ModuleNotFoundError: No module named ''impala'''

  - id: windows-worker-crash
    category: dependency
    confidence: medium
    retry: will-fail
    title: PySpark's worker crashes on this Python on Windows
    explanation: On Windows, Python 3.12 and later close the worker's socket before its output is flushed (SPARK-53759). Even a trivial job fails.
    match:
      - message: 'Python worker exited unexpectedly'
        frames: '\\Python31[2-9]\\'
    treatments: [python-311-on-windows]
    samples:
      match:
        - |
          Traceback (most recent call last):
            File "C:\Python312\Lib\site-packages\py4j\protocol.py", line 326, in get_return_value
          py4j.protocol.Py4JJavaError: An error occurred while calling o41.showString.
          : org.apache.spark.SparkException: Python worker exited unexpectedly (crashed)
      miss:
        - |
          Traceback (most recent call last):
            File "C:\Python311\Lib\site-packages\py4j\protocol.py", line 326, in get_return_value
          py4j.protocol.Py4JJavaError: An error occurred while calling o41.showString.
          : org.apache.spark.SparkException: Python worker exited unexpectedly (crashed)

  - id: python-version-mismatch
    category: dependency
    confidence: high
    retry: will-fail
    title: Executors run Python {{worker|of one version}} and the driver {{driver|another}}
    explanation: PySpark needs the same minor version on both sides.
    match:
      - 'Python in worker has different version:? \(?(?P<worker>\d+(?:\.|, )\d+)\)? than that in driver:? (?P<driver>\d+\.\d+)'
      - 'PYTHON_VERSION_MISMATCH'
      - 'Python in worker has different version'
      - 'Python versions in the Spark Connect client and server are different'
      - message: 'PythonException'
        frames: 'in check_python_version'
        confidence: medium
    treatments: [set-python-path, ship-python-environment]
    samples:
      match:
        - 'pyspark.errors.exceptions.base.PySparkRuntimeError: [PYTHON_VERSION_MISMATCH] Python in worker has different version (3, 9) than that in driver 3.11, PySpark cannot run with different minor versions.'
        - |
          org.apache.spark.api.python.PythonException: Traceback (most recent call last):
            File "/opt/spark/python/pyspark/worker_util.py", line 70, in check_python_version
      miss:
        - '25/03/02 04:00:00 INFO PythonRunner: Python version 3.11'

  - id: python-package-mismatch
    category: dependency
    confidence: medium
    retry: will-fail
    title: Python or one of its packages is the wrong version for this code
    explanation: PySpark, pandas, NumPy and PyArrow only work together in certain versions, and the driver and executors must have the same ones.
    match:
      - 'ImportError'
      - 'DistributionNotFound'
      - 'VersionConflict'
      - 'PackageNotFoundError'
      - 'module ''pyspark[\w.]*'' has no attribute'
      - "'SparkSession' object has no attribute '_wrapped'"
      - '''SparkContext'' object has no attribute ''_\w+'''
      - 'PyArrow .*(?:is not supported|requires NumPy)'
      - 'Pandas requires version ''[\d.]+'' or newer'
      - 'node array from the pickle has an incompatible dtype'
      - 'A module that was compiled using NumPy'
      - message: "'DataFrame' object has no attribute 'iteritems'"
        confidence: high
      - message: 'module ''?(?:numpy|pandas|pyarrow|collections|typing|importlib|socketserver|lib)[\w.]*''? has no attribute'
        confidence: high
      - message: 'numpy\.(?:dtype|ndarray) size changed|numpy\.core\.multiarray failed to import'
        confidence: high
      - message: 'was removed in the NumPy 2|compiled using NumPy 1\.x cannot be run'
        confidence: high
      - message: 'an integer is required \(got type bytes\)|code\(\) (?:argument \d+ must be|takes at (?:most|least))'
        confidence: high
      - message: 'code expected at (?:most|least) \d+ arguments'
        confidence: high
      - message: 'Can''t get attribute ''\w+'' on <module ''(?:pyspark\.(?:cloudpickle|sql|ml|serializers|util)|pandas|numpy|sklearn|cloudpickle)'
        confidence: high
      - message: "unsupported pickle protocol|SystemError: unknown opcode|Casting to unit-less dtype 'datetime64'"
        confidence: high
      - message: 'Descriptors cannot (?:not )?be created directly|bad magic number in|UNSUPPORTED_PACKAGE_VERSION'
        confidence: high
      - message: 'Gencode/Runtime versions|Could not serialize object: IndexError: tuple index out of range'
        confidence: high
      - message: 'TypeError|IndexError'
        frames: 'cloudpickle\S*", line \d+, in (?:_make_cell_set_template_code|_extract_code_globals|<dictcomp>|<setcomp>)'
        confidence: high
      - message: 'SyntaxError'
        frames: '(?:site-packages|pyspark\.zip|python/pyspark)/\S*", line \d+$'
      - message: 'IllegalArgumentException'
        frames: 'arrow\.vector\.ipc\.message\.MessageSerializer\.readMessage'
      - message: 'module ''(?:delta|sparknlp|sedona|graphframes|pydeequ|py4j|google\.protobuf|tensorflow|keras|torch|sklearn|scipy)[\w.]*'' has no attribute'
        confidence: medium
      - message: 'unexpected keyword argument'
        frames: '\AFile "?\S*(?:site|dist)-packages/(?:delta|sparknlp|sedona|graphframes|pyarrow|cloudpickle)/'
      - message: 'NameError|AttributeError'
        frames: '\AFile "?(?:\S*/)?pyarrow/'
      - message: '^cannot import name ''\w+'' from'
        confidence: medium
      - message: 'AttributeError: ''(?:pyarrow|pandas|sklearn|scipy|torch|tensorflow)\.[\w.]+'' object has no attribute'
        frames: '\AFile "?\S*(?:site|dist)-packages/'
      - message: 'Py4JException: Constructor (?:scala|org\.apache\.spark\.(?:ml|streaming|scheduler))\.\S+\(.* does not exist'
        confidence: medium
      - message: 'Arrow legacy IPC format is not supported'
        confidence: medium
      - '''(?:GatewayParameters|JavaGateway|GatewayClient|CallbackServer\w*)'' object has no attribute'
    unless:
      - 'No module named'
      - 'cannot open shared object|DLL load failed|undefined symbol|GLIBC'
      - 'must be installed'
    treatments: [pin-python-packages, ship-python-environment]
    samples:
      match:
        - "AttributeError: module 'numpy' has no attribute 'bool'."
        - "ImportError: cannot import name 'soft_unicode' from 'markupsafe'"
        - |
          File "/venv/lib/python3.9/site-packages/petastorm/compat.py", line 31, in columns
          AttributeError: 'pyarrow.lib.Table' object has no attribute 'data'
        - 'AttributeError: ''GatewayParameters'' object has no attribute ''auth_token'''
      miss:
        - "ModuleNotFoundError: No module named 'shapely'"
        - 'AttributeError: Can''t get attribute ''Rate'' on <module ''pyspark.daemon'' from ''/opt/spark/python/lib/pyspark.zip/pyspark/daemon.py''>'
        - |
          Traceback (most recent call last):
            File "/env/site-packages/sklearn/text.py", line 68, in preprocess
          AttributeError: 'numpy.ndarray' object has no attribute 'lower'

  - id: jvm-class-not-loaded
    category: dependency
    confidence: high
    retry: will-fail
    title: Python called a Java class that the JVM does not have
    explanation: The Python wrapper is installed, but its jar was not on the classpath when the session started, or pip's pyspark differs from the Spark that it runs on.
    match:
      - "'JavaPackage' object is not callable"
      - 'does not exist in the JVM'
      - 'Trying to call a package'
      - message: 'Py4JException: (?:Constructor org\.apache\.spark\.(?:sql\.SparkSession|api\.python)|Method (?:sql|isBarrier|pandas\w+)\().* does not exist'
        confidence: medium
      - message: 'Py4JException: Method \w+\(\[\]\) does not exist'
        confidence: low
      - 'JavaPackage object is not callable'
    unless:
      - '__getstate__|__getnewargs__'
    treatments: [add-missing-jar, align-cluster-versions]
    samples:
      match:
        - "TypeError: 'JavaPackage' object is not callable"
        - 'TypeError: ‘JavaPackage’ object is not callable'
      miss:
        - "TypeError: 'Column' object is not callable"

treatments:
  - id: install-known-distribution
    kind: fix
    title: Install {{distribution}} for the Python of the driver and of every executor
    detail: Put it in the image, the cluster's libraries or the packed environment. If it is there already, Spark runs another Python, or the code needs another release.
    code:
      shell: python -m pip install {{distribution}}
    risk: It can change the versions of packages that are already installed.
    verify: The import works on the driver and inside a UDF.
    only: { values: [distribution] }

  - id: add-missing-jar
    kind: fix
    title: Ship {{artifact|the jar}} when the job is submitted
    detail: Take the build for your Spark and Scala versions. Use --packages, which brings its dependencies too, or --jars. Setting either on a session that is already running does nothing, and extraClassPath copies no files.
    code:
      shell: spark-submit --packages {{artifact|GROUP:ARTIFACT}}:VERSION app.py
    risk: The jar's own dependencies can clash with Spark's.
    verify: The jar is listed under Classpath Entries in the Environment tab.

  - id: ship-python-environment
    kind: fix
    title: Give the driver and every executor the same Python packages
    detail: Install them in the image or as cluster libraries, or ship a packed environment as here. Your own modules go in a zip with --py-files.
    code:
      shell: |
        venv-pack -o env.tar.gz
        PYSPARK_PYTHON=./env/bin/python spark-submit --archives env.tar.gz#env app.py
    risk: venv-pack needs the same Python installed on the nodes. conda-pack brings its own.
    verify: The import works inside a UDF.

  - id: pin-python-packages
    kind: fix
    title: Pin versions that work together
    detail: PySpark before 3.4 needs Python 3.10 or older, pandas below 2 and NumPy below 1.24; 3.4 and 3.5 want NumPy below 2. Compare this list on the driver and on a worker.
    code:
      shell: python --version; pip list | grep -iE 'pyspark|pandas|numpy|pyarrow'; pip check
    risk: Other code in the same environment may need the newer versions.
    verify: The same code runs on the driver and inside a UDF.

  - id: older-python
    kind: fix
    title: Run on Python 3.11, or upgrade the package that imports it
    detail: The last frame names that package. Installing setuptools brings distutils back.
    verify: The import succeeds on the driver and in a task.

  - id: python-311-on-windows
    kind: fix
    title: Run on Python 3.11, or on the newest PySpark
    verify: spark.createDataFrame([(1,)]).show() prints a row.
