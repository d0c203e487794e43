import { createRoot } from 'react-dom/client';
import { Playground } from '../../stories/playground/playground.js';

const query = new URLSearchParams(location.search);

createRoot(document.querySelector('main')!).render(
  <Playground theme={query.get('theme') ?? undefined} dark={query.has('dark')} />,
);
