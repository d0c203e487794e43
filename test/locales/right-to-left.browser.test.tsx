import { composeStories } from '@storybook/react-vite';
import { render } from '@testing-library/react';
import { AutoDisplay, AutoForm } from 'formwright';
import { ar } from 'formwright/locales/ar';
import 'formwright/styles.css';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { z } from 'zod';
import * as stories from '../../stories/languages.stories.js';
import { expectNoAxeViolations } from '../setup/axe.js';

const { RightToLeft } = composeStories(stories);
const box = (name) => page.getByRole('textbox', { name }).last();
const rectOf = (locator) => locator.element().getBoundingClientRect();

/** Whether `text`, wherever it is in the page, is drawn from left to right. */
function runsLeftToRight(text) {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const start = node.textContent!.indexOf(text);
    if (start < 0) continue;
    const lefts = text.split('').map((_, index) => {
      const range = new Range();
      range.setStart(node, start + index);
      range.setEnd(node, start + index + 1);
      return range.getBoundingClientRect().left;
    });
    return lefts.every((left, index) => !index || left > lefts[index - 1]);
  }
  return false;
}

test('the Arabic invoice runs from the right, and is accessible with errors showing', async () => {
  const onSubmit = vi.fn();
  render(<RightToLeft onSubmit={onSubmit} />);
  await expect.element(page.getByRole('table')).toBeVisible();
  expect(rectOf(box('الوصف')).left).toBeGreaterThan(rectOf(box('الكمية')).left);
  const send = page.getByRole('button', { name: 'إرسال الفاتورة' });
  expect(rectOf(send).right).toBeCloseTo(rectOf(box('العميل')).right, 0);

  await box('الكمية').fill('٠');
  await send.click();
  await expect.element(box('الكمية')).toHaveAccessibleDescription('أدخل رقمًا لا يقل عن 1');
  await expectNoAxeViolations(document.body);

  await box('الكمية').fill('٣');
  await send.click();
  await expect
    .poll(() => onSubmit.mock.lastCall?.[0].lines[1])
    .toEqual({ description: 'خصم', quantity: 3, unitPrice: -80.5 });
});

test('numbers and addresses read from the left, but line up on the right', async () => {
  render(<RightToLeft />);
  await expect.element(page.getByRole('table')).toBeVisible();
  for (const name of ['البريد الإلكتروني', 'الهاتف', 'الموقع الإلكتروني', 'سعر الوحدة']) {
    await expect.element(box(name)).toHaveStyle({ direction: 'ltr', textAlign: 'right' });
  }
  await expect.element(box('العميل')).toHaveStyle({ direction: 'rtl' });
  await box('العميل').fill('4111 2222');
  await expect.element(box('العميل')).toHaveStyle({ direction: 'ltr', textAlign: 'right' });
});

test('code reads from the left', async () => {
  render(<AutoForm schema={z.object({ data: z.unknown() })} locale={ar} />);
  await expect.element(box('Data')).toHaveStyle({ direction: 'ltr', textAlign: 'start' });
});

test('values keep their order in messages, tags, closed rows and answers', async () => {
  const schema = z.object({
    low: z.number().min(-5),
    tags: z.array(z.string()),
    rows: z.array(z.object({ name: z.string(), change: z.number() })),
  });
  render(
    <>
      <AutoForm
        schema={schema}
        locale={ar}
        fieldConfig={{ tags: { inputType: 'tags' }, rows: { display: 'summary' } }}
        defaultValues={{ low: -9, tags: ['C++'], rows: [{ name: 'خصم', change: -12 }] }}
      />
      <AutoDisplay schema={z.object({ phone: z.string() })} value={{ phone: '+1 202 555' }} locale={ar} />
    </>,
  );
  await page.getByRole('button', { name: 'إرسال' }).click();
  for (const text of ['-5', 'C++', '-12', '+1 202 555']) {
    await expect.poll(() => runsLeftToRight(text), { message: text }).toBe(true);
  }
});
