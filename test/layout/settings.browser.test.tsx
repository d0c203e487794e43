import { render } from '@testing-library/react';
import 'formwright/styles.css';
import { expect, test, vi } from 'vitest';
import { Settings } from '../../stories/settings.stories.js';
import { expectNoAxeViolations } from '../setup/axe.js';
import { byRole, keyboard, tabTo } from './keyboard.js';

const Story: any = Settings.render;

test('inherited settings in nested tabs are edited by keyboard alone', async () => {
  const onSubmit = vi.fn();
  render(<Story onSubmit={onSubmit} />);

  await tabTo(byRole('button', 'Reset visibility'));
  await keyboard('{Enter}');
  await expect.element(byRole('combobox', 'Visibility')).toHaveFocus();
  await tabTo(byRole('tab', 'General'), { shift: true });
  await keyboard('{ArrowRight}{Tab}{ArrowRight}{Tab}not a link{Tab}{Tab}');
  await tabTo(byRole('tab', 'Notifications 1 error'), { shift: true });
  await keyboard('{End}');
  await tabTo(byRole('button', 'Advanced'));
  await keyboard('{Enter}{Tab} ');
  await expect.element(byRole('checkbox', 'Keep cache')).not.toBeChecked();
  await keyboard('{Control>}z{/Control}');
  await expect.element(byRole('checkbox', 'Keep cache')).toBeChecked();
  await keyboard('{Control>}y{/Control}');

  await tabTo(byRole('button', 'Save'));
  await keyboard('{Enter}');
  await expect.element(byRole('group', 'There is a problem')).toHaveFocus();
  await keyboard('{Tab}{Enter}');
  await expect.element(byRole('textbox', 'URL')).toHaveFocus();
  await expectNoAxeViolations(document.body);
  await keyboard('{Control>}a{/Control}https://example.com/hook{Enter}');

  await expect.poll(() => onSubmit.mock.calls.length).toBe(1);
  expect(onSubmit).toHaveBeenCalledWith({
    projectName: 'Atlas',
    webhook: { url: 'https://example.com/hook' },
    builds: { timeout: 60, keepCache: false },
  });
});
