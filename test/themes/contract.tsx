import { configure } from '@testing-library/react';
import 'formwright/styles.css';
import { afterEach, beforeAll, beforeEach, describe, expect, vi } from 'vitest';
import type { Setup, SetupEntry } from '../../.storybook/themes/setups.js';
import { comboboxContract } from './combobox-contract.js';
import { csvContract } from './csv-contract.js';
import { optionsContract } from './options-contract.js';
import { sightContract } from './sight-contract.js';
import { structureContract } from './structure-contract.js';
import { tableContract } from './table-contract.js';
import { widgetContract } from './widget-contract.js';

// A print of the whole page would bury the message.
configure({ getElementError: (message) => new Error(message ?? undefined) });

/** What every theme has to do. Pick one with `-t`, by its name. */
export function describeThemes(
  entries: readonly Omit<SetupEntry, 'title'>[],
  contracts = [
    widgetContract,
    comboboxContract,
    structureContract,
    sightContract,
    tableContract,
    csvContract,
    optionsContract,
  ],
): void {
  for (const { name, load } of entries) {
    describe(`theme ${name}`, () => {
      let setup: Setup;
      let logs;
      beforeAll(async () => void (setup = (await load()).default), 120_000);
      beforeEach(() => {
        // Real keys and clicks cannot be wrapped in `act`.
        Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });
        logs = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
      });
      afterEach(() => expect(logs.flatMap((log) => log.mock.calls.map(String))).toEqual([]));

      for (const contract of contracts) contract(() => setup);
    });
  }
}
