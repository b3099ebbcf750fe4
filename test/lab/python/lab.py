"""What every lab job shares: the session, the input tables and the stopwatch."""
import atexit
import os
import time
from pathlib import Path

from pyspark.sql import SparkSession
from pyspark.sql import functions as F

spark = SparkSession.builder.getOrCreate()
data = os.environ["LAB_DATA"]
scratch = os.environ["LAB_SCRATCH"]
_started = time.monotonic()


def table(name):
    return spark.read.parquet(f"{data}/{name}")


def finish(df):
    """Computes every row and keeps none."""
    df.write.format("noop").mode("overwrite").save()


def digest(column, rounds):
    """Stands for the costly work that a real job does on each row."""
    for _ in range(rounds):
        column = F.sha2(column, 256)
    return column


def treated(treatment):
    """Whether the lab asks for the code change that this treatment shows."""
    return treatment in os.environ["LAB_TREATMENTS"].split(",")


def converted(name, read, partition_by=None):
    """The input as Parquet. The first run writes it and ends there, as a conversion is done once."""
    if not Path(f"{data}/{name}/_SUCCESS").exists():
        read().write.mode("overwrite").parquet(f"{data}/{name}", partitionBy=partition_by)
        raise SystemExit(0)
    return table(name)


@atexit.register
def _record_time():
    Path(os.environ["LAB_STOPWATCH"]).write_text(str(time.monotonic() - _started))
