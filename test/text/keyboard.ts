// Real key presses, sent straight to Chromium, as Playwright's own take several times as long.
import { cdp } from 'vitest/browser';

export const devtools = (method, parameters) => (cdp() as any).send(method, parameters);

const KEY_CODES = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  F8: 119,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowRight: 39,
  Delete: 46,
};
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

/** Goes through the real clipboard, and leaves focus and the selection where they are. */
export async function paste(text) {
  // A page may write there only just after a key press, and this key does nothing else.
  await press('F8');
  await navigator.clipboard.writeText(text);
  await devtools('Input.dispatchKeyEvent', { type: 'keyDown', commands: ['paste'] });
}

export const compose = (text) =>
  devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
