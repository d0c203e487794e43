import { render, screen } from '@testing-library/react';
import { AutoForm } from 'formwright';
import 'formwright/styles.css';
import { expect, test } from 'vitest';
import { z } from 'zod';

const text = z.string().optional();

function boxesAt(width) {
  const { container } = render(
    <AutoForm
      schema={z.object({ a: text, b: text, c: text })}
      fieldConfig={{ b: { when: false } }}
      layout={[{ row: ['a', 'b', { field: 'c', span: 2 }] }]}
      style={{ width }}
    />,
  );
  const [a, c] = ['A', 'C'].map((label) => screen.getByLabelText(label).getBoundingClientRect());
  return { a: a!, c: c!, form: container.firstElementChild!.getBoundingClientRect() };
}

test('columns share a row by their spans, and a hidden field leaves no gap', () => {
  const { a, c, form } = boxesAt(616);
  expect([a.top, a.width, c.width, c.right]).toEqual([c.top, 200, 400, form.right]);
});

test('columns fold at the width of a phone', () => {
  const { a, c } = boxesAt(320);
  expect([a.width, c.width]).toEqual([320, 320]);
  expect(c.top).toBeGreaterThan(a.bottom);
});
