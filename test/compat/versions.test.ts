import { version as react } from 'react';
import { version as reactDom } from 'react-dom';
import * as reactHookForm from 'react-hook-form';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import * as core from 'zod/v4/core';

test('the tests run on React 18.2', () => {
  expect([react, reactDom]).toEqual([expect.stringMatching(/^18\.2\./), expect.stringMatching(/^18\.2\./)]);
});

test('the tests run on the Zod 4 that Zod 3.25 carries', () => {
  expect(core.version).toMatchObject({ major: 4, minor: 0 });
  expect(z.string()._zod.version).toBe(core.version);
  expect(mini.string()._zod.version).toBe(core.version);
});

test('the tests run on a react-hook-form from before its Watch component', () => {
  expect(Object.keys(reactHookForm)).toContain('useForm');
  expect(Object.keys(reactHookForm)).not.toContain('Watch');
});
