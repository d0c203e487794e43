import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import type { StoredForm } from './types.ts';

/** Shows `children` once the API has answered. */
export function Loaded<T>({ path, children }: { path: string; children: (value: T) => ReactNode }) {
  const [result, setResult] = useState<{ value: T } | Error>();
  useEffect(() => {
    const load = async () => {
      const reply = await fetch(`/api/forms${path}`);
      if (!reply.ok) throw new Error(await reply.text());
      return { value: await reply.json() };
    };
    load().then(setResult, setResult);
  }, [path]);
  if (!result) return <p>Loading…</p>;
  return result instanceof Error ? <p role="alert">{result.message}</p> : children(result.value);
}

export function Heading({ form: { id, name } }: { form: StoredForm }) {
  const links = {
    'All forms': '/forms',
    Build: `/forms/${id}/edit`,
    'Fill in': `/forms/${id}`,
    Answers: `/forms/${id}/answers`,
  };
  return (
    <>
      <h1>{name}</h1>
      <nav className="bar">
        {Object.entries(links).map(([text, href]) => (
          <a key={href} href={href} aria-current={href === location.pathname ? 'page' : undefined}>
            {text}
          </a>
        ))}
      </nav>
    </>
  );
}
