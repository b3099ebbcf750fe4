type Group<Item> = [Item, ...Item[]];

/** The groups of `Map.groupBy`, in the order of their first items, and typed as never empty. */
export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Group<Item>[] {
  return [...Map.groupBy(items, keyOf).values()] as Group<Item>[];
}
