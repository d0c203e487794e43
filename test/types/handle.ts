import type { AutoFormHandle } from 'formwright';

declare const form: AutoFormHandle<{
  title: string;
  lines?: { price: number; tags: Set<string> }[];
  rates: Record<string, number>;
}>;
declare const path: readonly (string | number)[];
declare const index: number;

form.setText('title', 'x');
form.setText(['lines', index, 'price'], '1');
form.setText([...path, 'price'], '1');
form.insertRow('lines', 0, { price: 1 });
form.insertRow(['lines', 0, 'tags'], 0, 'new');
form.removeRow(['rates', 'EUR']);
form.moveRow(['lines', 1], 0);
form.removeRow(path);
declare const loose: AutoFormHandle;
loose.insertRow(['any', 1], 0, 'thing');

// @ts-expect-error No such member.
form.setText(['lines', 0, 'cost'], '1');
// @ts-expect-error Not a list.
form.insertRow('title');
// @ts-expect-error The wrong type of value.
form.insertRow('lines', 0, { price: '1' });
// @ts-expect-error Not a row.
form.removeRow(['lines', 0, 'price']);
