import lz from 'lz-string';
import { project } from './project.js';
import type { Project } from './project.js';

const MARK = '#project=';
const STORAGE_KEY = 'formwright-playground';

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

/** Keeps the edits for a reload, or a visit to another story. A browser may refuse. */
export function remember(edited: Project): void {
  attempt(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ link: linked(), project: edited })));
}

/** The project in the address, unless this tab has edited it since. */
export function recall(): { project?: Project; brokenLink?: boolean } {
  const link = linked();
  const stored = attempt(() => JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? ''));
  const edited = project.safeParse(stored?.project).data;
  if (!link || (edited && stored.link === link)) return { project: edited };
  const shared = attempt(() => project.parse(JSON.parse(lz.decompressFromEncodedURIComponent(link))));
  return { project: shared ?? edited, brokenLink: !shared };
}
