import { build } from 'esbuild';
import { parseSubmission } from 'formwright/server';
import { renderToString } from 'react-dom/server';
import { root } from '../../scripts/project.mjs';
import { html, script, serve, stylesheet } from '../support/site.js';
import { FORMS, Page } from './forms.js';

// A development build, so that React reports markup that does not hydrate.
const CLIENT = `
  import 'formwright/styles.css';
  import { hydrateRoot } from 'react-dom/client';
  import { Page } from './test/engines/forms.tsx';
  const report = (problem) => navigator.sendBeacon('/problems', String(problem));
  addEventListener('error', (event) => report(event.message));
  addEventListener('unhandledrejection', (event) => report(event.reason));
  console.error = (...parts) => report(parts.join(' '));
  const main = document.querySelector('main');
  hydrateRoot(main, <Page {...JSON.parse(decodeURIComponent(main.dataset.props))} />);
`;

/** Serves each form at `/name`, or without its scripts at `/name?plain`, and keeps the data that is accepted. */
export async function serveForms() {
  const { outputFiles } = await build({
    stdin: { contents: CLIENT, loader: 'jsx', resolveDir: root },
    bundle: true,
    jsx: 'automatic',
    outfile: 'app.js',
    write: false,
    logLevel: 'error',
  });
  const built = (name) => outputFiles.find(({ path }) => path.endsWith(name))!.text;
  const accepted: any[] = [];
  const problems: string[] = [];

  async function form(request: Request, name: string) {
    const { search } = new URL(request.url);
    const { schema, fieldConfig, layout, locale } = FORMS[name];
    const result =
      request.method === 'POST'
        ? await parseSubmission(schema, request, { fieldConfig, layout, locale })
        : undefined;
    if (result?.success) {
      accepted.push(result.data);
      return html('<h1>Thank you</h1>');
    }
    const props = { name, action: `/${name}${search}`, result };
    const main = `<main data-props="${encodeURIComponent(JSON.stringify(props))}">${renderToString(<Page {...props} />)}</main>`;
    const scripts = search === '?plain' ? '' : '<script src="/app.js"></script>';
    return html(`<link rel="stylesheet" href="/app.css">${main}${scripts}`);
  }

  const site = await serve(async (request, path) => {
    if (path === '/app.js') return script(built('app.js'));
    if (path === '/app.css') return stylesheet(built('app.css'));
    if (path.slice(1) in FORMS) return form(request, path.slice(1));
    if (path === '/problems') problems.push(await request.text());
    return new Response(null, { status: 204 });
  });
  return { ...site, accepted, problems };
}
