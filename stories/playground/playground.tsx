import { useEffect, useMemo, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { Editor } from './editor.js';
import type { EditorHandle } from './editor.js';
import './playground.css';
import { withSchema } from './pasting.js';
import { presetNameOf, presets } from './presets.js';
import type { EditorName, Look, Problem, Project } from './project.js';
import { Sandbox } from './sandbox.js';
import { addressWindow, linkTo, recall, remember, switchTo } from './saving.js';

const KINDS = { zod: 'Zod code', jsonSchema: 'JSON Schema', sample: 'Sample' };
const TITLES = { schema: 'Schema', config: 'Config', values: 'Values' };
const HINTS = {
  zod: 'TypeScript. Export the schema as default.',
  jsonSchema: 'JSON, in any draft from 4 to 2020-12.',
  sample: 'One example value, as JSON.',
  config: 'Props of <AutoForm>, such as fieldConfig and layout.',
  values: 'What the form starts from.',
};
const BROKEN_LINK = 'This link is incomplete, so its project could not be read. Ask for it again.';

function Share({ project }: { project: Project }): ReactNode {
  const [shared, setShared] = useState<{ project: Project; link: string; copied: boolean }>();
  async function share() {
    const link = linkTo(project);
    try {
      await navigator.clipboard.writeText(link);
      setShared({ project, link, copied: true });
    } catch {
      setShared({ project, link, copied: false });
    }
  }
  const current = shared?.project === project ? shared : undefined;
  return (
    <div className="playground-share">
      <output>{current && (current.copied ? 'Copied' : 'Copy this link:')}</output>
      {current && (
        <input readOnly aria-label="Link" value={current.link} onFocus={(event) => event.target.select()} />
      )}
      <button type="button" onClick={share}>
        Copy link
      </button>
    </div>
  );
}

export function Playground(look: Look): ReactNode {
  const [desk, setDesk] = useState(recall);
  const [problems, setProblems] = useState<Problem[]>([]);
  /** Rises for each preset or link, which gets a frame that no earlier code has touched. */
  const [generation, setGeneration] = useState(0);
  const editors = useRef<Partial<Record<EditorName, EditorHandle | null>>>({});
  const { project, earlier, brokenLink } = desk;
  const preset = presetNameOf(project);
  const marks = useMemo(() => {
    const at = (name: EditorName) => problems.filter(({ editor }) => editor === name);
    return { schema: at('schema'), config: at('config'), values: at('values') };
  }, [problems]);

  useEffect(() => {
    if (!desk.brokenLink) remember(desk);
  }, [desk]);
  useEffect(() => {
    const page = addressWindow();
    const follow = () => {
      setDesk(recall());
      setGeneration((count) => count + 1);
    };
    page.addEventListener('hashchange', follow);
    return () => page.removeEventListener('hashchange', follow);
  }, []);

  const edit = (change: (now: Project) => Project) =>
    setDesk((now) => ({ project: change(now.project), earlier: now.earlier }));
  const type = (name: EditorName, text: string, isWhole: boolean) =>
    edit((now) => (name === 'schema' ? withSchema(now, text, isWhole) : { ...now, [name]: text }));
  function load(next: Project) {
    setDesk(switchTo(next, desk));
    setProblems([]);
    setGeneration(generation + 1);
  }
  // The user's own text stays, since they may have pasted it before saying what it is.
  const changeKind = (kind: Project['kind']) =>
    preset
      ? load(Object.values(presets).find((other) => other.kind === kind)!)
      : edit((now) => ({ ...now, kind }));

  const shown: Problem[] = brokenLink ? [{ message: BROKEN_LINK }, ...problems] : problems;
  return (
    <div className="playground" dir="ltr" lang="en">
      <div className="playground-bar">
        <label>
          Preset
          <select
            value={preset ?? ''}
            onChange={({ target }) => load(presets[target.value] ?? earlier[Number(target.value)]!)}
          >
            {!preset && <option value="">Your own</option>}
            {earlier.map((_, index) => (
              <option key={index} value={index}>
                Your earlier work{earlier.length > 1 && ` ${earlier.length - index}`}
              </option>
            ))}
            {Object.keys(presets).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <label>
          Start from
          <select value={project.kind} onChange={({ target }) => changeKind(target.value as Project['kind'])}>
            {Object.entries(KINDS).map(([kind, name]) => (
              <option key={kind} value={kind}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <Share project={project} />
      </div>
      <div className="playground-editors">
        {(['schema', 'config', 'values'] as const).map((name) => (
          <div key={name} className={`playground-${name}`}>
            <p>
              <strong>{TITLES[name]}</strong> {HINTS[name === 'schema' ? project.kind : name]}
            </p>
            <Editor
              ref={(handle) => void (editors.current[name] = handle)}
              label={TITLES[name]}
              text={project[name]}
              module={name === 'schema' && project.kind === 'zod'}
              problems={marks[name]}
              onChange={(text, isWhole) => type(name, text, isWhole)}
            />
          </div>
        ))}
      </div>
      <div className="playground-result">
        <div role="alert" className="playground-problems">
          {shown.map(({ editor, line, message, warning }, index) => (
            <p key={index} data-warning={warning}>
              {editor && (
                <button type="button" onClick={() => editors.current[editor]?.goTo(line ?? 1)}>
                  {line ? `${TITLES[editor]}, line ${line}` : TITLES[editor]}
                </button>
              )}{' '}
              {message}
            </p>
          ))}
        </div>
        <Sandbox key={`${generation} ${look.theme}`} {...look} project={project} onProblems={setProblems} />
      </div>
    </div>
  );
}
