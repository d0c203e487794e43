import { composeStories, setProjectAnnotations } from '@storybook/react-vite';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import preview from '../.storybook/preview.js';
import { expectNoAxeViolations } from './setup/axe.js';
import { parkPointer } from './themes/support.js';

beforeAll(setProjectAnnotations(preview).beforeAll);
beforeAll(parkPointer);

const files = import.meta.glob<Parameters<typeof composeStories>[0]>('../stories/**/*.stories.tsx', {
  eager: true,
});

describe.each(Object.keys(files))('%s', (file) => {
  test.for(Object.entries<any>(composeStories(files[file]!)))('%s', async ([, story]) => {
    const consoleError = vi.spyOn(console, 'error');
    // A story that shows a failure names what it logs, as a RegExp.
    const { expectedConsoleError } = story.parameters;

    await story.run();
    await expectNoAxeViolations(document.body);

    const logged = consoleError.mock.calls.map((args) => args.map(String).join(' '));
    expect(logged.filter((text) => !expectedConsoleError?.test(text))).toEqual([]);
  });
});
