'use client';
import { useRef } from 'react';
import type { ReactNode } from 'react';
import { useCommit } from '../../widgets/hooks.js';
import type {
  DialogProps,
  SummaryRowProps,
  TableProps,
  TableRowProps,
} from '../../widgets/templates/list.js';

export function SummaryRow({
  rootProps,
  toggleProps,
  title,
  summary,
  errors,
  actions,
  children,
}: SummaryRowProps): ReactNode {
  return (
    <div {...rootProps} className="fw-row fw-brief" data-status={errors && 'error'}>
      <div className="fw-brief-line">
        <button {...toggleProps} className="fw-brief-toggle">
          <b>{title}</b> <span>{summary}</span> {errors && <em>{errors}</em>}
        </button>
        <div>{actions}</div>
      </div>
      {children}
    </div>
  );
}

export function Table({ label, headings, totals, children }: TableProps): ReactNode {
  return (
    <div className="fw-table">
      <table aria-label={label}>
        <thead>
          <tr>
            {headings.map(({ key, content, cellProps }) => (
              <th key={key} scope="col" {...cellProps}>
                {content}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
        {totals && (
          <tfoot>
            <tr>
              <th scope="row">{totals[0]?.content}</th>
              {totals.slice(1).map(({ key, content, cellProps }) => (
                <td key={key} {...cellProps}>
                  {content}
                </td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}

export function TableRow({ rootProps, title, cells, actions }: TableRowProps): ReactNode {
  return (
    <tr {...rootProps}>
      <th scope="row">{title}</th>
      {cells.map(({ key, content, span, cellProps }) => (
        <td key={key} colSpan={span} {...cellProps}>
          {content}
        </td>
      ))}
      {actions && <td className="fw-table-actions">{actions}</td>}
    </tr>
  );
}

/** The browser's modal dialog, with no look of its own. */
export function NativeDialog({
  id,
  role,
  onClose,
  className,
  children,
}: DialogProps & { className: string }): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  useCommit(() => {
    const dialog = ref.current!;
    // jsdom has the element but not its methods.
    if (dialog.showModal) dialog.showModal();
    else dialog.open = true;
    return () => dialog.close?.();
  }, []);
  return (
    <dialog
      {...{ ref, id, role, className }}
      aria-labelledby={`${id}-title`}
      // React also passes on the event of a dialog inside this one, and of a closed file picker.
      onCancel={({ target }) => target === ref.current && onClose()}
    >
      {children}
    </dialog>
  );
}

export function Dialog(props: DialogProps): ReactNode {
  return (
    <NativeDialog {...props} className="fw-dialog">
      <h2 id={`${props.id}-title`}>{props.title}</h2>
      {props.children}
      <div className="fw-buttons">{props.actions}</div>
    </NativeDialog>
  );
}
