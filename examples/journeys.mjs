// What a user does in each example, and what they must see.
import assert from 'node:assert/strict';
import { controlsOf } from './harness.mjs';

const TAKEN = 'Email: This email address is already taken';
const fileNamed = (name) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from('12345') });

export async function applyForJob(page) {
  const { field, press, see, holds } = controlsOf(page);
  await field('Name').fill('Ada');
  await field('Email').fill('ada@example.com');
  await field('Available from').fill('2031-03-01');
  await press('Add skill');
  await field('Skill name').fill('Engines');
  await field('Years').fill('7');
  await field('CV').setInputFiles(fileNamed('cv.txt'));
  await press('Apply');
  await see(TAKEN);
  await holds('Years', '7');
  await field('Email').fill('grace@example.com');
  await field('Email').press('Enter');
  await see('Thank you, Ada. Years of experience: 7. Available from 1 March 2031. CV: cv.txt, 5 bytes.');
}

export async function register(page, withJavaScript) {
  const { field, press, see, holds } = controlsOf(page);
  const step = (name) => page.getByRole('heading', { name }).waitFor();
  const submit = async () => {
    await step('Your badge and account');
    await field('Photo').setInputFiles(fileNamed('me.png'));
    await field('Password').fill('correct horse');
    await press('Submit');
  };
  // Buttons post until the page has hydrated.
  if (withJavaScript) await page.locator('[name="~intent"]').first().waitFor({ state: 'detached' });

  await field('Email').fill('ada@example.com');
  await field('Newsletter').uncheck();
  await press('Next');
  await see('Name: This field is required');
  await field('Name').fill('Ada');
  await field('Name').press('Enter');

  await step('Tickets');
  for (const [index, name] of ['Bo', 'Cy'].entries()) {
    await press('Add guest');
    await field('Guest name').nth(index).fill(name);
    await field('Age')
      .nth(index)
      .fill(`${index + 8}`);
  }
  await press('Remove Guest 1');
  await field('Guest name').nth(1).waitFor({ state: 'detached' });
  await field('Method').selectOption('voucher');
  if (!withJavaScript) await press('Apply method');
  await field('Code').fill('ABC123');
  await field('Code').press('Enter');

  await step('Your badge and account');
  if (withJavaScript) {
    // The request is cut off.
    await page.route('**/', (route) => route.abort(), { times: 1 });
    await submit();
    await see('The form could not be submitted. Try again');
    await holds('Password', 'correct horse');
  } else {
    await field('Photo').setInputFiles({ ...fileNamed('large.png'), buffer: Buffer.alloc(6_000_000) });
    await press('Submit');
    await page.getByText(/^Photo: .*2.MB/).waitFor();
  }

  await submit();
  await see(TAKEN);
  // A new page opens at the step with the error.
  if (withJavaScript) await page.getByRole('link', { name: TAKEN }).click();
  await step('About you');
  await holds('Name', 'Ada');
  if (!withJavaScript) assert.ok(!(await page.content()).includes('correct horse'));
  await field('Email').fill(`ada${+withJavaScript}@example.com`);
  await press('Next');
  await holds('Code', 'ABC123');
  await press('Next');
  await step('Your badge and account');
  await holds('Password', withJavaScript ? 'correct horse' : '');
  await (withJavaScript ? press('Submit') : submit());
  await see('Thank you, Ada. Guests: Cy (9). Payment: voucher. Newsletter: no. Photo: me.png, 5 bytes.');
}
