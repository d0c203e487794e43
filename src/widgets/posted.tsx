import type { ReactNode } from 'react';
import type { InputProps } from './contract.js';

/** Hidden inputs that carry a widget's value in a native post, where its own controls cannot. */
export const posted = ({ id, name, disabled }: InputProps, texts: readonly string[]): ReactNode =>
  texts.map((text, index) => (
    <input key={index} type="hidden" id={`${id}-${index}`} name={name} disabled={disabled} value={text} />
  ));
