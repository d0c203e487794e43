import { screen, waitFor, within } from '@testing-library/react';
import { AutoForm } from 'formwright';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import type { Setup } from '../../.storybook/themes/setups.js';
import { Stage } from '../../.storybook/themes/stage.js';
import { expectAccessible, showThemed } from './support.js';
import { everyWidget, expectPosted, filled, rootOf, widgets } from './widgets.js';

const KEYS = Object.keys(widgets);
const CONTROLS =
  ':is(input:not([type=hidden]), [role=spinbutton], select, textarea, [role=combobox], [role=slider], [role=switch], [role=checkbox], [role=radio], [role=textbox]):not([aria-hidden=true], [aria-hidden=true] *)';
const controlsOf = (key) => [...rootOf(key).querySelectorAll<HTMLElement>(CONTROLS)];

/** The group or the control that carries the field's name. */
const namedIn = (key) =>
  rootOf(key).querySelector<HTMLElement>('[role=group], [role=radiogroup]:not([aria-label])') ??
  controlsOf(key).find((control) => !control.matches('[type=color]'))!;

/** React 18 warns of each layout effect, which libraries avoid only where there is no document. */
function serverMarkup(page) {
  const log = vi.mocked(console.error).mockImplementation(() => {});
  const markup = renderToString(page);
  expect(log.mock.calls.map(String).filter((text) => !text.includes('useLayoutEffect does nothing'))).toEqual(
    [],
  );
  log.mockReset();
  return markup;
}

export function widgetContract(setupOf: () => Setup): void {
  async function show(props = {}, scheme?) {
    const shown = showThemed(setupOf(), { ...everyWidget, ...props }, scheme);
    // Some widgets load on demand.
    await waitFor(() => {
      for (const part of [
        '.is-code .cm-content',
        '.is-color [type=color]',
        '.is-duration [role=group]',
        '.is-multiSelect input',
      ])
        expect(document.querySelector(part)).not.toBeNull();
    });
    return shown;
  }

  test.for(['light', 'dark'])('empty and invalid widgets are named and accessible in %s', async (scheme) => {
    const { submitInvalid } = await show({}, scheme);
    for (const key of KEYS) expect.soft(namedIn(key), key).toHaveAccessibleName(key);
    expect(namedIn('text')).toHaveAccessibleDescription(/As on the card.*One name/);
    const regions = KEYS.map((key) => rootOf(key).querySelector('[id$="-error"][aria-live]')!);
    await expectAccessible(setupOf());

    await submitInvalid();
    KEYS.forEach((key, index) => {
      // A live region speaks only if it was there before its message.
      const region = regions[index]!;
      expect.soft(region.isConnected && region.textContent, `${key} shows its error`).toBeTruthy();
      expect
        .soft(rootOf(key).querySelector(`[aria-describedby~="${region.id}"]`), `${key} is described`)
        .not.toBeNull();
      expect
        .soft(rootOf(key).querySelector('[aria-invalid=true]:not([aria-hidden])'), `${key} is invalid`)
        .not.toBeNull();
    });
    await expectAccessible(setupOf());
  });

  test.for(['light', 'dark'])(
    'filled, read-only and disabled widgets are accessible in %s',
    async (scheme) => {
      const { update, form, submit } = await show({ defaultValues: filled }, scheme);
      await expectAccessible(setupOf());
      expectPosted(form);
      expect(await submit()).toEqual(filled);

      update({ readOnly: true });
      await expectAccessible(setupOf());

      update({ disabled: true });
      const usable = (control) =>
        !control.matches(':disabled, [aria-disabled=true], [contenteditable=false]');
      expect(KEYS.filter((key) => controlsOf(key).some(usable))).toEqual([]);
      await expectAccessible(setupOf());
    },
  );

  test('the server’s markup posts its values, and hydrates', async ({ onTestFinished }) => {
    const page = (
      <Stage setup={setupOf()} scheme="light">
        <AutoForm {...everyWidget} defaultValues={filled} />
      </Stage>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = serverMarkup(page);
    const posted = new FormData(container.querySelector('form')!);
    for (const key of ['text', 'range', 'rating', 'checkbox', 'switch', 'select', 'combobox', 'toggleGroup'])
      expect.soft(posted.getAll(key), `${key} posts`).toEqual(widgets[key]!.posts);

    const onRecoverableError = vi.fn();
    const root = hydrateRoot(container, page, { onRecoverableError });
    onTestFinished(() => (root.unmount(), container.remove()));
    await waitFor(() => expect(container.querySelector('.cm-content')).not.toBeNull());
    expect(onRecoverableError).not.toHaveBeenCalled();
  });

  test('a read-only widget takes no edit', async () => {
    const { update, submit } = await show({ defaultValues: filled, readOnly: true });
    for (const key of KEYS.filter((name) => widgets[name]!.keys)) {
      controlsOf(key)
        .find((control) => !control.matches(':disabled'))
        ?.focus();
      await userEvent.keyboard('{ArrowDown}{Backspace} p');
    }
    update({ readOnly: false });
    expect(await submit()).toEqual(filled);
  });

  test('the summary leads to each widget, which the keyboard then fills', { timeout: 90_000 }, async () => {
    const { submit, submitInvalid } = await show();
    const links = [...(await submitInvalid()).querySelectorAll('a')];
    for (const [key, { keys, pickerKeys, value }] of Object.entries(widgets)) {
      const link = links.find(({ textContent }) => new RegExp(`^${key}\\b`).test(textContent!));
      expect(link, `the link to ${key}`).toBeDefined();
      link!.click();
      await waitFor(() => expect(controlsOf(key), key).toContain(document.activeElement));
      if (!keys) await userEvent.upload(document.activeElement!, value as File);
      // MUI 7's select takes letters only while its list is open.
      if (key === 'select' && namedIn(key).matches('.MuiSelect-select')) await userEvent.keyboard('{Enter}');
      const isNative = document.activeElement!.matches('[type^=date], [type=time]');
      for (const some of (isNative ? keys : (pickerKeys ?? keys)) ?? []) await userEvent.keyboard(some);
      // A kit's select may open its list as it is typed into.
      if (key === 'select' && rootOf(key).querySelector('[aria-expanded=true]'))
        await userEvent.keyboard('{Enter}');
    }
    const fileOf = expect.objectContaining({ name: 'logo.svg' });
    expect(await submit()).toEqual({ ...filled, file: fileOf, image: fileOf, avatar: fileOf });
  });

  test('Tab reaches each widget in turn, and then the button', async () => {
    await show();
    const reached = new Set();
    controlsOf(KEYS[0])[0]!.focus();
    for (let presses = 0; presses < 99 && !document.activeElement!.matches('[type=submit]'); presses++) {
      reached.add(KEYS.find((key) => rootOf(key).contains(document.activeElement)));
      await userEvent.tab();
    }
    expect([...reached]).toEqual(KEYS);
    expect(document.activeElement).toHaveTextContent('Submit');
  });

  test.for(['light', 'dark'])('the pointer works the widgets that a kit draws, in %s', async (scheme) => {
    const picked = ['rating', 'switch', 'combobox', 'multiSelect', 'toggleGroup', 'checkboxGroup'];
    const { submit } = showThemed(setupOf(), { ...everyWidget, pick: picked, defaultValues: filled }, scheme);
    // A kit may hide a native input inside its label.
    const click = async (key, role, name) => {
      const control = await within(rootOf(key)).findByRole<HTMLInputElement>(role, { name });
      const hidden = control.offsetWidth < 2 || getComputedStyle(control).pointerEvents === 'none';
      await userEvent.click(hidden ? control.labels![0]! : control);
    };
    await click('rating', 'radio', /^4/);
    await click('toggleGroup', 'radio', 'Plum');
    await click('checkboxGroup', 'checkbox', 'Apple');
    await waitFor(() => expect(namedIn('multiSelect').tagName).toBe('INPUT'));
    await click('multiSelect', 'button', 'Remove Pear');
    await click('multiSelect', 'combobox', 'multiSelect');
    // A kit may put its list at the end of the page.
    await userEvent.click(await screen.findByRole('option', { name: 'Plum' }));
    await expectAccessible(setupOf());
    await userEvent.keyboard('{Escape}');
    expect(await submit()).toMatchObject({
      rating: 4,
      toggleGroup: 'plum',
      checkboxGroup: ['pear'],
      multiSelect: ['plum'],
    });
  });
}
