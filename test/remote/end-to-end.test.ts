// @vitest-environment node
import { expect, test } from 'vitest';
import { openStory } from './story-page.js';

const SLOW = { timeout: 120_000 };

test('a benefits application is reloaded halfway and finished, by keyboard alone', SLOW, async (context) => {
  const story = await openStory(context, 'benefits-application', 'BenefitsApplication');
  const { page, byRole, keys, tabTo, enterStep } = story;

  await keys('{Tab}Maria{Tab}Okafor{Tab}04121988');
  await tabTo('textbox', 'Street');
  await keys('1 Mill Lane{Tab}LS1 4AP{Tab}Leeds');
  await enterStep('Your children');
  for (const name of ['Ada', 'Ben']) {
    await tabTo('button', 'Add child');
    await keys(`{Enter}${name}`);
  }
  await enterStep('About Ada');
  await keys('{Tab}7{Tab}Park Primary');
  await enterStep('About Ben');
  await keys('{Tab}2x');

  await page.reload();
  await byRole('heading', 'About Ben').waitFor();
  await page.getByRole('group', { name: /^Your draft from/ }).waitFor();
  expect(await byRole('textbox', 'Age').inputValue()).toBe('2x');
  await tabTo('textbox', 'Age');
  await keys('{End}{Backspace}');
  await enterStep('Work');
  await keys('{Tab} ');
  await enterStep('Your job');
  await keys('{Tab}City Bakery{Tab}1450');
  await enterStep('Payment');
  await keys('{Tab}12345678');
  await enterStep('Check your answers');

  // The account number is sensitive, so this time it has to be given again.
  await page.reload();
  await page
    .getByRole('group', { name: /^Your draft from/ })
    .getByText('Account number')
    .waitFor();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('12345678');
  await tabTo('checkbox', 'These answers are true and complete');
  await keys(' {Tab}{Enter}');
  await tabTo('link', 'Account number: This field is required');
  await keys('{Enter}');
  await tabTo('textbox', 'Account number');
  await keys('12345678');
  await enterStep('Check your answers');
  await tabTo('button', 'Send application');
  await keys('{Enter}');

  await expect
    .poll(() => page.evaluate('window.submitted'))
    .toEqual({
      firstName: 'Maria',
      lastName: 'Okafor',
      dateOfBirth: '1988-04-12',
      address: { street: '1 Mill Lane', postcode: 'LS1 4AP', town: 'Leeds' },
      children: [
        { name: 'Ada', age: 7, school: 'Park Primary' },
        { name: 'Ben', age: 2 },
      ],
      employed: true,
      job: { employer: 'City Bakery', monthlyPay: 1450 },
      accountNumber: '12345678',
      declaration: true,
    });
  await page.reload();
  expect(await byRole('textbox', 'First name').inputValue()).toBe('');
  expect([await page.evaluate(() => localStorage.length), story.errors]).toEqual([0, []]);
});

test('settings reach a server that fails and delays, by keyboard alone', SLOW, async (context) => {
  const plan = ['hold', 'fail', 'drop', 'store', 'hold'];
  const server = { stored: {} as any, open: 0, mostOpen: 0, release: undefined as any };
  const story = await openStory(context, 'settings', 'Autosave', async (body, response) => {
    const move = plan.shift();
    server.mostOpen = Math.max(server.mostOpen, ++server.open);
    if (move === 'hold') await new Promise((resolve) => (server.release = resolve));
    server.open--;
    if (move === 'fail') return response.writeHead(503).end();
    if (move === 'drop') return response.destroy();
    server.stored = body;
    return response.writeHead(204).end();
  });
  const { page, byRole, keys, tabTo } = story;
  const whileHeld = async (work) => {
    await expect.poll(() => server.release).toBeDefined();
    await page.getByText('Saving…').waitFor();
    await work();
    server.release();
    server.release = undefined;
  };

  await tabTo('button', 'Reset visibility');
  await keys('{Enter}');
  await whileHeld(async () => {
    await tabTo('textbox', 'Default branch');
    await keys('trunk');
    await tabTo('tab', 'General', 'Shift+Tab');
    await keys('{ArrowRight}{Tab}{ArrowRight}{Tab}https://example.com/ho');
  });
  await page.getByText('Not saved yet. Trying again…').waitFor();
  await keys('ok');
  await page.getByText('Saved', { exact: true }).waitFor();
  const saved = {
    projectName: 'Atlas',
    defaultBranch: 'trunk',
    webhook: { url: 'https://example.com/hook' },
  };
  expect(server.stored).toEqual({ ...saved, builds: { timeout: 60 } });

  await tabTo('tab', 'Notifications', 'Shift+Tab');
  await keys('{End}');
  await tabTo('textbox', 'Parallel jobs');
  await keys('1');
  await whileHeld(() => keys('2x'));
  await page.getByText('Not saved, as the form has errors.').waitFor();
  expect(await byRole('textbox', 'Parallel jobs').inputValue()).toBe('12x');

  // The page is left before the pause that would start a save.
  await keys('{Backspace}');
  await page.goto('about:blank');
  await expect.poll(() => server.stored).toEqual({ ...saved, builds: { timeout: 60, parallelJobs: 12 } });
  expect([plan, server.mostOpen, story.errors]).toEqual([[], 1, []]);
});

test('two tabs never overwrite each other unasked', SLOW, async (context) => {
  const first = await openStory(context, 'remote', 'Draft');
  const second = await first.openTab();
  const stored = () => first.page.evaluate(() => localStorage.getItem('formwright:report'));
  await second.byRole('textbox', 'Title').fill('From the second');
  await first.page.getByRole('group', { name: /^Another draft/ }).waitFor();
  await first.byRole('textbox', 'Title').fill('From the first');
  await first.page.reload();
  expect(await stored()).not.toContain('From the first');
  await expect.poll(() => first.byRole('textbox', 'Title').inputValue()).toBe('From the second');

  await first.byRole('textbox', 'Details').fill('More');
  await second.byRole('button', 'Use the other draft').click();
  await expect.poll(() => second.byRole('textbox', 'Details').inputValue()).toBe('More');
});
