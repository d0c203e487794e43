import type { Commit } from '../model/operations.js';

const GROUP = 'fieldset, [role="group"], .fw-grid, form';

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
  const gridRow = operations.some(({ type }) => type === 'remove') && focused!.closest('[role="row"]');
  const rescue = () => {
    const group = groups.find(({ isConnected }) => isConnected);
    if (!group || focused!.isConnected) return;
    const { activeElement, body } = document;
    // A grid hands focus to the next row, where one key would replace a whole cell.
    const wasHandedOn = gridRow && !gridRow.isConnected && activeElement?.matches('[role="gridcell"]');
    if (activeElement !== body && !wasHandedOn) return;
    if (!group.hasAttribute('tabindex')) {
      group.tabIndex = -1;
      group.addEventListener('blur', () => group.removeAttribute('tabindex'), { once: true });
    }
    group.focus({ preventScroll: true });
  };
  // A key may come before the next frame does.
  document.addEventListener('focusin', rescue);
  requestAnimationFrame(() => {
    document.removeEventListener('focusin', rescue);
    rescue();
  });
}
