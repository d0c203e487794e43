import { AutoFormProvider } from 'formwright';
import type { Locale } from 'formwright';
import { useLayoutEffect, useInsertionEffect } from 'react';
import type { ReactNode } from 'react';
import type { Scheme, Setup } from './setups.js';

interface StageProps {
  setup: Setup;
  scheme: Scheme;
  locale?: Locale;
  children: ReactNode;
}

/** A page that uses a theme. All that it adds to the document goes when it does. */
export function Stage({ setup, scheme, locale, children }: StageProps): ReactNode {
  const { theme, Wrapper, css = '', pageAttributes } = setup;
  useInsertionEffect(() => {
    const style = document.createElement('style');
    // The layer lets any rule of the kit win.
    style.textContent = `${css}\n@layer page { html { color-scheme: ${scheme}; background: Canvas } }`;
    // Ahead of the library's stylesheet, as in an app that imports its kit first.
    document.head.prepend(style);
    return () => style.remove();
  }, [css, scheme]);
  useLayoutEffect(() => {
    const page = document.documentElement;
    const attributes = Object.entries(pageAttributes?.(scheme) ?? {});
    for (const [name, value] of attributes) page.setAttribute(name, value);
    return () => attributes.forEach(([name]) => page.removeAttribute(name));
  }, [pageAttributes, scheme]);

  const content = (
    <AutoFormProvider theme={theme} locale={locale}>
      {children}
    </AutoFormProvider>
  );
  return Wrapper ? (
    <Wrapper scheme={scheme} dir={locale?.dir ?? 'ltr'}>
      {content}
    </Wrapper>
  ) : (
    content
  );
}
