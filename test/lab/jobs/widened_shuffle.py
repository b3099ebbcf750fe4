"""A long text is joined to every order before the shuffle, which does not need it."""
from lab import F, digest, finish, table, treated

parts = [digest(F.concat("title", F.lit(part)), 1) for part in range(14)]
terms = F.broadcast(table("products").select("product", F.concat(*parts).alias("terms")))
orders = table("orders").select("customer", "product", "amount")
if treated("widen-after-shuffle"):
    finish(orders.repartition(16, "customer").join(terms, "product"))
else:
    finish(orders.join(terms, "product").repartition(16, "customer"))
