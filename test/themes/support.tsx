import { render, screen, waitFor } from '@testing-library/react';
import axe from 'axe-core';
import { AutoForm } from 'formwright';
import { expect, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import type { Scheme, Setup } from '../../.storybook/themes/setups.js';
import { Stage } from '../../.storybook/themes/stage.js';

/** Shows a form as an app with that set-up would. */
export function showThemed(setup: Setup, props, scheme: Scheme = 'light') {
  const onSubmit = vi.fn();
  const element = (more) => (
    <Stage setup={setup} scheme={scheme} locale={props.locale}>
      <AutoForm {...props} {...more} onSubmit={onSubmit} />
    </Stage>
  );
  const { rerender, container } = render(element({}));
  const form = container.querySelector('form')!;
  return {
    form,
    update: (more) => rerender(element(more)),
    async submit() {
      const calls = onSubmit.mock.calls.length;
      form.requestSubmit();
      await waitFor(() => expect(onSubmit, summary()?.textContent).toHaveBeenCalledTimes(calls + 1));
      return onSubmit.mock.lastCall![0];
    },
    async submitInvalid() {
      form.requestSubmit();
      await waitFor(() => expect(summary()).toHaveFocus());
      return summary()!;
    },
  };
}

// A query by role is slow in a large form.
const summary = () => screen.queryByText('There is a problem')?.closest<HTMLElement>('[role=group]');

/** Moves the pointer to the page's edge, so that no colour depends on where the last click left it. */
export async function parkPointer() {
  const edge = document.body.appendChild(document.createElement('div'));
  edge.style.cssText = 'position: fixed; inset: 0 0 0 auto; width: 8px';
  await userEvent.hover(edge, { force: true });
  edge.remove();
}

export function finishAnimations(): void {
  for (const animation of document.getAnimations())
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
}

/** Runs axe, contrast included. Only the pairs of colours that the set-up blames on its kit are let off. */
export async function expectAccessible({ lowContrast = [] }: Setup, exclude: string[] = []): Promise<void> {
  await parkPointer();
  // A colour in mid-transition would be judged for its contrast.
  finishAnimations();
  const { violations } = await axe.run(
    { include: ['body'], exclude },
    {
      resultTypes: ['violations'],
      rules: { region: { enabled: false } },
    },
  );
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.flatMap(({ any: [check], html, failureSummary }) => {
      if (id !== 'color-contrast') return `${id}: ${html}\n${failureSummary}`;
      const pair = `${check!.data.fgColor} on ${check!.data.bgColor}`;
      return lowContrast.includes(pair) ? [] : `${pair} is ${check!.data.contrastRatio}:1 in ${html}`;
    }),
  );
  expect.soft(found, 'axe violations').toEqual([]);
}
