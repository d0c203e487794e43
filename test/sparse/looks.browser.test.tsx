import { render, screen } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { fromJSONSchema } from 'formwright/json-schema';
import 'formwright/styles.css';
import { expect, test } from 'vitest';

const showSettings = (properties, defaultValues) =>
  render(<AutoForm sparse schema={fromJSONSchema({ properties })} defaultValues={defaultValues} />);

test("the rows' own description shows once", () => {
  const items = { description: 'One machine', properties: { name: { type: 'string' } } };
  showSettings({ hosts: { type: 'array', items } }, { hosts: [{ name: 'a' }, { name: 'b' }] });
  expect(screen.getAllByText('One machine').map((note) => note.checkVisibility())).toEqual([true, false]);
});

test('no picker lies on another control, and any JSON takes one line for a plain value', () => {
  const text = { type: 'string' };
  const any = { $ref: '#/properties/any' };
  const texts = { type: 'array', items: text, description: 'Says a great deal. '.repeat(12) };
  const kinds = [
    { type: 'object', additionalProperties: any },
    { type: 'array', items: any },
  ];
  showSettings(
    {
      any: { oneOf: [{ type: ['string', 'number', 'boolean'] }, ...kinds] },
      sizes: { type: 'array', items: any },
      nested: { oneOf: [{ type: 'number' }, { oneOf: [text, { type: 'array', items: text }] }] },
      rows: { additionalProperties: { oneOf: [{ type: 'number' }, { oneOf: [text, texts] }] } },
      described: { oneOf: [text, texts] },
    },
    { sizes: [1, { a: 1 }], nested: ['a'], rows: { a: ['a', 'b'] }, described: ['a'] },
  );
  const controls = [...document.querySelectorAll('input, select, textarea, button, summary')];
  const boxes = controls.map((control) => control.getBoundingClientRect());
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 3 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
  expect(controls.filter((_, at) => boxes.slice(at + 1).some((other) => overlap(boxes[at], other)))).toEqual(
    [],
  );
  expect(screen.getByRole('textbox', { name: 'Size 1' }).offsetHeight).toBeLessThan(50);
  expect(screen.getByRole('textbox', { name: 'Size 2' }).offsetHeight).toBeGreaterThan(50);
});
