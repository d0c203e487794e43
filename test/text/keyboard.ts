// Real key presses, sent straight to Chromium, as Playwright's own take several times as long.
import { cdp } from 'vitest/browser';

export const devtools = (method, parameters) => (cdp() as any).send(method, parameters);

const KEY_CODES = { Backspace: 8, Tab: 9, Enter: 13, End: 35, Home: 36, ArrowLeft: 37, ArrowRight: 39, Delete: 46 };
const SHIFT = 8;

export async function press(key, shift = false) {
  const code = KEY_CODES[key];
  const event = { key, windowsVirtualKeyCode: code, modifiers: shift ? SHIFT : 0 };
  const text = key === 'Enter' ? '\r' : code ? undefined : key;
  await Promise.all([
    devtools('Input.dispatchKeyEvent', { ...event, type: 'keyDown', text }),
    devtools('Input.dispatchKeyEvent', { ...event, type: 'keyUp' }),
  ]);
}

const command = (name) => devtools('Input.dispatchKeyEvent', { type: 'keyDown', commands: [name] });

/** Goes through the real clipboard, and leaves focus and the selection where they are. */
export async function paste(text) {
  const fill = (event) => {
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
  };
  window.addEventListener('copy', fill, { once: true, capture: true });
  await command('copy');
  await command('paste');
}

export const compose = (text) =>
  devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
