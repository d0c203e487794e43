import type { ReactNode } from 'react';
import './welcome.css';

const HIGHLIGHTS = [
  ['docs/guides-a-grid--guide', 'A grid', 'Paste from a spreadsheet, checked by the schema.'],
  ['docs/guides-editing-together--guide', 'Editing together', 'Two people in one form, online or not.'],
  ['story/guides-a-form-builder--edit-a-form', 'A form builder', 'For colleagues who do not code.'],
  ['docs/guides-use-your-ui-kit--guide', 'Your UI kit', 'MUI, Ant Design, shadcn/ui or Bootstrap.'],
];

const NEXT = [
  ['docs/guides-start-in-ten-minutes--guide', 'Start in ten minutes', 'Install it, and build a form.'],
  ['story/playground--playground', 'Playground', 'Paste your own schema.'],
  ['story/gallery-zod-types-values--strings', 'Zod types', 'See the control for each type.'],
  ['story/widget-explorer--widget-explorer', 'Widget explorer', 'Try each widget’s options.'],
];

function Links({ links, className }: { links: string[][]; className: string }): ReactNode {
  return (
    <ul className={`welcome welcome-links ${className}`} dir="ltr" lang="en">
      {links.map(([path, title, text]) => (
        <li key={path}>
          <a href={`./?path=/${path}`} target="_top">
            {title}
          </a>
          {text}
        </li>
      ))}
    </ul>
  );
}

export function Welcome({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <div className="welcome" dir="ltr" lang="en">
        <h1>Formwright</h1>
        <p>
          Turns a Zod schema into a finished React form. Fill in the one below, and watch its value, errors
          and output follow. The source in the panel is all of its code.
        </p>
      </div>
      <Links links={HIGHLIGHTS} className="welcome-highlights" />
      {children}
      <Links links={NEXT} className="welcome-next" />
    </>
  );
}
