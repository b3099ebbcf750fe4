"""Every one-second batch commits 200 state partitions for a few rows, and takes several seconds."""
import time

from lab import F, scratch, spark, treated

BATCHES = 6
events = spark.readStream.format("rate").option("rowsPerSecond", 2000).load()
counts = events.withWatermark("timestamp", "5 seconds").groupBy(F.window("timestamp", "5 seconds"), F.col("value") % 50).count()
writer = counts.writeStream.format("noop").outputMode("update").option("checkpointLocation", f"{scratch}/checkpoint")
query = writer.trigger(processingTime="2 seconds" if treated("lengthen-trigger") else "1 second").start()
while query.isActive and len(query.recentProgress) < BATCHES:
    time.sleep(0.5)
query.stop()
