"""A report on one day parses the CSV archive of all thirty."""
from lab import F, converted, data, spark, treated

schema = "id long, customer long, product long, amount double, note string, day int"
orders = spark.read.csv(f"{data}/archive", schema, header=True)
if treated("partition-by-filter"):
    archive = orders
    orders = converted("archive_by_day", lambda: archive, partition_by="day")
print(orders.where(F.col("day") == 7).agg(F.sum("amount"), F.max("note")).collect())
