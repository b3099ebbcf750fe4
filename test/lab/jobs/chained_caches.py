"""Each step is cached out of habit, and only the last is read, once, for one column."""
from lab import F, digest, table, treated


def kept(df):
    return df if treated("drop-unused-cache") else df.cache()


signed = kept(table("orders").withColumn("signature", digest(F.col("note"), 1)))
labelled = kept(signed.withColumn("label", F.concat_ws("-", "customer", "note")))
print(labelled.agg(F.sum("amount")).collect())
