// What the steps in page.jsx use to drive and read the page.
const BATCH_MS = 500; // a batch of repeated operations stops early after this long

export const painted = new URLSearchParams(location.search).get('view') === 'paint';
export const root = document.getElementById('root');
root.hidden = !painted;

const channel = new MessageChannel();
const tick = () =>
  new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(0);
  });

export async function settle() {
  for (let i = 0; i < 3; i++) await tick();
  if (painted) await new Promise(requestAnimationFrame).then(tick);
}

/** Repeats an operation up to `limit` times, and returns how often it ran. */
export async function batch(limit, operation) {
  const start = performance.now();
  let done = 0;
  do {
    await operation(done++);
    await settle();
  } while (done < limit && performance.now() - start < BATCH_MS);
  await new Promise((resolve) => setTimeout(resolve, 25)); // deferred work is counted too
  await settle();
  return done;
}

export function setValue(input, value) {
  // The prototype's setter, because React ignores a change made through the element's own.
  Reflect.set(HTMLInputElement.prototype, 'value', value, input);
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
}

export function findButton(pattern) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  for (let element; (element = walker.nextNode());) {
    if (!element.matches('button,[role=button]')) continue;
    if (pattern.test(element.getAttribute('aria-label') || element.textContent.trim() || element.title))
      return element;
  }
  throw new Error(`no button named ${pattern}`);
}

/** Counts matches outside links, so that an error summary cannot stand in for inline errors. */
export function countText(pattern) {
  const count = (element) => element.textContent.match(pattern)?.length ?? 0;
  return [...root.querySelectorAll('a')].reduce((total, link) => total - count(link), count(root));
}

const sortKeys = (value) => Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));

export const canonical = (data) =>
  JSON.stringify(data, (_, value) =>
    value && typeof value === 'object' && !Array.isArray(value) ? sortKeys(value) : value,
  );

export function assert(condition, message) {
  if (!condition) throw new Error(message);
}
