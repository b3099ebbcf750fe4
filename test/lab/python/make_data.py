"""Writes the lab's input tables, the same every time, into the folder given."""
import gzip
import sys
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.csv as csv
import pyarrow.parquet as pq

ROWS = 4_000_000
CUSTOMERS = 1_000_000
folder = Path(sys.argv[1])
random = np.random.default_rng(1)


def text(rows):
    return np.frombuffer(random.bytes(16 * rows).hex().encode(), "S32").astype(str)


def sales(customers):
    rows = len(customers)
    return pa.table({
        "id": np.arange(rows),
        "customer": customers,
        "product": random.integers(0, 1000, rows),
        "amount": random.integers(100, 50_000, rows) / 100,
        "note": text(rows),
    })


def write(name, table, files):
    (folder / name).mkdir(parents=True, exist_ok=True)
    size = len(table) // files
    for part in range(files):
        pq.write_table(table.slice(part * size, size), folder / name / f"part-{part:05}.parquet")


orders = sales(random.integers(0, CUSTOMERS, ROWS))
write("orders", orders, 8)
# Nine clicks in ten belong to the guest account, customer 0.
write("clicks", sales(random.integers(1, CUSTOMERS, ROWS) * (random.random(ROWS) < 0.1)), 8)
write("customers", pa.table({"customer": np.arange(CUSTOMERS), "name": text(CUSTOMERS)}), 2)
write("products", pa.table({"product": np.arange(1000), "title": text(1000)}), 1)
write("receipts", orders.slice(0, 200_000), 4000)
write("damaged", orders.slice(0, 4000), 4)
cut_short = folder / "damaged" / "part-00002.parquet"
cut_short.write_bytes(cut_short.read_bytes()[:9000])
with gzip.open(folder / "orders.csv.gz", "wb", compresslevel=1) as archive:
    csv.write_csv(orders, archive)
(folder / "archive").mkdir(exist_ok=True)
for part in range(4):
    csv.write_csv(orders.append_column("day", pa.array(np.arange(ROWS) % 30)), folder / "archive" / f"part-{part}.csv")
