import lz from 'lz-string';
import { z } from 'zod';
import { deepEqual } from '../../src/util/objects.js';
import { presetNameOf, presets } from './presets.js';
import { project } from './project.js';
import type { Project } from './project.js';

const MARK = '#project=';
const STORAGE_KEY = 'formwright-playground';
const MOST_KEPT = 10;

/** The window whose address the user sees: Storybook's, unless another site has embedded the story. */
export function addressWindow(): Window {
  try {
    return parent.location.origin === location.origin ? parent : window;
  } catch {
    return window;
  }
}

/** The project travels after the `#`, which no server sees and none cuts short. */
export function linkTo(shared: Project): string {
  const { origin, pathname, search } = addressWindow().location;
  return origin + pathname + search + MARK + lz.compressToEncodedURIComponent(JSON.stringify(shared));
}

const linked = () => {
  const { hash } = addressWindow().location;
  return hash.startsWith(MARK) ? hash.slice(MARK.length) : '';
};

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The project in the editors, and the user's own that it has taken the place of, the latest first. */
export interface Desk {
  project: Project;
  earlier: Project[];
  brokenLink?: boolean;
}

const storedDesk = z.object({ link: z.string(), project, earlier: project.array().default([]) });

/** Opens a project. The one before stays on offer, unless it was a preset. */
export function switchTo(next: Project, desk: Desk): Desk {
  const earlier = [desk.project, ...desk.earlier].filter(
    (one) => !presetNameOf(one) && !deepEqual(one, next),
  );
  return { project: next, earlier: earlier.slice(0, MOST_KEPT) };
}

/** Keeps the work for a reload, or a visit to another story. A browser may refuse. */
export function remember(desk: Desk): void {
  attempt(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ ...desk, link: linked() })));
}

/** The project in the address, unless this tab has edited it since. */
export function recall(): Desk {
  const link = linked();
  const stored = attempt(() => storedDesk.parse(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '')));
  const desk = stored ?? { project: Object.values(presets)[0]!, earlier: [] };
  if (!link || stored?.link === link) return desk;
  const shared = attempt(() => project.parse(JSON.parse(lz.decompressFromEncodedURIComponent(link))));
  return shared ? switchTo(shared, desk) : { ...desk, brokenLink: true };
}
