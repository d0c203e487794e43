import { waitFor } from '@testing-library/react';
import 'formwright/styles.css';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { setups } from '../../.storybook/themes/setups.js';
import { Stage } from '../../.storybook/themes/stage.js';
import { expectNoAxeViolations } from '../setup/axe.js';
import { together } from './support.js';

const schema = z.object({
  title: z.string(),
  size: z.enum(['small', 'large']),
  paid: z.boolean(),
  lines: z.array(z.object({ name: z.string() })).meta({ form: { display: 'table' } }),
  notes: z.string().optional(),
});
const values = { title: 'Launch', size: 'small', paid: true, lines: [{ name: 'Tea' }] };
const tabs = [
  { title: 'Main', fields: ['title', 'size', 'paid', 'lines'] },
  { title: 'More', fields: ['notes'] },
];

test.for(setups.filter(({ name }) => !/pickers|base/.test(name)))(
  'theme $name shows a peer at each kind of control, and moves nothing for it',
  async ({ load }) => {
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });
    const setup = (await load()).default;
    const wrapper = ({ children }) => (
      <Stage setup={setup} scheme="light">
        {children}
      </Stage>
    );
    const { ada, ben } = together(schema, values, {
      present: true,
      props: { layout: [{ tabs }] },
      renderOptions: { wrapper },
    });
    const form = ben.container.querySelector('form');
    await ben.findByRole('list', { name: 'Also here' });
    const { height } = form.getBoundingClientRect();
    const controls = [
      ['textbox', /Title/],
      ['combobox', /Size/],
      ['checkbox', /Paid/],
      ['textbox', /Name/],
    ] as const;
    for (const [role, label] of controls) {
      ada.getByRole(role, { name: label }).focus();
      await waitFor(() => expect(ben.getByRole('list', { name: 'Also here' })).toHaveTextContent(label));
      const badge = form.querySelector('.fw-presence');
      const [at, control] = [badge, ben.getByRole(role, { name: label })].map((one) =>
        one.getBoundingClientRect(),
      );
      expect(badge).toHaveTextContent('Ada');
      expect(Math.abs(at.top - control.top), `${label}`).toBeLessThan(45);
      expect(form.getBoundingClientRect().height).toBe(height);
    }
    expect(ben.getByRole('tab', { name: 'Main' })).toHaveAttribute('data-presence', 'Ada');
    await expectNoAxeViolations(form.querySelector('.fw-together'));
  },
);
