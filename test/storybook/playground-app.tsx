import { createRoot } from 'react-dom/client';
import { Playground } from '../../stories/playground/playground.js';

createRoot(document.querySelector('main')!).render(<Playground />);
