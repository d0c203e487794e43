import { render } from '@testing-library/react';
import { AutoForm } from 'formwright';
import 'formwright/styles.css';
import { beforeEach, expect, test } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { z } from 'zod';

beforeEach(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false }));

const schema = z.object({ it: z.string() });

test.for([
  ['json', '{ "a": true }', 'true'],
  ['javascript', 'const a = 1', 'const'],
  ['typescript', 'interface A {}', 'interface'],
  ['html', '<main></main>', 'main'],
  ['xml', '<feed/>', 'feed'],
  ['css', 'a { color: red }', 'color'],
  ['sql', 'select a from b', 'select'],
  ['yaml', 'port: 80', 'port'],
  ['python', 'def a(): pass', 'def'],
  ['shell', 'if a; then b; fi', 'then'],
] as const)('code is highlighted as %s', async ([language, it, token]) => {
  render(
    <AutoForm schema={schema} defaultValues={{ it }} fieldConfig={{ it: { inputType: 'code', language } }} />,
  );
  const tokens = () => [...document.querySelectorAll('[class*=tok-]')].map((span) => span.textContent);
  await expect.poll(tokens).toContain(token);
});

test('a hint opens under the mouse, and at a tap until the next', async () => {
  render(<AutoForm schema={schema} fieldConfig={{ it: { hint: 'As on the card.' } }} />);
  const button = page.getByRole('button', { name: 'More about it' });
  const tooltip = page.getByRole('tooltip');
  await button.hover();
  await tooltip.hover();
  await expect.element(tooltip).toBeVisible();
  await userEvent.hover(page.getByRole('button', { name: 'Submit' }));
  await expect.element(tooltip).not.toBeInTheDocument();

  async function tap() {
    // The test's frame is scaled to fit the page.
    const frame = frameElement!.getBoundingClientRect();
    const scale = frame.width / innerWidth;
    const { x, y, width, height } = button.element().getBoundingClientRect();
    const point = { x: frame.x + (x + width / 2) * scale, y: frame.y + (y + height / 2) * scale };
    const session: any = cdp();
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point] });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  await tap();
  await expect.element(tooltip).toBeVisible();
  await tap();
  await expect.element(tooltip).not.toBeInTheDocument();
});
