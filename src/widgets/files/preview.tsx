'use client';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { originalFileOf } from '../../model/original-files.js';
import { isFile, readKey } from '../../util/objects.js';
import type { OwnWidgetProps } from '../view.js';

/** Text such as a storage key is no address, and must cause no request. */
const isAddress = (text: unknown): text is string =>
  typeof text === 'string' && /^(https?:|blob:|data:image\/|\.{0,2}\/)/i.test(text);

/** The picture that a value stands for, if it can be shown. */
export function Preview({ value, label, field }: OwnWidgetProps): ReactNode {
  const file = isFile(value) ? value : originalFileOf(field, value);
  const [local, setLocal] = useState<{ file: Blob; url: string }>();
  const [broken, setBroken] = useState<string>();
  useEffect(() => {
    if (!file?.type.startsWith('image/')) return undefined;
    const url = URL.createObjectURL(file);
    // oxlint-disable-next-line react/set-state-in-effect -- The address has to be revoked, so rendering cannot make it.
    setLocal({ file, url });
    return () => URL.revokeObjectURL(url);
  }, [file]);

  const source = file ? local?.file === file && local.url : [value, readKey(value, 'url')].find(isAddress);
  if (!source || source === broken) return null;
  return <img className="fw-preview" src={source} alt={label} onError={() => setBroken(source)} />;
}
