'use client';
import { useContext, useEffect, useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import type { DeepPartial } from '../config/field-config.js';
import { checkZone, mergeOptions, modelOptionsOf } from '../engine/options.js';
import { english } from '../i18n/messages.js';
import { Model } from '../model/model.js';
import { toFieldTree } from '../schema/field-tree.js';
import type { InputOf, Schema } from '../schema/field-tree.js';
import { useEqual, useHydrated } from '../widgets/hooks.js';
import { environmentOf } from './instance.js';
import { AnswerSheet } from './layout/answers.js';
import type { AutoFormOptions, Props } from './props.js';
import { ProviderContext } from './provider.js';
import { uiOf } from './use-view.js';

type Shared = 'schema' | 'fieldConfig' | 'rootConfig' | 'layout' | 'locale' | 'timeZone' | 'translate';

/** The props of `<AutoDisplay>`. */
export interface AutoDisplayProps<S extends Schema = Schema> extends Pick<
  AutoFormOptions<S>,
  Shared | 'describeAs' | 'context' | 'functions' | 'markdown' | 'matchers' | 'theme' | 'uiComponents'
> {
  /** An input of the schema, valid or not. */
  value: DeepPartial<NoInfer<InputOf<S>>> | null | undefined;
  /** Leaves out what has no value. */
  hideBlanks?: boolean;
  className?: string;
}

/**
 * Shows a value as labelled, readable text, as a review step does.
 *
 * @example
 * <AutoDisplay schema={order} value={stored} />
 */
export function AutoDisplay<S extends Schema>({
  value,
  hideBlanks,
  ...given
}: AutoDisplayProps<S>): ReactNode {
  toFieldTree(given.schema);
  const props = useEqual(mergeOptions(useContext(ProviderContext), given as Props));
  const hydrated = useHydrated();
  const [owner] = useState({});
  const { timeZone, onError = console.error } = props;
  useEffect(() => checkZone(timeZone, onError), [timeZone, onError]);
  return useMemo(() => {
    const { locale = english, translate, markdown, className } = props;
    const { root } = new Model(
      modelOptionsOf({ ...props, sparse: false, environment: environmentOf(props, hydrated) }),
      value,
    );
    // The model is never edited, so nothing that is read can go stale.
    const reader = { reads: new Map(), onStale() {} };
    const ui = uiOf(props, owner);
    const sheet = new AnswerSheet({ locale, translate, markdown }, ui, reader, { hideBlanks });
    return (
      <ui.Display rootProps={{ className, dir: locale.dir }}>{sheet.render(sheet.ofField(root))}</ui.Display>
    );
  }, [props, value, hideBlanks, hydrated, owner]);
}
