import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoField, AutoForm, AutoFormSubmit, DefaultWidget, useOptions } from 'formwright';
import type { UiComponents, WidgetProps } from 'formwright';
import { useWatch } from 'react-hook-form';
import { fn } from 'storybook/test';
import { z } from 'zod';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Write a widget', args: { onSubmit: fn() } } satisfies Meta;

function Stepper({ value = 0, onChange, inputProps, label, ui }: WidgetProps<number>) {
  const step = (by: number, name: string, sign: string) => (
    <ui.Button
      type="button"
      variant="secondary"
      aria-label={`${name} ${label}`}
      disabled={inputProps.disabled}
      onClick={() => onChange(Math.max(0, value + by))}
    >
      {sign}
    </ui.Button>
  );
  return (
    <fieldset
      id={inputProps.id}
      aria-labelledby={inputProps['aria-labelledby']}
      style={{ display: 'flex', gap: 12, alignItems: 'center', marginInline: 0, padding: 0, border: 0 }}
    >
      {step(-1, 'Fewer', '−')}
      <output>{value}</output>
      {step(1, 'More', '+')}
    </fieldset>
  );
}
Stepper.frame = 'group' as const;

export const CustomWidget: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={z.object({ adults: z.int().min(1), children: z.int() })}
      defaultValues={{ adults: 2, children: 0 }}
      formComponents={{ stepper: Stepper }}
      fieldConfig={{ adults: { inputType: 'stepper' }, children: { component: Stepper } }}
      onSubmit={onSubmit}
    />
  ),
};

const LowerCase = (props: WidgetProps<string>) => (
  <DefaultWidget {...props} onChange={(text) => props.onChange(text?.toLowerCase())} />
);

export const ByRule: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={z.object({ name: z.string(), workEmail: z.email(), homeEmail: z.email().optional() })}
      matchers={[
        {
          match: (node) => node.kind === 'string' && node.format === 'email',
          config: { component: LowerCase, help: 'Stored in lower case.' },
        },
      ]}
      onSubmit={onSubmit}
    />
  ),
};

function Slug(props: WidgetProps<string>) {
  const title = useWatch<{ title?: string }, 'title'>({ name: 'title' });
  const suggestion = title?.toLowerCase().match(/\w+/g)?.join('-');
  return (
    <div>
      <DefaultWidget {...props} />
      {suggestion && suggestion !== props.value && (
        <props.ui.Button type="button" variant="quiet" onClick={() => props.onChange(suggestion)}>
          Use “{suggestion}”
        </props.ui.Button>
      )}
    </div>
  );
}

export const ReadingOtherFields: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={z.object({ title: z.string(), slug: z.string() })}
      defaultValues={{ title: 'Ten Walks by the Sea' }}
      fieldConfig={{ slug: { component: Slug } }}
      onSubmit={onSubmit}
    />
  ),
};

const Size: UiComponents['Object'] = ({ rootProps, title, description, error, actions, help }) => (
  <fieldset {...rootProps} className="fw-group">
    {title}
    {description}
    {error}
    <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 16, marginTop: 12 }}>
      <AutoField name="width" />
      <AutoField name="height" />
    </div>
    {actions && <div className="fw-buttons">{actions}</div>}
    {help}
  </fieldset>
);

export const ObjectTemplate: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={z.object({ name: z.string(), size: z.object({ width: z.int(), height: z.int() }) })}
      fieldConfig={{ size: { uiComponents: { Object: Size } } }}
      onSubmit={onSubmit}
    />
  ),
};

const Ranking: UiComponents['List'] = ({ rootProps, title, error, actions, rows = [], move, remove }) => (
  <fieldset {...rootProps} className="fw-stack fw-group">
    {title}
    {error}
    {rows.map((row) => (
      <div key={row.id} id={row.id} style={{ display: 'flex', gap: 12, alignItems: 'baseline' }}>
        <b>{row.index + 1}.</b>
        <div style={{ flex: 1 }}>{row.content}</div>
        <button
          type="button"
          className="fw-button fw-quiet"
          aria-label={`To top: ${row.label}`}
          disabled={!row.canMoveUp}
          onClick={() => move?.(row, 0)}
        >
          To top
        </button>
        <button
          type="button"
          className="fw-button fw-quiet"
          aria-label={`Remove ${row.label}`}
          disabled={!row.canRemove}
          onClick={() => remove?.(row)}
        >
          Remove
        </button>
      </div>
    ))}
    <div className="fw-buttons">{actions}</div>
  </fieldset>
);

export const ListTemplate: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={z.object({ priorities: z.array(z.string()).min(1).max(5) })}
      defaultValues={{ priorities: ['Safer crossings', 'More trees', 'Later buses'] }}
      fieldConfig={{ priorities: { uiComponents: { List: Ranking } } }}
      onSubmit={onSubmit}
    />
  ),
};

function Finder(props: WidgetProps<string>) {
  const { ui, inputProps, label, onChange } = props;
  const { choices, chosen, search } = useOptions(props);
  return (
    <div className="fw-stack">
      <ui.Input
        {...inputProps}
        name={undefined}
        type="search"
        onChange={(event) => search(event.target.value)}
      />
      <div className="fw-buttons" role="group" aria-label={`${label}: matches`}>
        {choices.map((choice) => (
          <ui.Button
            key={choice.token}
            type="button"
            variant={chosen.includes(choice) ? 'primary' : 'secondary'}
            aria-pressed={chosen.includes(choice)}
            onClick={() => onChange(choice.value as string)}
          >
            {choice.label}
          </ui.Button>
        ))}
      </div>
    </div>
  );
}

const findOffices = async ({ search }: { search: string }) =>
  ['Lagos', 'Lima', 'Lisbon', 'Oslo'].filter((name) => name.toLowerCase().includes(search.toLowerCase()));

export const OwnPicker: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={z.object({ office: z.string() })}
      fieldConfig={{ office: { component: Finder, options: findOffices } }}
      onSubmit={onSubmit}
    />
  ),
};

export const PlacedByHand: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={z.object({ email: z.email(), address: z.object({ city: z.string() }) })}
      onSubmit={onSubmit}
    >
      {({ Field }) => (
        <>
          <h2>Hear of concerts near you</h2>
          <Field name={['address', 'city']} />
          <Field name="email" />
          <AutoFormSubmit>Subscribe</AutoFormSubmit>
        </>
      )}
    </AutoForm>
  ),
};
