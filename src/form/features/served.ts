import { STATE_NAME } from '../../values/saving/post-names.js';

const RETRY_MS = 5000;

/** Forms that a server rendered, and that had to wait before they could hydrate. */
export const servedForms = new Set<HTMLFormElement>();

/**
 * React leaves a server's markup as it is until this promise settles. After a failure it tries again, since that
 * markup holds what the user has typed, and may post without any script.
 */
export async function holdMarkup(
  request: Promise<{ error: unknown } | undefined>,
  report: (error: unknown) => void,
): Promise<void> {
  if (typeof document !== 'undefined')
    for (const state of document.getElementsByName(STATE_NAME))
      servedForms.add((state as HTMLInputElement).form!);
  const failure = await request;
  if (!failure) return;
  report(failure.error);
  await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
}
