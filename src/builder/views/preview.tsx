'use client';
import { memo, useEffect, useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { mergeOptions } from '../../engine/options.js';
import type { Options, SubmitDetails } from '../../engine/options.js';
import { AutoForm } from '../../react/auto-form.js';
import type { AutoFormOptions, Props } from '../../react/props.js';
import { useAutoFormState } from '../../react/use-auto-form-state.js';
import { useAutoForm } from '../../react/use-auto-form.js';
import { isFile } from '../../util/objects.js';
import type { AutoFormHandle } from '../../widgets/handle.js';
import { useApp, useBuilder } from '../context.js';
import { load } from '../edits/check.js';
import type { Reading } from '../edits/check.js';
import type { Doc } from '../edits/questions.js';
import { Guard } from '../guard.js';

const PAUSE_MS = 250;
const LONGEST_TEXT = 500;

function readable(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Set || value instanceof Map) return [...value];
  if (isFile(value)) return value.name;
  const isLongFile = typeof value === 'string' && value.startsWith('data:') && value.length > LONGEST_TEXT;
  return isLongFile ? `${value.slice(0, 60)}…` : value;
}

/** A developer's config for a locked schema may hold components and functions, and is not loaded from anywhere. */
function optionsOf(doc: Doc, reading: Reading): Options {
  if (!reading.locked) return load(doc, reading);
  const { fieldConfig, rootConfig, layout, values, baseValues } = doc;
  return {
    schema: reading.locked,
    fieldConfig,
    rootConfig,
    layout,
    defaultValues: values,
    baseValues,
  } as Options;
}

type Submitted = { input: unknown; data: unknown };

function Data({ form, submitted }: { form: AutoFormHandle; submitted: Submitted | undefined }): ReactNode {
  const { m } = useBuilder();
  const values = useAutoFormState((state) => state.values, form);
  const textOf = (value: unknown) => JSON.stringify(value ?? {}, readable, 2);
  const isAccepted = !!submitted && textOf(submitted.input) === textOf(values);
  return (
    <section className="fw-builder-data" aria-label={m.data}>
      <p className="fw-builder-heading">{m.data}</p>
      <pre dir="ltr">{textOf(isAccepted ? submitted.data : values)}</pre>
      <output>{isAccepted && m.accepted}</output>
    </section>
  );
}

function Trial({ doc, isPhone }: { doc: Doc; isPhone: boolean }): ReactNode {
  const { m } = useBuilder();
  const { reading, formOptions } = useApp();
  const [submitted, setSubmitted] = useState<Submitted>();
  const options = useMemo(() => optionsOf(doc, reading), [doc, reading]);
  const onSubmit = (data: unknown, { input }: SubmitDetails) => setSubmitted({ data, input });
  const form = useAutoForm(mergeOptions<Props>(formOptions, options, { onSubmit }) as AutoFormOptions);
  return (
    <div className="fw-builder-trial">
      <div className="fw-builder-device" data-phone={isPhone || undefined}>
        <AutoForm form={form} aria-label={m.preview} />
      </div>
      <Data form={form} submitted={submitted} />
    </div>
  );
}

const Screen = memo(function Screen({ doc }: { doc: Doc }): ReactNode {
  const { m } = useBuilder();
  const [isPhone, setPhone] = useState(false);
  return (
    <div className="fw-builder-preview" data-own-undo>
      <div className="fw-builder-segments" role="group" aria-label={m.width}>
        <button type="button" aria-pressed={!isPhone} onClick={() => setPhone(false)}>
          {m.wide}
        </button>
        <button type="button" aria-pressed={isPhone} onClick={() => setPhone(true)}>
          {m.phone}
        </button>
      </div>
      <Guard resetBy={doc}>
        <Trial doc={doc} isPhone={isPhone} />
      </Guard>
    </div>
  );
});

/** The real form. It waits for a pause in the edits, since building it costs in step with its size. */
export function Preview({ doc }: { doc: Doc }): ReactNode {
  const [shown, setShown] = useState(doc);
  useEffect(() => {
    const timer = setTimeout(() => setShown(doc), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [doc]);
  return <Screen doc={shown} />;
}
