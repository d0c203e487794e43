'use client';
import { useEffect, useState } from 'react';
import type { DragEvent, ReactNode } from 'react';
import { chosenIn } from '../../model/choices.js';
import { originalFileOf } from '../../model/original-files.js';
import { formatValue } from '../../model/text.js';
import { isList } from '../../schema/nodes.js';
import { isFile } from '../../util/objects.js';
import { formatSize } from '../../validation/wording.js';
import { fileNameOf } from '../../words/file-names.js';
import { isolate } from '../../words/isolate.js';
import { listFor } from '../choices.js';
import { useHydrated } from '../hooks.js';
import { posted } from '../posted.js';
import { joinClasses } from '../view.js';
import type { OwnWidgetProps } from '../view.js';
import { configuredLimits, itemOf, limitsOf, uploadOf } from './limits.js';
import { Preview } from './preview.js';
import { TransferList } from './transfer-list.js';
import { transfersOf } from './transfers.js';

/** A drop zone around the browser's own file control, and a list of what the field holds. */
export function FileWidget(props: OwnWidgetProps): ReactNode {
  const { ui, inputProps, inputType, value, onChange, node, messages, field, view } = props;
  const { readOnly, placeholder, autoComplete: _autoComplete, ...attributes } = inputProps;
  const { locale } = view;
  const { id } = inputProps;
  const many = isList(node);
  const held = chosenIn(value, many).filter((one) => many || one !== '');
  const locked = readOnly || inputProps.disabled;
  const { accept, max } = limitsOf(field);
  // Otherwise each file has to be read or uploaded before it is a value.
  const holdsFiles = !uploadOf(field) && itemOf(node).kind !== 'string';
  const hydrated = useHydrated();
  const [dragging, setDragging] = useState(false);
  const set = (next: unknown[]) => onChange(many ? listFor(node, next) : next[0]);

  // A native post sends what the control holds, which knows nothing of drops, removals or earlier choices.
  useEffect(() => {
    const control = view.page.byId(id) as HTMLInputElement | undefined;
    const files = holdsFiles ? held.filter((one) => one instanceof File) : [];
    const shown = [...(control?.files ?? [])];
    if (!control || (shown.length === files.length && shown.every((file, index) => file === files[index])))
      return;
    control.value = '';
    if (!files.length || typeof DataTransfer === 'undefined') return;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    Reflect.set(control, 'files', transfer.files);
  });

  const take = (given: FileList | null) => {
    const files = [...(given ?? [])].slice(0, many ? undefined : 1);
    // A dialog that is cancelled reports no files, and must not drop the ones that were chosen.
    if (locked || !files.length) return view.edit(() => field.model.repaint(field));
    if (
      holdsFiles &&
      !Object.values(configuredLimits(field)).some(Boolean) &&
      (inputType === 'file' || files.every(({ type }) => type.startsWith('image/')))
    ) {
      set([...(many ? held : []), ...files]);
      // A file of the wrong type or size is refused at once, since a drop takes no focus to leave.
      return view.feedback.leave(field);
    }
    view.edit((tx) => transfersOf(field, view).add(tx, files));
  };
  const drag = (over: boolean) => (event: DragEvent) => {
    event.preventDefault();
    setDragging(over && !locked);
    if (event.type === 'drop') take(event.dataTransfer.files);
  };
  const remove = (index: number, name: string) => {
    view.page.byId(id)?.focus();
    set(held.toSpliced(index, 1));
    view.page.announce?.(messages.removed(name));
  };

  const types = accept.flatMap((type) => /[/.]([a-z\d]{2,5})(\+xml)?$/i.exec(type)?.[1]?.toUpperCase() ?? []);
  const limits = [
    types.length === accept.length && types.join(', '),
    max && messages.upTo(formatSize(max, locale.code)),
  ]
    .filter(Boolean)
    .join(' · ');
  const issues = view.feedback.byHost.get(field);
  const previewOf = (one: unknown, name: string) => <Preview {...props} value={one} label={name} />;
  return (
    <div className="fw-file">
      <ui.DropZone
        rootProps={{
          onDragEnter: drag(true),
          onDragOver: drag(true),
          onDragLeave: drag(false),
          onDrop: drag(false),
        }}
        active={dragging}
        prompt={placeholder ?? messages.dropFiles(many)}
        limits={limits}
        avatar={inputType === 'avatar' && previewOf(held[0], fileNameOf(held[0]) ?? messages.kinds.file)}
        inputProps={{
          type: 'file',
          accept: accept.join() || undefined,
          multiple: many,
          ...attributes,
          name: holdsFiles || !hydrated ? attributes.name : undefined,
          'aria-describedby': joinClasses(limits && `${id}-limits`, attributes['aria-describedby']),
          disabled: locked,
          onChange: ({ target }) => take(target.files),
        }}
      />
      {held.map((one, index) => {
        const name = fileNameOf(originalFileOf(field, one) ?? one) || messages.kinds.file;
        return (
          <ui.FileItem
            key={index}
            name={isolate(name, view)}
            failed={many && issues?.some((issue) => issue.field === field.children[index])}
            detail={isFile(one) ? formatSize(one.size, locale.code) : undefined}
            preview={inputType === 'image' && previewOf(one, name)}
            actions={
              !locked && (
                <ui.Button
                  type="button"
                  variant="quiet"
                  icon="remove"
                  aria-label={messages.remove(name)}
                  onClick={() => remove(index, name)}
                />
              )
            }
          />
        );
      })}
      {(!holdsFiles || field.objection) && <TransferList {...props} />}
      {!holdsFiles &&
        posted(
          inputProps,
          held.map((one) => formatValue(field, one)),
        )}
    </div>
  );
}
