import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { problem } from './project.js';
import type { Look, Problem, Project, Run } from './project.js';

const TYPING_PAUSE_MS = 250;
const PATIENCE_MS = 10_000;

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; " +
  "img-src data: blob:; form-action 'none'; base-uri 'none'";

// The code runs one frame further in, which inherits the sandbox and the policy. A frame's own policy cannot
// keep it from going to another address, but that of the frame around it can. See also preview-head.html.
const RELAY = `<!doctype html>
<html lang="en">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>The form</title>
<body style="margin: 0">
<iframe title="The form" style="position: fixed; width: 100%; height: 100%; border: 0" srcdoc="<!doctype html>
  <html lang=en><title>The form</title><main></main>
  <script>addEventListener('message', ({ data }) => (0, eval)(data), { once: true })</script>"></iframe>
<script>
  addEventListener('message', ({ source, data }) => {
    if (source === parent) frames[0].postMessage(data, '*');
    else if (source === frames[0]) parent.postMessage({ relayed: data }, '*');
  });
  onload = () => (document.querySelector('iframe').onload = () => parent.postMessage({ left: true }, '*'));
</script>`;

interface Props extends Look {
  project: Project;
  onProblems: (problems: Problem[]) => void;
}

/** Runs a project in a frame that has no origin, and so cannot touch this page, its cookies or its storage. */
export function Sandbox({ project, onProblems, theme, dark, css }: Props): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);
  const watchdog = useRef<number>(undefined);
  const [ready, setReady] = useState(false);
  const [stuckOn, setStuckOn] = useState<Project>();
  const report = useEffectEvent(onProblems);

  /** Takes the frame away until the next edit. */
  const stop = useEffectEvent((message: string) => {
    setReady(false);
    setStuckOn(project);
    onProblems([{ message }]);
  });

  async function start(started: HTMLIFrameElement) {
    try {
      const { default: script } = await (theme && theme !== 'default'
        ? import('./frame/with-kits.tsx?script-text')
        : import('./frame/plain.tsx?script-text'));
      started.contentWindow?.postMessage(script, '*');
      setReady(true);
    } catch (error) {
      onProblems([{ message: `The playground could not load. Reload the page. (${String(error)})` }]);
    }
  }

  useEffect(() => {
    const hear = ({ source, data }: MessageEvent) => {
      if (source !== frame.current?.contentWindow) return;
      if (data?.left) return stop('The code tried to go to another address, so it was stopped.');
      // The project's code can send anything.
      const problems = problem.array().max(50).safeParse(data?.relayed).data;
      if (!problems) return;
      clearTimeout(watchdog.current);
      report(problems);
    };
    addEventListener('message', hear);
    return () => removeEventListener('message', hear);
  }, []);

  useEffect(() => {
    if (!ready) return undefined;
    const pause = setTimeout(() => {
      frame.current?.contentWindow?.postMessage({ project, theme, dark, css } satisfies Run, '*');
      watchdog.current = window.setTimeout(
        () => stop('The code did not finish, so it was stopped. Is there an endless loop?'),
        PATIENCE_MS,
      );
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(pause);
      clearTimeout(watchdog.current);
    };
  }, [ready, project, theme, dark, css]);

  return (
    stuckOn !== project && (
      <iframe
        ref={frame}
        title="Result"
        // Never add `allow-same-origin`: with `allow-scripts`, it would hand this page to the code in a link.
        sandbox="allow-scripts allow-forms"
        srcDoc={RELAY}
        onLoad={({ currentTarget }) => start(currentTarget)}
      />
    )
  );
}
