import { render, screen } from '@testing-library/react';
import { AutoForm } from 'formwright';
import 'formwright/styles.css';
import { expect, test } from 'vitest';
import { z } from 'zod';

const WithButton = ({ ui, inputProps }) => (
  <div style={{ display: 'flex' }}>
    <ui.Input {...inputProps} />
    <button type="button">Increase</button>
  </div>
);

test("a custom widget's button keeps its word on one line", () => {
  render(
    <AutoForm schema={z.object({ stock: z.int() })} fieldConfig={{ stock: { component: WithButton } }} />,
  );
  const word = document.createRange();
  word.selectNodeContents(screen.getByRole('button', { name: 'Increase' }));
  expect(word.getClientRects()).toHaveLength(1);
});
