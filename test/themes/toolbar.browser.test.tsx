import { composeStory } from '@storybook/react-vite';
import { render, screen } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { ar } from 'formwright/locales/ar';
import { expect, test } from 'vitest';
import { z } from 'zod';
import preview from '../../.storybook/preview.js';
import { setups } from '../../.storybook/themes/setups.js';
import { Stage } from '../../.storybook/themes/stage.js';
import kits, { AntDesign } from '../../stories/themes/kits.stories.js';
import meta, { Checkout } from '../../stories/examples.stories.js';

const open = (globals) => composeStory({ ...Checkout, globals }, meta, preview).run();

function looks() {
  const elements = document.querySelectorAll('html, body, form, form *');
  const names = [
    'color',
    'background-color',
    'font',
    'margin',
    'padding',
    'border',
    'box-sizing',
    'color-scheme',
  ];
  return [...elements].map((element) =>
    names.map((name) => getComputedStyle(element).getPropertyValue(name)).join('; '),
  );
}

test('each theme changes a story, and leaves no style behind', { timeout: 120_000 }, async () => {
  await open({});
  const before = looks();
  for (const { name } of setups.slice(1)) {
    await open({ theme: name, scheme: 'dark' });
    expect(looks(), name).not.toEqual(before);
    await open({});
    expect(looks(), name).toEqual(before);
  }
});

test('each language reaches the form', async () => {
  const codes = preview.globalTypes!.language!.toolbar.items.map(({ value }) => value);
  const prompts = new Set();
  for (const language of codes) {
    await open({ language });
    prompts.add(screen.getAllByLabelText<HTMLSelectElement>('Country')[0]!.options[0]!.text);
    expect(document.querySelector('form')!.dir === 'rtl').toBe(language === 'ar');
  }
  expect(prompts.size).toBe(codes.length);
});

test('the Ant Design story follows the dark scheme', async () => {
  await composeStory(
    { ...AntDesign, globals: { scheme: 'dark', ...AntDesign.globals } },
    kits,
    preview,
  ).run();
  expect(screen.getByLabelText('Name')).toHaveStyle({ backgroundColor: '#141414' });
});

test.for(setups)('a right-to-left language keeps the form on the page in $name', async ({ load }) => {
  const setup = (await load()).default;
  const schema = z.object({ name: z.string() });
  const page = (locale?) => (
    <Stage setup={setup} scheme="light" locale={locale}>
      <AutoForm schema={schema} />
    </Stage>
  );
  const { container, rerender } = render(page());
  const box = container.querySelector('input');
  rerender(page(ar));
  expect(box).toBeInTheDocument();
});
