import { eq, ilike, inArray } from 'drizzle-orm';
import { integer, jsonb, numeric, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { createSelectSchema } from 'drizzle-zod';
import { AutoForm } from 'formwright';
import { parseSubmission } from 'formwright/server';
import { z } from 'zod';

// Shared by the server and the browser.

export const suppliers = pgTable('suppliers', { id: serial().primaryKey(), name: text().notNull() });

export const products = pgTable('products', {
  id: serial().primaryKey(),
  name: text().notNull(),
  note: text(),
  price: numeric({ precision: 20, scale: 2 }).notNull(),
  publishedAt: timestamp('published_at', { withTimezone: true }),
  opensAt: timestamp('opens_at', { mode: 'string' }),
  attributes: jsonb(),
  supplierId: integer('supplier_id').references(() => suppliers.id),
});

const product = createSelectSchema(products, {
  // Postgres would round a third decimal place without a word.
  price: (price) => price.regex(/^\d{1,18}(\.\d\d?)?$/, 'Enter 0 or more, with at most two decimal places'),
  opensAt: z.iso.datetime({ local: true }).nullable(),
}).omit({ id: true });

// On the server, behind your routes or server actions.

export const productApi = (db: PgDatabase<PgQueryResultHKT>) => ({
  async load(id: number) {
    const [row] = await db.select().from(products).where(eq(products.id, id));
    // Postgres writes a space where ISO 8601 has a T.
    return row && { ...row, opensAt: row.opensAt?.replace(' ', 'T') ?? null };
  },
  async save(id: number, json: unknown) {
    const result = await parseSubmission(product, json);
    if (!result.success) return result;
    await db.update(products).set(result.data).where(eq(products.id, id));
    return undefined;
  },
  async findSuppliers(search: string, selected: number[]) {
    const options = () => db.select({ value: suppliers.id, label: suppliers.name }).from(suppliers);
    const matches = ilike(suppliers.name, `%${search.replace(/[\\%_]/g, '\\$&')}%`);
    const found = await options().where(matches).orderBy(suppliers.name).limit(20);
    // The stored supplier needs its label, even if it is not among the first twenty.
    const chosen = search ? [] : await options().where(inArray(suppliers.id, selected));
    return [...chosen, ...found];
  },
});

// In the browser.

interface Props {
  id: number;
  /** What `load` gave, straight from `response.json()`. */
  row: z.input<typeof product> | undefined;
  api: Omit<ReturnType<typeof productApi>, 'load'>;
}

export const ProductForm = ({ id, row, api }: Props) => (
  <AutoForm
    schema={product}
    recordKey={id}
    values={row}
    fieldConfig={{
      price: { inputType: 'decimal', currency: 'EUR' },
      publishedAt: { inputType: 'datetime' },
      supplierId: {
        label: 'Supplier',
        inputType: 'combobox',
        options: async ({ search, selected }) => api.findSuppliers(search, selected.map(Number)),
      },
    }}
    onSubmit={(_, { json }) => api.save(id, json)}
  />
);
