import { expect, test } from 'vitest';
import { setups } from '../../.storybook/themes/setups.js';
import { describeThemes } from './contract.js';
import { showThemed } from './support.js';
import { everyWidget, expectPosted, filled } from './widgets.js';

describeThemes(setups.slice(0, 1));

// contract.sweep.browser.test.tsx holds the kits to the whole contract.
test.for(setups.slice(1))('theme $name posts and submits every widget’s value', async ({ load }) => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });
  const { form, submit } = showThemed((await load()).default, { ...everyWidget, defaultValues: filled });
  expectPosted(form);
  expect(await submit()).toEqual(filled);
});
