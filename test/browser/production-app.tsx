// The page of production.test.tsx. It is also rendered on the server, from the same schemas.
import { AutoForm, AutoFormSubmit } from 'formwright';
import { useWatch } from 'react-hook-form';
import { z } from 'zod';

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

const Greeting = () => <p>Hello, {useWatch({ name: 'name' })}</p>;

const FORMS = {
  basic: { children: <AutoFormSubmit>Save</AutoFormSubmit> },
  tabs: { layout: [{ tabs }] },
  watched: { children: <Greeting /> },
  large: {
    schema: z.object({ lines: z.array(z.object({ text: z.string(), count: z.int() })) }),
    defaultValues: { lines: Array.from({ length: 100 }, (_, count) => ({ text: `line ${count}`, count })) },
  },
};

export function App({ name, ...props }) {
  const onSubmit = (sent) => void Object.assign(window, { sent });
  return <AutoForm schema={person} {...FORMS[name]} onSubmit={onSubmit} {...props} />;
}
