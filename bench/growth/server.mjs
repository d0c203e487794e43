import assert from 'node:assert/strict';
import { parseSubmission } from 'formwright/server';
import { medianOf, timeOf } from './measure.mjs';

export { CASES } from './cases.mjs';

const toJson = (values) => JSON.stringify(values, (_, value) => (value instanceof Set ? [...value] : value));

/** The time of one request with a JSON body, to a server that has read the schema before. */
export function measureServer({ make }, size, rounds) {
  const { schema, values } = make(size);
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: toJson(values) };
  return medianOf(rounds, async () => {
    const request = new Request('http://localhost/', init);
    let result;
    const time = await timeOf(async () => (result = await parseSubmission(schema, request)));
    assert.deepEqual(result.errors ?? result.data, values);
    return time;
  });
}
