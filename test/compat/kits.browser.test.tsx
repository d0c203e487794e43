import { version as mui } from '@mui/material/version';
import { version as antd } from 'antd';
import { version as react } from 'react';
import { expect, test } from 'vitest';
import { describeThemes } from '../themes/contract.js';
import { pickerContract } from '../themes/picker-contract.js';

test('the tests run on MUI 7, Ant Design 5 and React 18', () => {
  expect([mui, antd, react].map((version) => parseInt(version))).toEqual([7, 5, 18]);
});

describeThemes([
  { name: 'mui', load: () => import('../../.storybook/themes/mui.js') },
  { name: 'antd', load: () => import('../../.storybook/themes/antd.js') },
]);

describeThemes(
  [
    { name: 'mui-pickers', load: () => import('../../.storybook/themes/mui-pickers.js') },
    { name: 'antd-pickers', load: () => import('../../.storybook/themes/antd-pickers.js') },
  ],
  [pickerContract],
);
