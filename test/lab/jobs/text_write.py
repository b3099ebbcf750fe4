"""An export repeats each product's terms on every order, as uncompressed JSON."""
from lab import F, scratch, table, treated

terms = table("products").select("product", F.repeat("title", 14).alias("terms"))
export = table("orders").join(F.broadcast(terms), "product").write
if treated("write-columnar"):
    export.parquet(f"{scratch}/export")
else:
    export.json(f"{scratch}/export")
