import axe from 'axe-core';
import { expect } from 'vitest';

/** For browser tests: contrast and visibility need real layout. */
export async function expectNoAxeViolations(element: Element = document.body): Promise<void> {
  // A colour in mid-transition would be judged for its contrast.
  for (const animation of document.getAnimations()) {
    if (animation.playbackRate !== 0 && animation.effect?.getComputedTiming().endTime !== Infinity)
      animation.finish();
  }
  const { violations } = await axe.run(element, {
    resultTypes: ['violations'],
    // Landmarks are the business of the page around a form.
    rules: { region: { enabled: false } },
  });
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
  expect(found, 'axe violations').toEqual([]);
}
