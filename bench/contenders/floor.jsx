// No form library and no schema: uncontrolled inputs, one inline length check, values read from the DOM.
import { memo, useCallback, useId, useRef, useState } from 'react';

export const notApplicable = ['refined', 'controlled', 'nested', 'invalid'];

function Field({ field: { key, kind, options }, value }) {
  const id = useId();
  const [invalid, setInvalid] = useState(false);
  return (
    <div>
      <label htmlFor={id}>{key}</label>
      {kind === 'string' && (
        <input
          id={id}
          name={key}
          type="text"
          defaultValue={value}
          onChange={(e) => setInvalid(e.target.value.length < 2)}
        />
      )}
      {kind === 'number' && <input id={id} name={key} type="number" defaultValue={value} />}
      {kind === 'boolean' && <input id={id} name={key} type="checkbox" defaultChecked={value} />}
      {kind === 'enum' && (
        <select id={id} name={key} defaultValue={value}>
          {options.map((o) => (
            <option key={o}>{o}</option>
          ))}
        </select>
      )}
      {invalid && <p>Too short</p>}
    </div>
  );
}

const Fields = ({ fields, values }) =>
  fields.map((field) => <Field key={field.key} field={field} value={values[field.key]} />);

const Row = memo(({ fields, row, remove }) => (
  <fieldset>
    <Fields fields={fields} values={row.values} />
    <button type="button" onClick={() => remove(row)}>
      Remove
    </button>
  </fieldset>
));

function Rows({ fields, initial }) {
  const nextId = useRef(initial.length);
  const [rows, setRows] = useState(() => initial.map((values, id) => ({ id, values })));
  const remove = useCallback((row) => setRows((all) => all.filter((other) => other !== row)), []);
  return (
    <div>
      {rows.map((row) => (
        <Row key={row.id} fields={fields} row={row} remove={remove} />
      ))}
      <button type="button" onClick={() => setRows([...rows, { id: nextId.current++, values: {} }])}>
        Add
      </button>
    </div>
  );
}

function read(container) {
  const values = {};
  for (const el of container.querySelectorAll('input,select')) {
    values[el.name] =
      el.type === 'checkbox' ? el.checked : el.type === 'number' ? el.valueAsNumber : el.value;
  }
  return values;
}

export function Form({ workload: { shape, fields, defaultValues }, onSubmit }) {
  const isRows = shape === 'rows';
  function submit(event) {
    event.preventDefault();
    onSubmit(
      isRows ? { rows: [...event.target.querySelectorAll('fieldset')].map(read) } : read(event.target),
    );
  }
  return (
    <form noValidate onSubmit={submit}>
      {/* Fields appended straight to <form> make mounting quadratic in Chromium, hence the div. */}
      <div>
        {isRows ? (
          <Rows fields={fields} initial={defaultValues.rows} />
        ) : (
          <Fields fields={fields} values={defaultValues} />
        )}
      </div>
      <button>Submit</button>
    </form>
  );
}
