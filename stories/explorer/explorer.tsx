import { AutoForm } from 'formwright';
import type { FieldConfig } from 'formwright';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { Inspector } from '../../.storybook/inspector/decorator.js';
import './explorer.css';
import { commonOptions, startingOptions, widgetOptions } from './options.js';
import type { WidgetName } from './options.js';
import { packs } from './packs.js';
import { samples } from './samples.js';
import { sourceOf } from './source.js';

const isSet = (value: unknown) =>
  value !== undefined && value !== false && !(Array.isArray(value) && !value.length);

type Chosen = Record<string, unknown>;

/** While an option is invalid, the widget keeps the last value of it that was valid. */
const validAmong = (input: Chosen, options: z.ZodObject, before: Chosen): Chosen =>
  Object.fromEntries(
    Object.entries(options.shape).map(([key, option]) => {
      const result = z.safeParse(option, input[key]);
      return [key, result.success ? result.data : before[key]];
    }),
  );

function Exhibit({ name }: { name: WidgetName }): ReactNode {
  const [options, schema] = useMemo(
    () =>
      [
        z.object({ ...widgetOptions[name].shape, ...commonOptions.shape }),
        z.object({ example: samples[name] }),
      ] as [z.ZodObject, z.ZodObject],
    [name],
  );
  const [chosen, setChosen] = useState<Chosen>(startingOptions[name] ?? {});
  const config = {
    inputType: name,
    ...Object.fromEntries(Object.entries(chosen).filter(([, value]) => isSet(value))),
  };

  return (
    <div className="explorer-exhibit">
      <div className="explorer-options">
        <h2>Options</h2>
        <AutoForm
          aria-label="Options"
          schema={options}
          defaultValues={startingOptions[name]}
          mode="onChange"
          rootConfig={{ hideSubmit: true }}
          onChange={(input) => setChosen((before) => validAmong(input, options, before))}
        />
      </div>
      <div className="explorer-preview">
        <h2>
          <code>{name}</code> {name === 'packs' && 'is an app’s own widget'}
        </h2>
        <Inspector source={sourceOf(name, config)}>
          <AutoForm
            aria-label="Preview"
            schema={schema}
            formComponents={packs}
            fieldConfig={{ example: config } as FieldConfig<Record<string, unknown>>}
          />
        </Inspector>
      </div>
    </div>
  );
}

export function Explorer(): ReactNode {
  const [name, setName] = useState<WidgetName>('text');
  return (
    <div className="explorer">
      <fieldset className="explorer-names" dir="ltr" lang="en">
        <legend>Widget</legend>
        {(Object.keys(widgetOptions) as WidgetName[]).map((other) => (
          <label key={other}>
            <input type="radio" name="widget" checked={other === name} onChange={() => setName(other)} />
            {other}
          </label>
        ))}
      </fieldset>
      <Exhibit key={name} name={name} />
    </div>
  );
}
