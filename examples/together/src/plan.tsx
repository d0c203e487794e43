import type { HocuspocusProvider, onCloseParameters } from '@hocuspocus/provider';
import { AutoForm, AutoFormSubmit, useAutoForm } from 'formwright';
import { useCollaboration } from 'formwright/yjs';
import { useEffect, useState } from 'react';
import type { IndexeddbPersistence } from 'y-indexeddb';
import * as Y from 'yjs';
import { plan } from './schema.ts';
import type { Claims } from './schema.ts';

interface Props {
  provider: HocuspocusProvider;
  copy: IndexeddbPersistence;
  user: Claims;
  token: string;
}

const MESSAGE_TOO_BIG = 1009;

/** Left alone, the provider would reconnect and send the same change for ever, and the user would not know. */
function TooLarge({ provider, copy }: Pick<Props, 'provider' | 'copy'>) {
  const [isRefused, setRefused] = useState(false);
  useEffect(() => {
    const onClose = ({ event }: onCloseParameters) => {
      if (event.code !== MESSAGE_TOO_BIG) return;
      provider.disconnect();
      setRefused(true);
    };
    provider.on('close', onClose);
    return () => void provider.off('close', onClose);
  }, [provider]);
  if (!isRefused) return null;
  return (
    <p role="alert">
      Your changes are too large to share. Shorten them first, or discard them.{' '}
      <button onClick={() => location.reload()}>Try again</button>{' '}
      <button onClick={() => copy.clearData().then(() => location.reload())}>Discard my changes</button>
    </p>
  );
}

export function Plan({ provider, copy, user, token }: Props) {
  const { document: doc } = provider;
  const [receipt, setReceipt] = useState<string>();
  const form = useAutoForm({
    schema: plan,
    async onSubmit() {
      // The document goes along, so that the server has even the edits that are still on their way.
      const reply = await fetch('/api/submissions', {
        method: 'POST',
        headers: { authorization: `Bearer ${token}` },
        body: new Uint8Array(Y.encodeStateAsUpdate(doc)),
      });
      const body = await reply.json();
      if (!reply.ok) return { errors: body.errors };
      setReceipt(body.receipt);
    },
  });
  const readOnly = user.access === 'view';
  useCollaboration(form, { doc, provider, user, readOnly });

  return (
    <>
      <TooLarge provider={provider} copy={copy} />
      <AutoForm form={form}>{readOnly ? null : <AutoFormSubmit>Submit plan</AutoFormSubmit>}</AutoForm>
      <p role="status">{receipt}</p>
    </>
  );
}
