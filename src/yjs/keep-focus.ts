import type { Commit } from '../model/operations.js';

const GROUP = 'fieldset, [role="group"], form';

/**
 * Another's edit may remove the control that has focus, which would leave a keyboard at the top of the page. Focus
 * then goes to the group around it. A neighbouring control would take the keys that were meant for the removed one.
 */
export function keepFocusThrough({ origin, operations }: Commit): void {
  if (origin !== 'remote' || operations.every(({ type }) => type === 'set')) return;
  const focused = document.activeElement;
  const groups: HTMLElement[] = [];
  for (let at = focused?.parentElement; at; at = at.parentElement) if (at.matches(GROUP)) groups.push(at);
  if (!groups.length) return;
  const rescue = () => {
    const group = groups.find(({ isConnected }) => isConnected);
    if (!group || focused!.isConnected || document.activeElement !== document.body) return;
    if (!group.hasAttribute('tabindex')) {
      group.tabIndex = -1;
      group.addEventListener('blur', () => group.removeAttribute('tabindex'), { once: true });
    }
    group.focus({ preventScroll: true });
  };
  requestAnimationFrame(rescue);
}
