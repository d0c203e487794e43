import type { Resolver } from 'react-hook-form';
import { inputOf } from '../model/input.js';
import type { Issue } from '../validation/issues.js';
import { placeErrors } from '../validation/outside.js';
import type { Engine } from './engine.js';

/** Runs the `resolver` prop, whose issues add to the schema's. Only its newest run counts. */
export class AppResolver {
  private runs = 0;
  private newest?: Promise<void>;

  constructor(
    private form: Pick<Engine, 'model' | 'options' | 'report'>,
    private show: (issues: Issue[]) => void,
  ) {}

  get hasRun(): boolean {
    return this.runs > 0;
  }

  /** Ignores the answer that is still to come. */
  cancel(): void {
    this.runs++;
  }

  /** Resolves once the newest run has answered. */
  async run(): Promise<void> {
    this.newest = this.ask();
    for (let awaited; awaited !== this.newest;) {
      awaited = this.newest;
      await awaited;
    }
  }

  private async ask(): Promise<void> {
    const { model, options, report } = this.form;
    const { root } = model;
    const run = ++this.runs;
    let issues: Issue[] = [];
    try {
      const resolver = options.resolver as Resolver | undefined;
      const settings = { fields: {}, names: [], shouldUseNativeValidation: false };
      const errors = (await resolver?.(inputOf(root) as never, options.context, settings))?.errors ?? {};
      if (Object.keys(errors).length) issues = placeErrors(errors, root);
      if (Object.keys(errors).length && !issues.length) issues = [{ field: root, code: 'custom' }];
    } catch (error) {
      report(error);
      issues = [{ field: root, code: 'check_failed' }];
    }
    if (run === this.runs) this.show(issues);
  }
}
