import { screen, waitFor } from '@testing-library/react';
import 'formwright/styles.css';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { z } from 'zod';
import { setups } from '../../.storybook/themes/setups.js';
import { expectNoAxeViolations } from '../setup/axe.js';
import { showThemed } from './support.js';

const schema = z.object({
  title: z.string(),
  lines: z.array(z.object({ id: z.int().meta({ form: { hidden: true } }), name: z.string() })),
});

test.for(setups)('theme $name shows conflicts, which the keyboard settles', async ({ load }) => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });
  const values = { title: 'Start', lines: [{ id: 1, name: 'Bolt' }] };
  const { update, submit, form } = showThemed((await load()).default, { schema, values });
  const title = screen.getByRole('textbox', { name: /^Title/ });
  await userEvent.fill(screen.getByRole('textbox', { name: /^Name/ }), 'Long bolt');
  await userEvent.fill(title, 'Mine');
  update({ values: { title: 'Theirs', lines: [] } });
  await waitFor(() => expect(title).toHaveAccessibleDescription('Someone else changed this to “Theirs”.'));
  expect(screen.getByText('Someone else removed this while you were editing it.')).toBeVisible();
  for (const notice of form.querySelectorAll('.fw-conflict')) await expectNoAxeViolations(notice);

  await userEvent.keyboard('{Tab}{Tab}{Enter}');
  await waitFor(() => expect(title).toHaveFocus());
  await userEvent.click(screen.getByRole('button', { name: /^Keep mine/ }));
  expect(await submit()).toEqual({ title: 'Theirs', lines: [{ id: 1, name: 'Long bolt' }] });
});
