import { render, screen } from '@testing-library/react';
import 'formwright/styles.css';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { PlacePicker } from '../../stories/recipes/place-picker.stories.js';
import { RichText, RichTextItCannotKeep } from '../../stories/recipes/rich-text.stories.js';
import { SeveralLanguages } from '../../stories/recipes/several-languages.stories.js';
import { FiltersInTheAddress } from '../../stories/recipes/url-filters.stories.js';

beforeEach(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false }));

const press = (name) => page.getByRole('button', { name }).click();

function show(story) {
  const onSubmit = vi.fn();
  render(story.render({ onSubmit }));
  return async (button = 'Submit') => {
    onSubmit.mockClear();
    await press(button);
    await expect.poll(() => onSubmit.mock.calls.length).toBe(1);
    return onSubmit.mock.lastCall![0];
  };
}

describe('rich text', () => {
  const body = page.getByRole('textbox', { name: 'Body' });

  test('a visit leaves the stored HTML as it is, and an edit replaces it', async () => {
    const submit = show(RichText);
    await body.click();
    expect(await submit()).toEqual({ body: 'We open at <b>nine</b>.' });
    await body.click();
    await userEvent.keyboard('{Control>}{End}{/Control}');
    await press('Italic');
    await expect.element(body).toHaveFocus();
    await userEvent.keyboard('Come!');
    await expect
      .element(page.getByRole('button', { name: 'Italic' }))
      .toHaveAttribute('aria-pressed', 'true');
    expect(await submit()).toEqual({ body: '<p>We open at <strong>nine</strong>.<em>Come!</em></p>' });
  });

  test('an empty editor is a blank, and a reset brings the text back', async () => {
    const submit = show(RichText);
    await body.click();
    await userEvent.keyboard('{Control>}a{/Control}{Backspace}');
    await press('Submit');
    await page.getByRole('link', { name: 'Body: This field is required' }).click();
    await expect.element(body).toHaveFocus();
    await expect.element(body).toHaveAttribute('aria-invalid', 'true');
    document.querySelector('form')!.reset();
    await expect.element(body).toHaveTextContent('We open at nine.');
    expect(await submit()).toEqual({ body: 'We open at <b>nine</b>.' });
  });

  test('it takes no edit that would lose something until the user agrees', async () => {
    const submit = show(RichTextItCannotKeep);
    await expect.element(body).toHaveAccessibleDescription(/would remove: img/);
    await body.click();
    await userEvent.keyboard('x');
    expect((await submit()).body).toBe('<p>Find us here.</p><img src="map.png">');
    await press('Edit anyway');
    await body.fill('Moved');
    expect(await submit()).toEqual({ body: '<p>Moved</p>' });
  });
});

test('the place picker names a stored place, and submits a found one whole', async () => {
  const submit = show(PlacePicker);
  const box = page.getByRole('combobox', { name: 'Destination' });
  await expect.element(box).toHaveValue('Oslo, Norway');
  await box.fill('paris');
  await page.getByRole('option', { name: /Texas/ }).click();
  expect((await submit()).destination).toMatchObject({ name: 'Paris', latitude: 33.66, longitude: -95.56 });
});

test('a field in several languages leads to the one that is missing', async () => {
  const submit = show(SeveralLanguages);
  await page.getByRole('tab', { name: 'Arabic' }).click();
  await page.getByLabelText('Name in Arabic').fill('كرسي');
  expect(screen.getByRole('textbox')).toMatchObject({ lang: 'ar', dir: 'rtl' });
  await press('Submit');
  await page.getByRole('link', { name: /Name in English/ }).click();
  await userEvent.keyboard('Chair');
  expect(await submit()).toEqual({ name: { en: 'Chair', ar: 'كرسي' } });
});

test('filters come from the address, go to it, and follow Back', async () => {
  const start = location.href;
  onTestFinished(() => history.replaceState(null, '', start));
  history.replaceState(null, '', '?page=2&kinds=lamp&kinds=sofa&maxPrice=cheap');
  const submit = show(FiltersInTheAddress);
  const search = page.getByRole('textbox', { name: 'Search' });
  await search.fill('oak & ash');
  await page.getByRole('textbox', { name: 'Max price' }).fill('0');
  expect(await submit('Apply')).toEqual({
    search: 'oak & ash',
    kinds: ['lamp'],
    maxPrice: 0,
    inStock: false,
  });
  expect(location.search).toBe('?page=2&search=oak+%26+ash&kinds=lamp&maxPrice=0');
  history.back();
  await expect.element(search).toHaveValue('');
  await expect.element(page.getByRole('checkbox', { name: 'Lamp' })).toBeChecked();
});
