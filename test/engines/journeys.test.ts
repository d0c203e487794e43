import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Key } from 'selenium-webdriver';
import { afterAll, afterEach, assert, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { engines } from './drivers.js';
import { serveForms } from './site.js';
import { openForm, poll } from './user.js';

const site = await serveForms();
afterAll(site.close);
afterEach(() => {
  site.accepted.length = 0;
  assert.deepEqual(site.problems.splice(0), []);
});

const ink = { product: 'Ink', quantity: 1 };
const paper = { product: 'Paper', quantity: 2 };
const pen = { product: 'Pen', quantity: 3 };

describe.for(Object.keys(engines))('%s', (engine) => {
  let browser;
  beforeAll(async () => void (browser = await engines[engine]()));
  afterAll(() => browser?.stop());
  const open = (name, options?) => openForm(browser.driver, site, name, options);

  describe.for([
    { scripts: 'with', plain: false },
    { scripts: 'without', plain: true },
  ])('$scripts JavaScript', ({ plain }) => {
    test('numbers are read in the form’s language, and a bad one stays to be mended', async () => {
      const user = await open('numbers', { plain });
      await user.type('Weight', '0,25');
      await user.type('Price', '1.234,5');
      await user.type('Count', '12x');
      await user.press('Absenden');
      await user.find('//input[@name = "count"][@aria-invalid]');
      expect(await user.valueOf('Count')).toBe('12x');
      await user.replace('Count', '12' + Key.ENTER);
      expect(await user.accepted()).toEqual({ weight: 0.25, price: 1234.5, count: 12 });
    });

    test('dates and times are typed part by part, in the form’s zone', async () => {
      const user = await open('dates', { plain });
      // Firefox moves on from a part that is full, and WebKit waits to be told.
      const parts = (...texts) => texts.join(engine === 'WebKit' ? Key.ARROW_RIGHT : '');
      await user.type('Day', parts('03', '04', '2027'));
      await user.type('Time', parts('09', '30', 'A'));
      await user.type('Start', parts('03', '04', '2027', '08', '15', 'A'));
      expect(await user.submit()).toEqual({
        day: new Date('2027-03-04T00:00Z'),
        time: '09:30',
        start: '2027-03-03T23:15:00Z',
      });
    });

    test('rows are moved, removed and added, with what was typed in them', async () => {
      const user = await open('cards', { plain });
      await user.replace('Quantity', '12');
      await user.press('Move Line 1 down');
      await user.press('Remove Line 3');
      await user.press('Add');
      await user.replace('Product', 'Glue', 3);
      await user.replace('Quantity', '4', 3);
      expect(await user.submit()).toEqual({
        lines: [paper, { ...ink, quantity: 12 }, { product: 'Glue', quantity: 4 }],
      });
    });

    test('a file is posted with its name and content', async () => {
      const folder = mkdtempSync(join(tmpdir(), 'formwright-'));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      writeFileSync(join(folder, 'scan one.txt'), 'page 1');
      const user = await open('files', { plain });
      await (await user.control('Scans')).sendKeys(join(folder, 'scan one.txt'));
      await user.type('Title', 'Lease');
      const { title, scans } = await user.submit();
      expect([title, scans.length, scans[0].name, await scans[0].text()]).toEqual([
        'Lease',
        1,
        'scan one.txt',
        'page 1',
      ]);
    });

    test('steps check themselves, keep their answers and end in a review', async () => {
      const user = await open('steps', { plain });
      await user.press('Next');
      await user.sees('This field is required');
      await user.type('Name', 'Ada');
      await user.press('Next');
      await (await user.find('//option[. = "Transfer"]')).click();
      if (plain) await user.press('Apply');
      await user.type('Account', 'NO93');
      await (await user.control('Gift')).click();
      await user.press('Back');
      expect(await user.valueOf('Name')).toBe('Ada');
      await user.press('Next');
      await user.control('Account');
      await user.press('Next');
      await user.sees('NO93');
      expect(await user.submit()).toEqual({
        name: 'Ada',
        payment: { method: 'transfer', account: 'NO93' },
        gift: true,
      });
    });
  });

  test('a half-typed date is an error, and no blank', async () => {
    const user = await open('optionalDate');
    await user.type('Day', '03');
    await user.type('Note', 'x', Key.ENTER);
    await user.sees('every part of the date');
    expect(site.accepted).toEqual([]);
  });

  test('a mask keeps the caret in its place', async () => {
    const user = await open('mask');
    await user.type('Card', '11112222');
    await user.keys(Key.HOME, Key.ARROW_RIGHT, '789', Key.BACK_SPACE);
    expect(await user.valueOf('Card')).toBe('1781 1122 22');
    expect(await user.submit()).toEqual({ card: '1781112222' });
  });

  test('focus follows a table’s row as it moves, and the keyboard undoes a removal', async () => {
    const user = await open('table');
    await (await user.button('Move Line 1 down')).sendKeys(Key.ENTER);
    await poll(user.focused).toBe('Move Line 2 down');
    await user.keys(Key.ENTER);
    await user.press('Remove Line 1');
    await user.focus(await user.button('Submit'));
    await user.withControl('z');
    expect(await user.submit()).toEqual({ lines: [paper, pen, ink] });
  });

  test('a row is edited in a dialog, which gives focus back', async () => {
    const user = await open('dialog');
    await user.press('Line 2');
    await user.replace('Product', 'Card');
    await user.keys(Key.ESCAPE);
    await poll(user.focused).toMatch(/^Line 2/);
    expect(await user.submit()).toEqual({ lines: [ink, { ...paper, product: 'Card' }, pen] });
  });

  test('a grid takes keys, typing, a copy and a paste', async () => {
    const user = await open('grid');
    await user.focus(await user.find('//*[@role = "gridcell"]'));
    await user.keys(Key.ARROW_DOWN, 'Card', Key.TAB, '12', Key.ENTER);
    await user.keys('Oops', Key.ESCAPE, Key.ARROW_DOWN, 'Glue', Key.TAB, '4', Key.ENTER);
    await browser.driver.executeScript((text) => {
      // Firefox empties the data of a clipboard event that a script has made.
      const clipboardData = { getData: (type) => (type === 'text/plain' ? text : '') };
      const event = Object.assign(new Event('paste', { bubbles: true, cancelable: true }), { clipboardData });
      document.activeElement!.dispatchEvent(event);
    }, 'Tape\t1,500\r\nClip\t6\r\n');
    await user.sees('Pasted 4 cells. Added 2 rows.');
    await user.keys(Key.ARROW_UP);
    await user.withControl('c');
    await user.keys(Key.ARROW_UP);
    await user.withControl('v');
    await user.sees('Pasted 1 cell.');
    expect((await user.submit()).lines).toEqual([
      ink,
      { product: 'Card', quantity: 12 },
      { ...pen, product: 'Glue' },
      { product: 'Glue', quantity: 4 },
      { product: 'Tape', quantity: 1500 },
      { product: 'Clip', quantity: 6 },
    ]);
  });

  test('comboboxes load, filter and take the keyboard and the pointer', async () => {
    const user = await open('choices');
    await user.type('City', 'berl');
    await user.find('//*[@role = "listbox"][normalize-space() = "Berlin"]');
    await user.keys(Key.ARROW_DOWN, Key.ENTER);
    await user.type('Fruit', 'pe', Key.ENTER);
    await (await user.control('Fruit')).click();
    await (await user.find('//*[@role = "option"][normalize-space() = "Plum"]')).click();
    await user.keys(Key.ESCAPE);
    await user.type('Tags', 'red,green', Key.ENTER, 'blue');
    expect(await user.submit()).toEqual({
      city: 'Berlin',
      fruit: ['pear', 'plum'],
      tags: ['red', 'green', 'blue'],
    });
  });

  test('a form is built, rearranged and tried out', async () => {
    const user = await open('builder');
    await user.press('Short text');
    await user.keys('Full name', Key.ENTER);
    await user.press('Add a question');
    await user.keys('single', Key.ENTER, 'Ticket', Key.ENTER);
    await user.replace('Options', `Full${Key.ENTER}Student`);
    await (await user.control('Required')).click();
    await user.press('Move up');
    await user.press('Remove');
    await user.withControl('z');
    await poll(user.focused).toBe('Question label');
    await user.press('Preview');
    await user.type('Full name', 'Ada', Key.ENTER);
    await user.sees('required');
    await (await user.find('//label[normalize-space() = "Student"]')).click();
    await user.press('Submit');
    await user.sees('These answers pass');
    const data = await (await user.find('//pre')).getText();
    expect(JSON.parse(data)).toEqual({ ticket: 'Student', fullName: 'Ada' });
  });

  test('two people’s typing merges around the caret, and a lost number is put back', async () => {
    const user = await open('together');
    await user.replace('Seats of Ada', '10');
    await user.replace('Seats of Ben', '20');
    await user.replace('Notes of Ben', Key.ARROW_LEFT + 'Team: ');
    await user.replace('Notes of Ada', Key.ARROW_LEFT + Key.ARROW_RIGHT.repeat(5));
    await user.keys(' is', Key.F8, ' served');
    await poll(() => user.valueOf('Notes of Ada')).toBe('Team: Lunch is served at noon');
    await user.withControl('z');
    await poll(() => user.valueOf('Notes of Ada')).toBe('Team: Lunch at noon');
    await user.press('Keep mine');
    await user.keys(Key.F8);
    await poll(() => user.valueOf('Seats of Ben')).toBe('10');
    expect(await user.submit()).toEqual({ notes: 'Team: Lunch at noon', seats: 10 });
  });

  test('a draft outlasts a reload, with text that is no value yet', async () => {
    const user = await open('draft');
    await user.press('Move Line 1 down');
    await user.type('Weight', '1.5x');
    await user.reload();
    await poll(() => user.valueOf('Weight')).toBe('1.5x');
    await user.replace('Weight', '1.5');
    expect(await user.submit()).toEqual({ weight: 1.5, lines: [paper, ink, pen] });
  });
});
