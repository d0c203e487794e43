import leftToRight from 'bootstrap/dist/css/bootstrap.min.css?inline';
import rightToLeft from 'bootstrap/dist/css/bootstrap.rtl.min.css?inline';
import { theme } from 'formwright/bootstrap';
import { useInsertionEffect } from 'react';
import type { Setup, WrapperProps } from './setups.js';

/** Bootstrap has a stylesheet for each direction. */
function Wrapper({ dir, children }: WrapperProps) {
  useInsertionEffect(() => {
    const style = document.createElement('style');
    style.textContent = dir === 'rtl' ? rightToLeft : leftToRight;
    document.head.prepend(style);
    return () => style.remove();
  }, [dir]);
  return children;
}

export default { theme, Wrapper, pageAttributes: (scheme) => ({ 'data-bs-theme': scheme }) } satisfies Setup;
