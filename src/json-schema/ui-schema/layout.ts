import type { LayoutEntry } from '../../config/layout-types.js';
import { humanize } from '../../util/humanize.js';

/** One place where a field shows. */
export interface Placement {
  /** What `ui:order` calls it: its key, or an alias. */
  name: string;
  entry: LayoutEntry;
  /** The tab that holds it, and then the tabs within that one. */
  tabs: readonly string[];
}

/** Sorts as `ui:order` does: what it does not name goes where `*` stands, or else last. */
export function inOrder<T>(
  items: readonly T[],
  order: readonly unknown[],
  nameOf: (item: T) => unknown,
): T[] {
  const ranks = new Map<unknown, number>();
  for (const [index, name] of order.entries()) if (!ranks.has(name)) ranks.set(name, index);
  const rank = (item: T) => ranks.get(nameOf(item)) ?? ranks.get('*') ?? order.length;
  return items.toSorted((a, b) => rank(a) - rank(b));
}

/** The fields without a tab, and below them the tabs. */
export function withTabs(
  placements: readonly Placement[],
  tabOrder: readonly unknown[],
  depth = 0,
): LayoutEntry[] {
  const entries = placements.filter(({ tabs }) => tabs.length <= depth).map(({ entry }) => entry);
  const ids = new Set(placements.flatMap(({ tabs }) => tabs[depth] ?? []));
  const tabs = inOrder([...ids], tabOrder, String).map((id) => ({
    title: humanize(id),
    fields: withTabs(
      placements.filter((placement) => placement.tabs[depth] === id),
      tabOrder,
      depth + 1,
    ),
  }));
  return tabs.length ? [...entries, { tabs }] : entries;
}
