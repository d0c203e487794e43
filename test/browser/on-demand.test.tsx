// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { App } from './on-demand-app.js';
import { openForm } from './on-demand-page.js';

const ADA = { name: 'Ada', size: 'small', pets: [] };
const hasFocus = (control) => control.evaluate((one) => one === document.activeElement && one.selectionStart);

test('a basic form is filled in and checked before any further script has come', async (context) => {
  const { page, byRole, release, fetched, sent } = await openForm(context, 'basic', {
    held: ['posting', 'undo'],
  });
  await byRole('textbox', 'Name').fill('A');
  await byRole('button', 'Add pet').click();
  await page.getByText('Enter at least 2 characters').waitFor();
  await byRole('textbox', 'Kind').fill('cat');
  await byRole('button', 'Save').click();
  await byRole('link', 'Name: Enter at least 2 characters').click();
  await byRole('textbox', 'Name').fill('Ada');
  await byRole('button', 'Save').click();
  release();
  expect(await sent()).toEqual({ ...ADA, pets: [{ kind: 'cat' }] });
  expect(await page.evaluate(() => window.details.formData.get('pets.0.kind'))).toBe('cat');
  expect(fetched()).toEqual(['posting', 'undo']);
});

test('it still submits, and tells of a failure, if those scripts never come', async (context) => {
  const { page, byRole, sent } = await openForm(context, 'basic', { broken: ['posting', 'undo'] });
  await page.evaluate(() => (window.reply = { errors: { name: 'Taken' } }));
  await byRole('textbox', 'Name').fill('Ada');
  await byRole('button', 'Save').click();
  expect(await sent()).toEqual(ADA);
  await page.getByText('The form could not be submitted. Try again').waitFor();
  await expect(page.evaluate(() => window.details.formData)).rejects.toThrow('script could not be loaded');
});

test('a form says that it is loading until its features have come', async (context) => {
  const { page, byRole, release, fetched } = await openForm(context, 'tabs', { held: ['layout'] });
  await page.getByText('Loading the form…').waitFor();
  expect(await page.getByRole('textbox').count()).toBe(0);
  release();
  await byRole('tab', 'More').click();
  await byRole('combobox', 'Size').waitFor();
  expect(fetched()).not.toContain('components');
  expect(fetched()).not.toContain('widgets');
});

test('it fetches beforehand what a new row will need', async (context) => {
  const { page, byRole, sent } = await openForm(context, 'rows');
  await byRole('button', 'Add order').click();
  await page.context().setOffline(true);
  await byRole('combobox', 'Payment type').selectOption('Iban');
  await byRole('textbox', 'Iban').fill('DE1');
  await byRole('radio', '2 stars').check({ force: true });
  await byRole('button', 'Submit').click();
  expect(await sent()).toEqual({ orders: [{ payment: { iban: 'DE1' }, stars: 2 }] });
});

test('a Zod 3 schema brings its reader, and then its widgets', async (context) => {
  const { byRole, sent } = await openForm(context, 'zod3');
  await byRole('checkbox', 'Blue').check();
  await byRole('button', 'Submit').click();
  expect(await sent()).toEqual({ colours: ['blue'] });
});

test('a feature that fails to load says so, and can be tried again', async (context) => {
  const broken = ['layout'];
  const { page, byRole, show, release } = await openForm(context, 'tabs', { broken, held: ['layout'] });
  const logged: string[] = [];
  page.on('console', (message) => logged.push(message.text()));
  for (const className of ['a', 'b']) await show('tabs', { className });
  release();
  await page.getByRole('alert').getByText('The form could not be loaded.').waitFor();
  expect(logged.filter((text) => text.includes('dynamically imported'))).toHaveLength(1);
  broken.pop();
  await byRole('button', 'Try again').click();
  await byRole('tab', 'More').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a form stays in use while later props wait for their features', async (context) => {
  const { page, byRole, show, release } = await openForm(context, 'basic', { held: ['components'] });
  const name = byRole('textbox', 'Name');
  await name.pressSequentially('A');
  await show('watched');
  await page.keyboard.type('a');
  await page.keyboard.press('ArrowLeft');
  release();
  await page.getByText('Hello, Aa').waitFor();
  expect(await hasFocus(name)).toBe(1);
  await page.keyboard.type('d');
  await page.getByText('Hello, Ada').waitFor();
});

test('but not for another record', async (context) => {
  const { page, byRole, show, release } = await openForm(context, 'basic', { held: ['layout'] });
  await byRole('textbox', 'Name').fill('Ada');
  await show('tabs', { recordKey: 2, defaultValues: { name: 'Bo' } });
  await page.getByText('Loading the form…').waitFor();
  expect(await page.getByRole('textbox').count()).toBe(0);
  release();
  expect(await byRole('textbox', 'Name').inputValue()).toBe('Bo');
});

test.for(['basic', 'tabs', 'watched'])(
  'a server’s markup stays until it can hydrate, with what was typed: %s',
  async (name, context) => {
    const markup = renderToString(<App name={name} />);
    const { page, byRole, release, sent } = await openForm(context, name, { markup, held: ['posting'] });
    const control = await byRole('textbox', 'Name').elementHandle();
    await control.type('Ada');
    release();
    await page.waitForFunction((one) => Object.keys(one).some((key) => key.startsWith('__react')), control);
    expect(await hasFocus(control)).toBe(3);
    await page.evaluate(() => document.querySelector('form')!.requestSubmit());
    expect(await sent()).toEqual(ADA);
  },
);

test('a form that nobody comes to fetches nothing more', async (context) => {
  const { page, byRole, fetched } = await openForm(context, 'basic');
  await page.waitForLoadState('networkidle');
  expect(fetched()).toEqual([]);
  await byRole('textbox', 'Name').focus();
  await expect.poll(fetched).toEqual(['posting', 'undo']);
});

// Production builds fill the controls of a large form in a way of their own.
test('a large form’s controls follow typing, outside values and a reset', async (context) => {
  const { page, byRole, show, sent } = await openForm(context, 'large');
  const texts = () => page.evaluate(() => [...new FormData(document.forms[0]).values()].slice(0, 4));
  expect(await texts()).toEqual(['line 0', '0', 'line 1', '1']);
  await byRole('textbox', 'Text').first().press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('no. ');
  const lines = Array.from({ length: 100 }, () => ({ text: 'late', count: 7 }));
  await show('large', { defaultValues: { lines } });
  await expect.poll(texts).toEqual(['line no. 0', '7', 'late', '7']);
  await page.keyboard.press('Enter');
  expect((await sent()).lines[0]).toEqual({ text: 'line no. 0', count: 7 });
  await page.keyboard.type('!');
  await page.evaluate(() => document.forms[0]!.reset());
  await expect.poll(texts).toEqual(['line no. 0', '7', 'late', '7']);
});

test('typing survives a parent’s render that makes React drop the waiting markup', async (context) => {
  const markup = renderToString(<App name="bounded" />);
  const { page, byRole, release, sent } = await openForm(context, 'bounded', { markup, held: ['posting'] });
  await byRole('textbox', 'Name').fill('Ada');
  await byRole('combobox', 'Size').selectOption('Large');
  await byRole('checkbox', 'News').check();
  await page.waitForFunction(() => window.renderParent);
  await page.evaluate(() => window.renderParent());
  await page.getByText('Loading the form…').waitFor();
  release();
  await expect.poll(() => byRole('textbox', 'Name').inputValue()).toBe('Ada');
  await byRole('button', 'Submit').click();
  expect(await sent()).toEqual({ ...ADA, size: 'large', news: true });
});

test('a server’s markup outlasts a failed fetch, and hydrates at the next try', async (context) => {
  const [markup, broken] = [renderToString(<App name="basic" />), ['posting']];
  const { page, byRole, fetched, sent } = await openForm(context, 'basic', { markup, broken });
  const control = await byRole('textbox', 'Name').elementHandle();
  await control.type('Ada');
  await expect.poll(fetched).toContain('posting');
  broken.pop();
  await page.waitForFunction((one) => Object.keys(one).some((key) => key.startsWith('__react')), control);
  await control.press('Enter');
  expect(await sent()).toEqual(ADA);
});
