import { useEffect, useMemo, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { Editor } from './editor.js';
import type { EditorHandle } from './editor.js';
import './playground.css';
import { presets } from './presets.js';
import type { EditorName, Problem, Project } from './project.js';
import { Sandbox } from './sandbox.js';
import { addressWindow, linkTo, recall, remember } from './saving.js';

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

export function Playground(): ReactNode {
  const [opened, setOpened] = useState(recall);
  const [edited, setEdited] = useState<Project>();
  const [problems, setProblems] = useState<Problem[]>([]);
  /** Rises for each preset or link, which gets a frame that no earlier code has touched. */
  const [generation, setGeneration] = useState(0);
  const editors = useRef<Partial<Record<EditorName, EditorHandle | null>>>({});
  const project = edited ?? opened.project ?? Object.values(presets)[0]!;
  const preset = Object.keys(presets).find(
    (name) => JSON.stringify(presets[name]) === JSON.stringify(project),
  );
  const marks = useMemo(() => {
    const at = (name: EditorName) => problems.filter(({ editor }) => editor === name);
    return { schema: at('schema'), config: at('config'), values: at('values') };
  }, [problems]);

  useEffect(() => edited && remember(edited), [edited]);
  useEffect(() => {
    const page = addressWindow();
    const follow = () => {
      setOpened(recall());
      setEdited(undefined);
      setGeneration((count) => count + 1);
    };
    page.addEventListener('hashchange', follow);
    return () => page.removeEventListener('hashchange', follow);
  }, []);

  const edit = (changes: Partial<Project>) => setEdited((now) => ({ ...(now ?? project), ...changes }));
  function load(next: Project) {
    setEdited(next);
    setProblems([]);
    setGeneration(generation + 1);
  }
  // The user's own text stays, since they may have pasted it before saying what it is.
  const changeKind = (kind: Project['kind']) =>
    preset ? load(Object.values(presets).find((other) => other.kind === kind)!) : edit({ kind });

  const shown: Problem[] = opened.brokenLink && !edited ? [{ message: BROKEN_LINK }, ...problems] : problems;
  return (
    <div className="playground" dir="ltr" lang="en">
      <div className="playground-bar">
        <label>
          Preset
          <select value={preset ?? ''} onChange={({ target }) => load(presets[target.value]!)}>
            {!preset && <option value="">Your own</option>}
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
              onChange={(text) => edit({ [name]: text })}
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
        <Sandbox key={generation} project={project} onProblems={setProblems} />
      </div>
    </div>
  );
}
