import type { Resolver } from 'react-hook-form';
import { inputOf } from '../model/input.js';
import type { Issue } from '../validation/issues.js';
import type { FormStore } from './engine.js';

async function ask(store: FormStore): Promise<void> {
  const { checking } = store;
  const { root } = store.model;
  const run = ++checking.resolverRuns;
  let issues: Issue[];
  try {
    const resolver = store.options.resolver as Resolver | undefined;
    const settings = { fields: {}, names: [], shouldUseNativeValidation: false };
    const result = await resolver?.(inputOf(root) as never, store.options.context, settings);
    const failed = Object.keys(result?.errors ?? {}).length;
    issues = failed ? checking.read(result!.errors, 'custom') : [];
  } catch (error) {
    store.report(error);
    issues = [{ field: root, code: 'check_failed' }];
  }
  if (run !== checking.resolverRuns) return;
  checking.display.resolved = issues;
  checking.display.stale = true;
  store.refresh();
}

/** Asks the `resolver` prop for its issues. Resolves once the newest run has answered, since only that one counts. */
export async function runResolver(store: FormStore): Promise<void> {
  const { checking } = store;
  let awaited: Promise<void> | undefined;
  checking.newestResolverRun = ask(store);
  while (awaited !== checking.newestResolverRun) await (awaited = checking.newestResolverRun);
}
