'use client';
import type { ReactNode } from 'react';
import { isList } from '../schema/nodes.js';
import type { FileNode } from '../schema/nodes.js';
import { isFile } from '../util/objects.js';
import { chosenIn } from './choices.js';
import { joinClasses } from './view.js';
import type { OwnWidgetProps } from './view.js';

/** The browser's own file control, and a list of what the field holds, which that control cannot be told. */
export function FileWidget({
  ui,
  inputProps,
  value,
  onChange,
  node,
  messages,
  view,
}: OwnWidgetProps): ReactNode {
  const many = isList(node);
  const files = chosenIn(value, many);
  const { readOnly, placeholder: _placeholder, autoComplete: _autoComplete, ...attributes } = inputProps;
  const locked = readOnly || inputProps.disabled;
  const set = (next: unknown[]) => onChange(!many ? next[0] : node.kind === 'set' ? new Set(next) : next);
  const remove = (index: number) => {
    const control = view.store.page.byId(inputProps.id) as HTMLInputElement;
    control.value = '';
    control.focus();
    set(files.toSpliced(index, 1));
  };
  return (
    <div className="fw-file">
      <input
        type="file"
        accept={((many ? node.item() : node) as FileNode).mime?.join()}
        multiple={many}
        {...attributes}
        className={joinClasses('fw-file-input', inputProps.className)}
        disabled={locked}
        // A dialog that is cancelled reports no files, and must not drop the ones that were chosen.
        onChange={({ target }) => target.files?.length && set([...(many ? files : []), ...target.files])}
      />
      {files.map((file, index) => {
        const name = (isFile(file) && file.name) || messages.kinds.file;
        return (
          <div key={index} className="fw-file-item">
            <span>{name}</span>
            {!locked && (
              <ui.Button
                type="button"
                variant="quiet"
                icon="remove"
                aria-label={messages.remove(name)}
                onClick={() => remove(index)}
              />
            )}
          </div>
        );
      })}
    </div>
  );
}
