/** Shared by all lists that are still empty. `appended` never writes to it. */
export const NOTHING: readonly never[] = [];

/**
 * Most lists in a resolve hold one item, but pushing onto an empty array reserves room for 17. Collecting that
 * garbage would be a large part of a resolve.
 */
export function appended<Item>(list: readonly Item[], item: Item): readonly Item[] {
  if (list.length === 0) return [item];
  (list as Item[]).push(item);
  return list;
}
