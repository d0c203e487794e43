import 'formwright/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './page.css';

/** Each page loads only its own code, so that someone who fills in a form does not load the builder. */
async function pageAt(path: string) {
  const [, section, id, view] = path.split('/');
  if (section !== 'forms') return import('./apply.tsx').then(({ Apply }) => <Apply />);
  if (!id) return import('./forms/list.tsx').then(({ List }) => <List />);
  if (view === 'edit') return import('./forms/edit.tsx').then(({ Edit }) => <Edit id={id} />);
  if (view === 'answers') return import('./forms/answers.tsx').then(({ Answers }) => <Answers id={id} />);
  return import('./forms/fill.tsx').then(({ Fill }) => <Fill id={id} />);
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>{await pageAt(location.pathname)}</StrictMode>,
);
