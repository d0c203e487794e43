import { render } from '@testing-library/react';
import 'formwright/styles.css';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { builtInWidgets } from '../../src/widgets/built-in.js';
import { Explorer } from '../../stories/explorer/explorer.js';
import { widgetOptions } from '../../stories/explorer/options.js';
import { expectNoAxeViolations } from '../setup/axe.js';

const form = (name: string) => page.getByRole('form', { name });
const source = page.getByRole('group', { name: 'Source code' });
const pick = (name: string) => page.getByRole('radio', { name, exact: true }).click();

test('it lists every built-in widget that config can name', () => {
  const named = Object.keys(builtInWidgets).filter((name) => name !== 'kept');
  expect(Object.keys(widgetOptions).sort()).toEqual([...named, 'packs'].sort());
});

test.for(Object.keys(widgetOptions))('%s shows with its source, and passes axe', async (name) => {
  const logs = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
  render(<Explorer />);
  await pick(name);
  await expect.element(source).toHaveTextContent(`inputType: "${name}"`);
  await expect.element(source).toHaveTextContent(/example: z\..*\),\s*}\);/);
  await expect.element(source).toHaveTextContent("import 'formwright/styles.css';");
  await expect.element(form('Preview')).toHaveTextContent('Example');
  await expectNoAxeViolations();
  expect(logs.flatMap((log) => log.mock.calls)).toEqual([]);
});

test('options change the widget and its source, and an invalid one holds up no other', async () => {
  render(<Explorer />);
  await pick('rating');
  const max = form('Options').getByRole('textbox', { name: 'Max' });
  const stars = () => form('Preview').getByRole('radio', { name: /star/ }).elements().length;
  await max.fill('7');
  await expect.poll(stars).toBe(7);
  await expect.element(source).toHaveTextContent('max: 7');
  await max.fill('700');
  await expect.element(max).toBeInvalid();
  expect(stars()).toBe(7);
  await form('Options').getByRole('textbox', { name: 'Label', exact: true }).fill('Service');
  await expect.element(form('Preview')).toHaveTextContent('Service');
  expect(stars()).toBe(7);
});

test('a defined widget gets its form from the schema that it was defined with', async () => {
  render(<Explorer />);
  await pick('packs');
  await form('Options').getByRole('textbox', { name: 'Size' }).fill('4');
  await form('Preview').getByRole('textbox').fill('6');
  await form('Preview').getByRole('button', { name: 'Submit' }).click();
  await expect.element(form('Preview')).toHaveTextContent('Order in packs of 4');
});
