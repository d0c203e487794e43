import { By, error, Key, until } from 'selenium-webdriver';
import type { WebDriver, WebElement } from 'selenium-webdriver';
import { expect } from 'vitest';
import { PATIENCE_MS } from '../setup/patience.js';

export const poll = (read) => expect.poll(read, { timeout: PATIENCE_MS });

/** What a user does with one of the site's forms. A `plain` page has no scripts, so each button loads a new one. */
export async function openForm(driver: WebDriver, site, name: string, { plain = false } = {}) {
  // A search that meets the change from one page to the next fails, and is made again.
  const find = (xpath) =>
    driver.wait<WebElement>(
      () => driver.findElement(By.xpath(xpath)).catch(() => undefined),
      PATIENCE_MS,
      `No ${xpath}`,
    );
  const control = (label, nth = 1) =>
    find(`(//*[@id = //label[normalize-space() = "${label}"]/@for])[${nth}]`);
  const button = (label) =>
    find(
      `//button[not(@aria-hidden)][@aria-label = "${label}" or starts-with(normalize-space(), "${label}")]`,
    );
  const ready = () => plain || driver.wait(until.titleIs('Ready'), PATIENCE_MS);
  const focus = (element) => driver.executeScript('arguments[0].focus()', element);
  /** One key after another. An element's own `sendKeys` gives the page no time between them, and sets a date outright. */
  const keys = (...some) =>
    driver
      .actions()
      .sendKeys(...some)
      .perform();
  const withControl = (key) =>
    driver.actions().keyDown(Key.CONTROL).sendKeys(key).keyUp(Key.CONTROL).perform();

  async function leaveBy(action) {
    const form = await find('//form');
    await action();
    // While the next page loads, a driver may report the old element in any of several ways.
    await driver.wait(
      () =>
        form.getTagName().then(
          () => false,
          (thrown) => thrown instanceof error.WebDriverError,
        ),
      PATIENCE_MS,
    );
  }
  async function press(label) {
    const target = await button(label);
    // WebKit's driver does not scroll to what it clicks.
    await driver.executeScript('arguments[0].scrollIntoView({ block: "center" })', target);
    const click = () => target.click();
    await (plain ? leaveBy(click) : click());
  }
  async function accepted() {
    await find('//h1[. = "Thank you"]').catch(async () =>
      expect.fail(await (await find('//body')).getText()),
    );
    return site.accepted.pop();
  }

  await driver.get(`${site.origin}/${name}${plain ? '?plain' : ''}`);
  await ready();
  return {
    find,
    control,
    button,
    keys,
    press,
    accepted,
    focus,
    withControl,
    async type(label, ...some) {
      await focus(await control(label));
      await keys(...some);
    },
    async replace(label, text, nth = 1) {
      await focus(await control(label, nth));
      await withControl('a');
      await keys(text);
    },
    valueOf: async (label, nth = 1) => (await control(label, nth)).getProperty('value'),
    sees: (text) => find(`//*[text()[contains(., "${text}")]]`),
    focused: async () => (await driver.switchTo().activeElement()).getAccessibleName(),
    async reload() {
      await driver.navigate().refresh();
      await ready();
    },
    async submit(label = 'Submit') {
      await press(label);
      return accepted();
    },
  };
}
