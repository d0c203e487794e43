// Careful hand-written react-hook-form: register, zodResolver, useFieldArray, memoised fields and rows.
import { zodResolver } from '@hookform/resolvers/zod';
import { memo, useEffect, useId, useRef } from 'react';
import { useFieldArray, useForm, useFormState, useWatch } from 'react-hook-form';

const Field = memo(({ field: { key, kind, options }, name, register, error }) => {
  const id = useId();
  return (
    <div>
      <label htmlFor={id}>{key}</label>
      {kind === 'string' && <input id={id} type="text" {...register(name)} />}
      {kind === 'number' && <input id={id} type="number" {...register(name, { valueAsNumber: true })} />}
      {kind === 'boolean' && <input id={id} type="checkbox" {...register(name)} />}
      {kind === 'enum' && (
        <select id={id} {...register(name)}>
          {options.map((o) => (
            <option key={o}>{o}</option>
          ))}
        </select>
      )}
      {error && <p>{error}</p>}
    </div>
  );
});

const renderFields = (fields, prefix, register, errors) =>
  fields.map((field) => (
    <Field
      key={field.key}
      field={field}
      name={prefix + field.key}
      register={register}
      error={errors?.[field.key]?.message}
    />
  ));

const Row = memo(({ fields, index, register, remove, errors }) => (
  <fieldset>
    {renderFields(fields, `rows.${index}.`, register, errors)}
    <button type="button" onClick={() => remove(index)}>
      Remove
    </button>
  </fieldset>
));

function Rows({ fields, control, register }) {
  const { fields: rows, append, remove } = useFieldArray({ control, name: 'rows' });
  const { errors } = useFormState({ control });
  // A row's errors are mutated in place, so they are copied to get past memo.
  return (
    <div>
      {rows.map((row, i) => (
        <Row
          key={row.id}
          fields={fields}
          index={i}
          register={register}
          remove={remove}
          errors={errors.rows?.[i] && { ...errors.rows[i] }}
        />
      ))}
      <button type="button" onClick={() => append({ f0: '', f1: '', f2: 0, f3: 'red', f4: false })}>
        Add
      </button>
    </div>
  );
}

function Flat({ fields, control, register }) {
  return <div>{renderFields(fields, '', register, useFormState({ control }).errors)}</div>;
}

const NOTE = [{ key: 'note', kind: 'string' }];

const Level = memo(({ name, depth, fields, control, register, errors }) => {
  const id = useId();
  const isFull = useWatch({ control, name: `${name}.kind`, exact: true }) === 'full';
  return (
    <fieldset>
      <label htmlFor={id}>kind</label>
      <select id={id} {...register(`${name}.kind`)}>
        <option>full</option>
        <option>brief</option>
      </select>
      {isFull && depth > 1 && (
        <Level
          name={`${name}.child`}
          depth={depth - 1}
          fields={fields}
          control={control}
          register={register}
          errors={errors?.child && { ...errors.child }}
        />
      )}
      {renderFields(isFull ? fields : NOTE, `${name}.`, register, errors)}
    </fieldset>
  );
});

function Nested({ workload: { defaultValues, depth }, fields, control, register }) {
  const { errors } = useFormState({ control });
  return (
    <div>
      {Object.keys(defaultValues).map((name) => (
        <Level
          key={name}
          name={name}
          depth={depth}
          fields={fields}
          control={control}
          register={register}
          errors={errors[name] && { ...errors[name] }}
        />
      ))}
    </div>
  );
}

const MemoFlat = memo(Flat);
const BODIES = { rows: memo(Rows), nested: memo(Nested) };

/** In place of useForm's `values`, which would reset the whole form on the echo of every keystroke. */
function useControllingParent({ subscribe, reset }, values, onChange) {
  const sent = useRef(new WeakSet(values && [values]));
  useEffect(() => {
    if (!onChange) return undefined;
    return subscribe({
      formState: { values: true },
      callback: (state) => {
        const next = { ...state.values };
        sent.current.add(next);
        onChange(next);
      },
    });
  }, [subscribe, onChange]);
  useEffect(() => {
    if (values && !sent.current.has(values)) reset(values);
  }, [reset, values]);
}

export function Form({ workload, values, onChange, onSubmit }) {
  const { shape, fields, schema, defaultValues } = workload;
  const form = useForm({ defaultValues, resolver: zodResolver(schema), mode: 'onChange' });
  useControllingParent(form, values, onChange);
  const Body = BODIES[shape] ?? MemoFlat;
  return (
    <form noValidate onSubmit={form.handleSubmit(onSubmit)}>
      <Body workload={workload} fields={fields} control={form.control} register={form.register} />
      <button>Submit</button>
    </form>
  );
}
