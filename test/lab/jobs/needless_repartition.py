"""Evenly spread rows are shuffled whole before a total that needs no partitioning."""
from lab import F, table, treated

orders = table("orders").union(table("clicks")).union(table("orders"))
if not treated("drop-repartition"):
    orders = orders.repartition(16, "id")
print(orders.agg(*[F.count_if(F.hash(column) > 0) for column in orders.columns]).collect())
