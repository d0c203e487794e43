'use client';
import { useEffect, useState } from 'react';
import type { DragEvent, ReactNode } from 'react';
import { formatValue } from '../../model/text.js';
import { isList } from '../../schema/nodes.js';
import { isFile } from '../../util/objects.js';
import { formatSize } from '../../validation/wording.js';
import { fileNameOf } from '../../words/file-names.js';
import { isolate } from '../../words/isolate.js';
import { useHydrated } from '../hooks.js';
import { posted } from '../posted.js';
import { joinClasses } from '../view.js';
import type { OwnWidgetProps } from '../view.js';
import { holdsFiles } from './limits.js';
import { Preview } from './preview.js';
import { TransferList } from './transfer-list.js';
import { useUploads } from './use-uploads.js';

/** A drop zone around the browser's own file control, and a list of what the field holds. */
export function FileWidget(props: OwnWidgetProps): ReactNode {
  const { ui, inputProps, inputType, node, messages, field, view } = props;
  const { readOnly, placeholder, autoComplete: _autoComplete, ...attributes } = inputProps;
  const { locale } = view;
  const { id } = inputProps;
  const many = isList(node);
  const { files: stored, uploads, add, accept, maxSize } = useUploads(props);
  const held = stored.map(({ value }) => value);
  const locked = readOnly || inputProps.disabled;
  const isDirect = holdsFiles(field);
  const hydrated = useHydrated();
  const [dragging, setDragging] = useState(false);

  // A native post sends what the control holds, which knows nothing of drops, removals or earlier choices.
  useEffect(() => {
    const control = view.page.byId(id) as HTMLInputElement | undefined;
    const files = isDirect ? held.filter((one) => one instanceof File) : [];
    const shown = [...(control?.files ?? [])];
    if (!control || (shown.length === files.length && shown.every((file, index) => file === files[index])))
      return;
    control.value = '';
    if (!files.length || typeof DataTransfer === 'undefined') return;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    Reflect.set(control, 'files', transfer.files);
  });

  const drag = (over: boolean) => (event: DragEvent) => {
    event.preventDefault();
    setDragging(over && !locked);
    if (event.type === 'drop') add(event.dataTransfer.files);
  };
  const press = (action: () => void) => () => {
    // The button goes when it is pressed.
    view.page.byId(id)?.focus();
    action();
  };

  const types = accept.flatMap((type) => /[/.]([a-z\d]{2,5})(\+xml)?$/i.exec(type)?.[1]?.toUpperCase() ?? []);
  const limits = [
    types.length === accept.length && types.join(', '),
    maxSize && messages.upTo(formatSize(maxSize, locale.code)),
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
          name: isDirect || !hydrated ? attributes.name : undefined,
          'aria-describedby': joinClasses(limits && `${id}-limits`, attributes['aria-describedby']),
          disabled: locked,
          onChange: ({ target }) => add(target.files),
        }}
      />
      {stored.map(({ value: one, name, remove }, index) => (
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
                onClick={press(remove)}
              />
            )
          }
        />
      ))}
      <TransferList {...props} uploads={uploads} press={press} />
      {!isDirect &&
        posted(
          inputProps,
          held.map((one) => formatValue(field, one)),
        )}
    </div>
  );
}
