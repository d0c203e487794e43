import type { ReactNode } from 'react';
import './welcome.css';

const NEXT = [
  ['story/playground--playground', 'Playground', 'Paste your own schema.'],
  ['docs/manual-readme--docs', 'Manual', 'Install it, and look things up.'],
  ['story/zod-types-values--strings', 'Zod types', 'See the control for each type.'],
  ['story/widget-explorer--widget-explorer', 'Widget explorer', 'Try each widget’s options.'],
];

export function Welcome({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <div className="welcome" dir="ltr" lang="en">
        <h1>Formwright</h1>
        <p>
          Turns a Zod schema into a finished React form. Fill this one in, and watch its value, errors and
          output follow. The source in the panel is all of its code.
        </p>
      </div>
      {children}
      <ul className="welcome welcome-next" dir="ltr" lang="en">
        {NEXT.map(([path, title, text]) => (
          <li key={path}>
            <a href={`./?path=/${path}`} target="_top">
              {title}
            </a>
            {text}
          </li>
        ))}
      </ul>
    </>
  );
}
