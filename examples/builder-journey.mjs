// Someone builds a form, others fill it in, and nothing of either is lost when the server restarts.
import assert from 'node:assert/strict';
import { controlsOf, eventually } from './harness.mjs';

async function build(page) {
  const { field, press, see } = controlsOf(page);
  const palette = page.getByRole('region', { name: 'Add a question' });
  const add = async (kind, label) => {
    await palette.getByRole('button', { name: kind, exact: true }).click();
    await page.getByRole('group', { name: kind, exact: true }).getByLabel('Question label').fill(label);
  };
  await field('Name of the new form').fill('Picnic');
  await press('Create form');
  await add('Short text', 'Your name');
  await page.getByRole('checkbox', { name: 'Required', exact: true }).check();
  await add('Number', 'Guests');
  await add('Single choice', 'Meal');
  await page.getByRole('textbox', { name: 'Options', exact: true }).fill('Soup\nSalad');
  await press('Save form');
  await see('All changes saved');
}

async function answer(page, name, guests, meal) {
  const { field, press, see } = controlsOf(page);
  await field('Guests').fill(guests);
  await page.getByRole('radio', { name: meal }).check();
  await press('Submit');
  await see('Your name: This field is required');
  await field('Your name').fill(name);
  await press('Submit');
  await see('Thank you. Your answer has been saved.');
  await page.close();
}

/** The table's text, without the column of times. */
async function tableOn(page) {
  const rows = await page.getByRole('row').all();
  const cells = await Promise.all(rows.map((row) => row.locator('th, td').allTextContents()));
  return cells.map((texts) => texts.slice(0, -1));
}

export async function buildForm(open, url, restart) {
  const builder = await open(`${url}forms`);
  await build(builder);
  const address = new URL(await builder.getByRole('link', { name: 'Fill in' }).getAttribute('href'), url);
  await builder.close();
  await answer(await open(address.href), '<b>Ada</b>', '2', 'Soup');

  // The server holds an answer to the saved definition, whatever sent it.
  const headers = { 'content-type': 'application/json', connection: 'close' };
  const reply = await fetch(`${url}api${address.pathname}/answers`, { method: 'POST', headers, body: '{}' });
  assert.deepEqual([reply.status, (await reply.json()).errors.map(({ code }) => code)], [400, ['required']]);

  await restart();
  await answer(await open(address.href), 'Grace', '5', 'Salad');
  const page = await open(`${url}forms`);
  const { follow, press, see } = controlsOf(page);
  await follow('Picnic');
  await page.getByRole('group', { name: 'Guests', exact: true }).getByLabel('Question label').click();
  await press('Remove');
  await page.getByRole('tab', { name: 'Before publishing' }).click();
  await see('These changes affect 2 of 2 answers.');
  await see('“Guests” was removed, so what was answered would no longer show.');

  const table = await open(`${address.href}/answers`);
  await eventually(async () =>
    assert.deepEqual(await tableOn(table), [
      ['Your name', 'Guests', 'Meal'],
      ['<b>Ada</b>', '2', 'Soup'],
      ['Grace', '5', 'Salad'],
    ]),
  );
}
