import { toFieldTree } from 'formwright/core';
import { fromJSONSchema } from 'formwright/json-schema';
import { Heading, Loaded } from './page.tsx';
import type { Answer, StoredForm } from './types.ts';

function textOf(value: unknown): string {
  if (typeof value === 'string') return value.startsWith('data:') ? '(a file)' : value;
  if (typeof value === 'number') return String(value);
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.map(textOf).join('\n');
  return Object.entries(value ?? {})
    .map(([key, item]) => `${key}: ${textOf(item)}`)
    .join(', ');
}

function Table({ form, answers }: { form: StoredForm; answers: Answer[] }) {
  if (!answers.length) return <p>Nobody has answered yet.</p>;
  const tree = toFieldTree(fromJSONSchema(form.definition.schema!));
  const questions = tree.kind === 'object' ? tree.fields() : undefined;
  // A question that has been removed keeps its column for as long as an answer has it.
  const keys = [
    ...new Set([...(questions?.keys() ?? []), ...answers.flatMap(({ data }) => Object.keys(data))]),
  ];
  return (
    <div className="answers">
      <table>
        <thead>
          <tr>
            {keys.map((key) => (
              <th key={key} scope="col">
                {questions?.get(key)?.meta.title ?? key}
              </th>
            ))}
            <th scope="col">Received</th>
          </tr>
        </thead>
        <tbody>
          {answers.map(({ data, received }, index) => (
            <tr key={index}>
              {keys.map((key) => (
                <td key={key}>{Object.hasOwn(data, key) && textOf(data[key])}</td>
              ))}
              <td>{new Date(received).toLocaleString()}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export const Answers = ({ id }: { id: string }) => (
  <main className="wide">
    <Loaded path={`/${id}`}>
      {(form: StoredForm) => (
        <>
          <Heading form={form} />
          <Loaded path={`/${id}/answers`}>
            {(answers: Answer[]) => <Table form={form} answers={answers} />}
          </Loaded>
        </>
      )}
    </Loaded>
  </main>
);
