// Playwright drives only its own builds of Firefox and WebKit. WebDriver drives the ones that a system has.
import { Builder } from 'selenium-webdriver';
import type { WebDriver } from 'selenium-webdriver';
import { DriverService } from 'selenium-webdriver/remote/index.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { findOnPath } from '../../scripts/chromium.mjs';

function installed(program: string): string {
  const path = findOnPath([program]);
  if (!path) throw new Error(`${program} is not on PATH. .ci/browsers shows how to install it.`);
  return path;
}

async function start(program: string, capabilities: object) {
  const port = await findFreePort();
  const service = new DriverService(installed(program), { port, loopback: true, args: [`--port=${port}`] });
  const address = await service.start();
  try {
    const builder = new Builder().disableEnvironmentOverrides().usingServer(address);
    const driver: WebDriver = await builder.withCapabilities(capabilities).build();
    return { driver, stop: () => driver.quit().finally(() => service.kill()) };
  } catch (error) {
    await service.kill();
    throw error;
  }
}

export const engines = {
  Firefox: () =>
    start('geckodriver', {
      browserName: 'firefox',
      'moz:firefoxOptions': { binary: installed('firefox'), args: ['-headless'] },
    }),
  // It has no headless mode, so it needs a display such as `xvfb-run` gives.
  WebKit: () => start('WebKitWebDriver', { browserName: 'MiniBrowser' }),
};
