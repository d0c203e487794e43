// Runs in plain Node, in an app that has installed the package and compiled greeting.tsx.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Window } from 'happy-dom';

const window = new Window();
const domNames = Object.getOwnPropertyNames(window).filter((name) => !(name in globalThis));
for (const name of [...domNames, 'FormData', 'Event', 'CustomEvent']) globalThis[name] = window[name];

// React and Testing Library look for the DOM as they load.
const { createElement } = await import('react');
const { fireEvent, render, screen, waitFor } = await import('@testing-library/react');
const { Greeting } = await import('./dist/greeting.js');

const greeted = [];
render(createElement(Greeting, { greet: (name) => greeted.push(name) }));
fireEvent.input(screen.getByRole('textbox', { name: 'First name' }), { target: { value: 'Ada' } });
fireEvent.click(screen.getByRole('button', { name: 'Submit' }));
await waitFor(() => assert.deepEqual(greeted, ['Ada']));

const styles = readFileSync(new URL(import.meta.resolve('formwright/styles.css')), 'utf8');
assert.match(styles, /\{/);
assert.doesNotMatch(styles, /@import/);

// React's scheduler keeps Node running once it has seen a DOM.
process.exit(0);
