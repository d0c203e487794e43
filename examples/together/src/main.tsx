import { HocuspocusProvider } from '@hocuspocus/provider';
import 'formwright/styles.css';
import { decodeJwt } from 'jose';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { IndexeddbPersistence } from 'y-indexeddb';
import * as Y from 'yjs';
import { Plan } from './plan.tsx';
import { claims } from './schema.ts';

/** Only the server can tell whether a token is genuine. The page just reads it. */
function bearerOf(token: string) {
  try {
    return claims.parse(decodeJwt(token));
  } catch {
    return undefined;
  }
}

// An app would get this from its sign-in. After the `#`, it stays out of servers' logs.
const token = location.hash.slice(1);
addEventListener('hashchange', () => location.reload());
const user = bearerOf(token);
const root = createRoot(document.getElementById('app')!);

if (user) {
  const doc = new Y.Doc();
  // Nothing waits for this copy: the form opens with whichever has the record first, the browser or the server.
  const copy = new IndexeddbPersistence(`${user.record} ${user.name}`, doc);
  const url = location.origin.replace(/^http/, 'ws');
  const provider = new HocuspocusProvider({ url, name: user.record, document: doc, token });
  root.render(
    <StrictMode>
      <Plan provider={provider} copy={copy} user={user} token={token} />
    </StrictMode>,
  );
} else {
  root.render(<p role="alert">Open one of the links that the server printed when it started.</p>);
}
