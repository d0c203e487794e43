import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const typed = (type: string, text: string) =>
  new Response(text, { headers: { 'content-type': `text/${type}; charset=utf-8` } });

export const script = (text: string) => typed('javascript', text);
export const stylesheet = (text: string) => typed('css', text);
export const html = (body: string) =>
  typed('html', `<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="data:,">${body}`);

/** Answers requests on a free loopback port. */
export async function serve(answer: (request: Request, path: string) => Response | Promise<Response>) {
  const server = createServer(async (incoming, outgoing) => {
    const { method, headers } = incoming;
    const url = new URL(incoming.url!, `http://${headers.host}`);
    const body = method === 'POST' ? Buffer.concat(await incoming.toArray()) : undefined;
    const response = await answer(
      new Request(url, { method, headers: headers as never, body }),
      url.pathname,
    );
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
