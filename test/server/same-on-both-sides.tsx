import { act, cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { AutoForm, useAutoForm } from 'formwright';
import { parseSubmission } from 'formwright/server';
import { expect } from 'vitest';
import { z } from 'zod/v4';
import { instanceOf } from '../../src/react/instance.js';
import { STATE_NAME } from '../../src/model/saving/post-names.js';
import { sample } from '../support/arbitraries.js';
import { applyEdits, comparable, edits } from './edits.js';

/** Without its checksum, the server has to compare every control with the snapshot. */
function unsummed(data) {
  data.set(STATE_NAME, JSON.stringify({ ...JSON.parse(data.get(STATE_NAME)), sum: undefined }));
  return data;
}

/** Whatever the user does to whatever form, the server reaches the browser's value or the browser's errors. */
export function checkBothSides(numRuns, send = (data): unknown => data) {
  const holds = async ({ schema, value }, loads, steps) => {
    const whole = z.object({ field: schema });
    let [form, sent, issues]: any[] = [];
    function Owner() {
      form = useAutoForm({
        schema: whole,
        defaultValues: loads ? { field: value } : undefined,
        onSubmit: (data, { formData }) => (sent = { data, formData }),
      });
      return <AutoForm form={form} />;
    }
    try {
      const element = render(<Owner />).container.querySelector('form')!;
      act(() => applyEdits(instanceOf(form).engine.model, steps));
      await act(() => form.submit());
      ({ issues } = instanceOf(form).engine.feedback);
      const posts = [new FormData(element), unsummed(new FormData(element))];
      for (const data of sent ? [...posts, sent.formData] : posts) {
        const hint = JSON.stringify([...data]);
        const result: any = await parseSubmission(whole, send(data));
        expect(result.errors ?? [], hint).toEqual(issues);
        expect(comparable(result.data), hint).toEqual(comparable(sent?.data));
      }
    } finally {
      cleanup();
    }
  };
  return fc.assert(fc.asyncProperty(sample, fc.boolean(), edits, holds), { seed: 7, numRuns });
}
