import { composeStories } from '@storybook/react-vite';
import { render } from '@testing-library/react';
import 'formwright/styles.css';
import { afterEach, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/examples.stories.js';
import { expectNoAxeViolations } from '../setup/axe.js';

const { Registration, Checkout, Invoice, FamilyTree } = composeStories(stories);
const field = (name, within: any = page) => within.getByLabelText(name, { exact: true });
const group = (name) => page.getByRole('group', { name, exact: true });
const press = (name) => page.getByRole('button', { name, exact: true }).click();

function open(Story) {
  const onSubmit = vi.fn();
  render(<Story onSubmit={onSubmit} />);
  return async (expected) => {
    await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual(expected);
    await expectNoAxeViolations(document.body);
  };
}

afterEach(async () => {
  document.documentElement.removeAttribute('style');
  await page.viewport(1024, 768);
});

test('registration', async () => {
  const expectSubmitted = open(Registration);
  await field('Full name').fill('Ada Lovelace');
  await field('Email').fill('ada@example.com');
  await field('Password').fill('analytical');
  await field('Confirm password').fill('analytic');
  await press('Create account');
  await expect.element(group('There is a problem')).toHaveFocus();
  await expectNoAxeViolations(document.body);
  await page.getByRole('link', { name: 'Confirm password: Enter the same password twice' }).click();
  await userEvent.keyboard('{End}al');
  await field('Research').click();
  await field('I accept the terms of service').click();
  await press('Create account');
  const [password, confirmPassword] = ['analytical', 'analytical'];
  await expectSubmitted({
    fullName: 'Ada Lovelace',
    email: 'ada@example.com',
    password,
    confirmPassword,
    interests: ['research'],
    terms: true,
  });
});

test('checkout', async () => {
  const expectSubmitted = open(Checkout);
  const billing = group('Billing address');
  await field('Email').fill('ada@example.com');
  await field('Street', billing).fill('1 Rua Augusta');
  await field('Postcode', billing).fill('1100-048');
  await field('City', billing).fill('Lisbon');
  await field('Country', billing).selectOptions('Portugal');
  await field('Card number').fill('4242');
  await field('Method').selectOptions('Bank transfer');
  await field('IBAN').fill('PT50000201231234567890154');
  await press('Place order');
  await expectSubmitted({
    email: 'ada@example.com',
    billingAddress: { street: '1 Rua Augusta', postcode: '1100-048', city: 'Lisbon', country: 'Portugal' },
    payment: { method: 'bankTransfer', iban: 'PT50000201231234567890154' },
    giftWrap: false,
  });
});

test('invoice', async () => {
  const expectSubmitted = open(Invoice);
  await field('Customer').fill('Example Ltd');
  await press('Add line');
  await userEvent.keyboard('Travel{Tab}3{Tab}1,1{Enter}{ArrowUp}');
  await press('Move Line 2 up');
  await press('Remove Recipient 1');
  await press('Send invoice');
  await expectSubmitted({
    customer: 'Example Ltd',
    issuedOn: new Date('2026-03-02'),
    currency: 'EUR',
    lines: [
      { description: 'Travel', quantity: 3, unitPrice: 1.1, amount: 3.3 },
      { description: 'Design workshop', quantity: 2, unitPrice: 640, amount: 1280 },
    ],
    total: 1283.3,
    recipients: [],
    references: { order: 'PO-1042' },
  });
});

test('family tree', async () => {
  const expectSubmitted = open(FamilyTree);
  await page.getByRole('button', { name: 'Add partner' }).first().click();
  await expect.element(field('Name', group('Partner').first())).toHaveFocus();
  await userEvent.keyboard('Pierre Curie{Enter}');
  await expectSubmitted({
    name: 'Marie Curie',
    born: 1867,
    partner: { name: 'Pierre Curie', children: [] },
    children: [{ name: 'Irène Joliot-Curie', children: [{ name: 'Hélène Langevin-Joliot', children: [] }] }],
  });
});

test.for(Object.entries({ Registration, Checkout, Invoice, FamilyTree }))(
  '%s fits 320 px, with its errors, on a dark page',
  async ([, Story]) => {
    await page.viewport(320, 640);
    Object.assign(document.documentElement.style, { colorScheme: 'dark', background: '#121212' });
    open(Story);
    await page.getByRole('textbox').first().clear();
    await userEvent.keyboard('{Enter}');
    await expect.element(group('There is a problem')).toBeVisible();
    expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
    await expectNoAxeViolations(document.body);
  },
);

test('the stylesheet selects nothing but the library’s own classes', () => {
  const selectorsIn = (rules) =>
    [...rules].flatMap((rule) => rule.selectorText ?? selectorsIn(rule.cssRules ?? []));
  const sheets = [...document.styleSheets].filter((sheet) =>
    sheet.ownerNode!.textContent!.includes('.fw-form'),
  );
  const selectors = sheets.flatMap((sheet) => selectorsIn(sheet.cssRules));
  expect(selectors.length).toBeGreaterThan(50);
  expect(selectors.filter((selector) => !selector.includes('.fw-'))).toEqual([]);
});
