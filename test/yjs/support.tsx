import { act, render, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, useAutoForm } from 'formwright';
import { useCollaboration } from 'formwright/yjs';
import { seedDocument } from 'formwright/yjs/server';
import { expect, vi } from 'vitest';
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness';
import { docWithId, networkOf } from './network.js';

/** One person's form on a document. */
export function showPeer(schema, options, props = {}, renderOptions = {}) {
  const onSubmit = vi.fn();
  const user = userEvent.setup({ delay: null });
  const latest: any = {};
  function Editor({ more, moreProps }: any) {
    latest.form = useAutoForm({ schema, onSubmit, ...props, ...moreProps });
    latest.together = useCollaboration(latest.form, { ...options, ...more });
    return <AutoForm form={latest.form} />;
  }
  const view = render(<Editor />, renderOptions);
  const page = within(view.container);
  const press = (name) => user.click(page.getByRole('button', { name }));
  return {
    ...page,
    ...latest,
    doc: options.doc,
    container: view.container,
    unmount: view.unmount,
    user,
    press,
    update: (more, moreProps = {}) => view.rerender(<Editor more={more} moreProps={moreProps} />),
    values: () => latest.form.getValues(),
    box: (label, index = 0) => page.getAllByLabelText<HTMLInputElement>(label)[index],
    notices: () =>
      [...view.container.querySelectorAll('.fw-conflict > :first-child')].map((one) => one.textContent),
    async fill(label, text, index = 0) {
      const control = page.getAllByLabelText(label)[index];
      await user.clear(control);
      if (text) await user.type(control, text);
    },
    async submit() {
      const calls = onSubmit.mock.calls.length;
      await press('Submit');
      await waitFor(() => expect(onSubmit).toHaveBeenCalledTimes(calls + 1));
      return onSubmit.mock.lastCall![0];
    },
  };
}

export function awarenessesOf(docs) {
  const all = docs.map((doc) => new Awareness(doc));
  for (const from of all) {
    from.on('update', (_, origin) => {
      if (origin === 'network') return;
      const update = encodeAwarenessUpdate(from, [from.clientID]);
      for (const to of all) if (to !== from) applyAwarenessUpdate(to, update, 'network');
    });
  }
  return all;
}

/** Two people on one seeded record. Where their edits tie, Ben's counts. */
export function together(schema, values, { props = {}, present = false, renderOptions = {} }: any = {}) {
  const docs = [1, 2].map(docWithId);
  seedDocument(docs[0], schema, values);
  const network = networkOf(docs);
  const awarenesses = present ? awarenessesOf(docs) : [];
  const [ada, ben] = ['Ada', 'Ben'].map((name, at) =>
    showPeer(schema, { doc: docs[at], awareness: awarenesses[at], user: { name } }, props, renderOptions),
  );
  return { ada, ben, awarenesses, split: network.split, heal: () => act(network.heal) };
}
