import { tsxLanguage } from '@codemirror/lang-javascript';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';

/** Code in colour. With `value`, it is read as an expression, so that `{` opens an object. */
export function Code({ text, label, value }: { text: string; label: string; value?: boolean }): ReactNode {
  const parts = useMemo(() => {
    const found: ReactNode[] = [];
    const tree = tsxLanguage.parser.configure({ top: value ? 'SingleExpression' : 'Script' }).parse(text);
    const add = (part: string, classes: string) =>
      found.push(
        classes ? (
          <span key={found.length} className={classes}>
            {part}
          </span>
        ) : (
          part
        ),
      );
    highlightCode(text, tree, classHighlighter, add, () => found.push('\n'));
    return found;
  }, [text, value]);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls, so the keyboard must reach it.
    <pre className="code" role="group" aria-label={label} tabIndex={0}>
      {parts}
    </pre>
  );
}

export function CopyButton({ text, children }: { text: string; children: string }): ReactNode {
  const [outcome, setOutcome] = useState<{ text: string; copied: boolean }>();
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, copied: true });
    } catch {
      setOutcome({ text, copied: false });
    }
  }
  return (
    <span className="copy">
      <output>
        {outcome?.text === text && (outcome.copied ? 'Copied' : 'Select it and copy it by hand')}
      </output>
      <button type="button" onClick={copy}>
        {children}
      </button>
    </span>
  );
}
