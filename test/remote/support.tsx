import { createServer } from 'node:http';
import { fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AutoForm, useAutoForm } from 'formwright';
import { useAutosave, useDraft } from 'formwright/remote';
import { StrictMode } from 'react';
import { expect, onTestFinished, vi } from 'vitest';
import { PATIENCE_MS } from '../setup/patience.js';

/** A save that a test leaves unanswered would hold the page, which later tests share. */
function releasePageAfterTest() {
  const { addEventListener } = window;
  const added: any[] = [];
  window.addEventListener = (...args: any[]) => {
    if (args[0] === 'beforeunload') added.push(args);
    addEventListener.apply(window, args as any);
  };
  onTestFinished(() => {
    window.addEventListener = addEventListener;
    for (const [name, listener, options] of added) window.removeEventListener(name, listener, options);
  });
}

/** A form with a draft, autosave or both, under StrictMode. */
export function showSaving(schema, props: any = {}) {
  releasePageAfterTest();
  const onSubmit = vi.fn(props.onSubmit ?? undefined);
  const onError = vi.fn();
  const live: any = {};
  function Drafted({ form, draft }) {
    Object.assign(live, { draft: useDraft(form, draft) });
    return null;
  }
  function Autosaved({ form, autosave }) {
    Object.assign(live, { autosave: useAutosave(form, autosave) });
    return null;
  }
  function App({ draft, autosave, ...options }: any) {
    const form = useAutoForm({
      schema,
      onError,
      ...options,
      onSubmit: props.onSubmit === null ? undefined : onSubmit,
    });
    Object.assign(live, { form });
    return (
      <>
        <AutoForm form={form} />
        {draft && <Drafted form={form} draft={draft} />}
        {autosave && <Autosaved form={form} autosave={autosave} />}
      </>
    );
  }
  const view = render(<App {...props} />, { wrapper: StrictMode });
  const user = userEvent.setup({ delay: null });
  return {
    live,
    user,
    onSubmit,
    onError,
    unmount: view.unmount,
    update: (more) => view.rerender(<App {...props} {...more} />),
    press: (name) => user.click(screen.getByRole('button', { name })),
    async submit() {
      const calls = onSubmit.mock.calls.length;
      await user.click(screen.getByRole('button', { name: 'Submit' }));
      await vi.waitFor(() => expect(onSubmit).toHaveBeenCalledTimes(calls + 1), PATIENCE_MS);
      return onSubmit.mock.lastCall![0];
    },
  };
}

export const enter = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });

export const closePage = () => fireEvent(window, new Event('pagehide'));

/** Whether the browser would ask before the page is left. */
export const asksToStay = () => !fireEvent(window, new Event('beforeunload', { cancelable: true }));

export function hidePage() {
  const spy = vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
  onTestFinished(() => spy.mockRestore());
  fireEvent(document, new Event('visibilitychange'));
}

/** A real server on loopback. `answer` gets each request with its body as text. */
export async function serve(answer) {
  const server = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('access-control-allow-headers', 'authorization, content-type, if-match');
    response.setHeader('access-control-expose-headers', 'etag');
    response.setHeader('access-control-allow-methods', '*');
    if (request.method === 'OPTIONS') return void response.end();
    const chunks: Buffer[] = [];
    for await (const chunk of request) chunks.push(chunk);
    await answer(Object.assign(request, { body: Buffer.concat(chunks).toString() }), response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as any).port}`;
}
