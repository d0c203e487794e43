// The page of on-demand.test.ts. It is also rendered on the server, from the same schemas.
import { AutoForm, AutoFormSubmit } from 'formwright';
import { Suspense, useEffect, useState } from 'react';
import { useWatch } from 'react-hook-form';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';

const person = z.object({
  name: z.string().min(2),
  born: z.iso.date().optional(),
  size: z.enum(['small', 'large']).default('small'),
  pets: z.array(z.object({ kind: z.string() })),
});
const tabs = [
  { title: 'You', fields: ['name'] },
  { title: 'More', fields: ['*'] },
];
const payment = z.union([z.object({ card: z.string() }), z.object({ iban: z.string() })]);

const Greeting = () => <p>Hello, {useWatch({ name: 'name' })}</p>;

const FORMS = {
  basic: { children: <AutoFormSubmit>Save</AutoFormSubmit> },
  bounded: { schema: person.extend({ news: z.boolean() }) },
  tabs: { layout: [{ tabs }] },
  watched: { children: <Greeting /> },
  // Only a row that nobody has added yet calls for these.
  rows: {
    schema: z.object({
      orders: z.array(z.object({ payment, stars: z.int().meta({ form: { inputType: 'rating' } }) })),
    }),
  },
  large: {
    schema: z.object({ lines: z.array(z.object({ text: z.string(), count: z.int() })) }),
    defaultValues: { lines: Array.from({ length: 100 }, (_, count) => ({ text: `line ${count}`, count })) },
  },
  zod3: { schema: z3.object({ colours: z3.array(z3.enum(['red', 'blue'])) }) },
};

export function App({ name, ...props }) {
  const onSubmit = (data, details) => {
    Object.assign(window, { sent: data, details });
    return window.reply;
  };
  const [, render] = useState(0);
  useEffect(() => void (window.renderParent = () => render(Math.random)), []);
  const form = <AutoForm schema={person} {...FORMS[name]} onSubmit={onSubmit} {...props} />;
  return name === 'bounded' ? <Suspense>{form}</Suspense> : form;
}
