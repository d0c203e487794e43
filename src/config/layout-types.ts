/** One list for order, columns, groups, tabs and steps. `'*'` stands for every key that no entry names. */
export type Layout<Key extends string = string> = readonly (Key | '*')[];
