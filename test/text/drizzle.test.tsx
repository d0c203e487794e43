import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { drizzle } from 'drizzle-orm/pglite';
import { AutoFormProvider } from 'formwright';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { productApi, ProductForm } from './drizzle-recipe.js';

const postgres = new PGlite();
const server = productApi(drizzle(postgres));
const overTheWire = (value) => JSON.parse(JSON.stringify(value));

beforeAll(
  () =>
    postgres.exec(`
      set time zone 'UTC';
      create table suppliers (id serial primary key, name text not null);
      create table products (
        id serial primary key, name text not null, note text, price numeric(20, 2) not null,
        published_at timestamptz, opens_at timestamp, attributes jsonb, supplier_id integer references suppliers
      );
      insert into suppliers select n, 'Supplier ' || n from generate_series(1, 500) n;`),
  120_000,
);
beforeEach(() =>
  postgres.exec(`
    delete from products;
    insert into products values
      (1, 'Lamp', 'Brass', 123456789012345678.90, '2026-03-02 08:00Z', '2026-03-02 09:00', '{"watts": 40}', 420),
      (2, 'Desk', null, 5, null, null, null, null);`),
);
afterAll(() => postgres.close());

/** The row as Postgres itself writes it. */
async function stored(id) {
  const columns = 'note, price::text, published_at::text, opens_at::text, attributes, supplier_id';
  return (await postgres.query(`select ${columns} from products where id = $1`, [id])).rows[0];
}

async function open(id) {
  const save = vi.fn((key, json) => server.save(key, overTheWire(json)));
  const form = (row) => (
    <AutoFormProvider timeZone="Europe/Berlin">
      <ProductForm id={id} row={row} api={{ ...server, save }} />
    </AutoFormProvider>
  );
  render(form(undefined)).rerender(form(overTheWire(await server.load(id))));
  return async () => {
    await userEvent.click(screen.getByRole('button', { name: 'Submit' }));
    await waitFor(() => expect(save).toHaveResolvedWith(undefined));
    return stored(id);
  };
}

const box = (label) => screen.getByLabelText(label);
const enter = (label, value) => fireEvent.change(box(label), { target: { value } });

test('the manual shows the code that is tested here', () => {
  expect(readFileSync('docs/reference/databases.md', 'utf8')).toContain(
    readFileSync('test/text/drizzle-recipe.tsx', 'utf8'),
  );
});

test.for([1, 2])('row %d is saved as it was loaded', async (id) => {
  const before = await stored(id);
  expect(await (await open(id))()).toEqual(before);
});

test('each column shows as people read it', async () => {
  await open(1);
  expect(box('Price')).toHaveValue('123,456,789,012,345,678.90');
  expect(box('Published at')).toHaveValue('2026-03-02T09:00');
  expect(box('Opens at')).toHaveValue('2026-03-02T09:00');
  expect(box('Attributes')).toHaveValue('{\n  "watts": 40\n}');
  await waitFor(() => expect(box('Supplier')).toHaveValue('Supplier 420'));
});

test('blank columns are filled in', async () => {
  const save = await open(2);
  enter('Note', 'Oak');
  enter('Price', '1,234.5');
  enter('Published at', '2026-07-01T10:30');
  enter('Opens at', '2026-07-01T10:30');
  enter('Attributes', '{"legs": [1, null]}');
  await userEvent.type(box('Supplier'), 'Supplier 77');
  expect(await save()).toEqual({
    note: 'Oak',
    price: '1234.50',
    published_at: '2026-07-01 08:30:00+00',
    opens_at: '2026-07-01 10:30:00',
    attributes: { legs: [1, null] },
    supplier_id: 77,
  });
});

test('cleared columns become null', async () => {
  const save = await open(1);
  for (const label of ['Note', 'Published at', 'Opens at', 'Attributes', 'Supplier']) enter(label, '');
  expect(await save()).toEqual({ ...(await stored(2))!, price: '123456789012345678.90' });
});
