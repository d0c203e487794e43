import { isList } from '../../schema/nodes.js';
import type { FormStore } from '../../store/form-store.js';
import { formatSize } from '../../validation/wording.js';
import type { Locale } from '../../validation/messages.js';
import { chosenIn, keyOf } from '../../values/choices.js';
import { setValue } from '../../values/edits.js';
import type { Field } from '../../values/field.js';
import { inputOf, isMissing } from '../../values/input.js';
import { listFor } from '../choices.js';
import { itemOf, limitsOf } from './limits.js';

/** A file on its way to becoming a value. */
export interface Transfer {
  id: number;
  file: File;
  /** A `refused` file has the wrong type or size, and was never sent. */
  state: 'running' | 'failed' | 'refused';
  progress?: number;
  /** Ends the attempt, whether or not the app heeds its signal. */
  stop?: (abort: boolean) => void;
}

/** Why a file cannot be taken, if it cannot. */
export function refusalOf(
  { name, type, size }: File,
  field: Field,
  { messages, code }: Locale,
): string | undefined {
  const { accept, min = 0, max = Infinity } = limitsOf(field);
  const fits = (rule: string) =>
    rule.startsWith('.')
      ? name.toLowerCase().endsWith(rule)
      : rule.endsWith('*')
        ? type.startsWith(rule.replace(/\*.*/, ''))
        : type === rule;
  const limit = (count: number) => ({
    measure: 'file' as const,
    count,
    text: formatSize(count, code),
    inclusive: true,
  });
  if (accept.length && !accept.some((rule) => fits(rule.toLowerCase()))) return messages.invalidFileType;
  return size > max ? messages.tooBig(limit(max)) : size < min ? messages.tooSmall(limit(min)) : undefined;
}

const toDataUrl = (file: File) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(file);
  });

// As many as undo can bring back.
const MAX_FORMER_FILES = 100;

/** One field's uploads. They belong to the field, so they go on in a closed tab and follow a row that moves. */
class Transfers {
  list: Transfer[] = [];
  private count = 0;
  private originals = new Map<unknown, Transfer>();
  private release?: () => void;
  private observer = {
    onReset: () => this.clear(),
    afterBatch: () => {
      if (this.field.closest((at) => !at.attached)) this.clear();
      this.holdSubmit();
    },
  };

  constructor(
    private field: Field,
    private store: FormStore,
  ) {}

  add(files: readonly File[]): void {
    const { field, store } = this;
    const { locale } = store.words;
    const has = (state: Transfer['state']) => this.list.some((transfer) => transfer.state === state);
    field.objection = () => {
      if (has('failed')) return { code: 'upload_failed' };
      // The user has answered, so "required" would be wrong. A submit waits for the value in any case.
      return has('running') && isMissing(field) ? { code: 'uploading', warning: true } : undefined;
    };
    if (isList(field.node)) this.list = this.list.filter(({ state }) => state !== 'refused');
    else this.clear();
    field.model.observers.add(this.observer);
    for (const file of files) {
      const transfer: Transfer = { id: this.count++, file, state: 'refused' };
      const refusal = refusalOf(file, field, locale);
      this.list.push(transfer);
      if (refusal) store.page.announce?.(locale.messages.labelled(file.name, refusal));
      else this.start(transfer);
    }
    this.show();
  }

  start(transfer: Transfer): void {
    const { field, store } = this;
    const { upload } = field.config;
    const request = new AbortController();
    const { signal } = request;
    transfer.stop = (abort) => {
      transfer.stop = undefined;
      if (abort) request.abort();
      this.holdSubmit();
    };
    this.holdSubmit();
    Object.assign(transfer, { state: 'running', progress: undefined });
    const onProgress = (share: number) => {
      if (signal.aborted || !Number.isFinite(share)) return;
      transfer.progress = Math.max(0, Math.min(1, share));
      store.change(() => field.model.repaint(field));
    };
    const convert = async () => {
      const { file } = transfer;
      if (!upload) return itemOf(field.node).kind === 'string' ? toDataUrl(file) : file;
      const value = await upload(file, { signal, onProgress });
      if (value == null || value === '')
        throw new Error('Formwright: "upload" must return the value to store.');
      return value;
    };
    convert().then(
      (value) => signal.aborted || this.finish(transfer, value),
      (error: unknown) => {
        if (signal.aborted) return;
        transfer.stop?.(false);
        transfer.state = 'failed';
        store.report(error);
        this.show(true);
      },
    );
    this.show();
  }

  drop(transfer: Transfer): void {
    transfer.stop?.(true);
    this.list = this.list.filter((other) => other !== transfer);
    this.show();
  }

  /** Cancels everything. */
  clear(): void {
    for (const transfer of this.list.splice(0)) transfer.stop?.(true);
    this.field.model.observers.delete(this.observer);
  }

  /** A submit waits for uploads, except while their field is left out of the input. */
  private holdSubmit(): void {
    const { tasks } = this.store.submission;
    if (!this.list.some(({ stop }) => stop) || this.field.closest((at) => !at.active || at.closed))
      return this.release?.();
    if (this.release) return;
    const task = new Promise<void>((resolve) => {
      this.release = () => {
        this.release = undefined;
        tasks.delete(task);
        resolve();
      };
    });
    tasks.add(task);
  }

  private finish(transfer: Transfer, value: unknown): void {
    const { field, store, originals } = this;
    field.originalOf = (one) => originals.get(keyOf(one))?.file;
    const held = isList(field.node) ? chosenIn(inputOf(field), true) : [];
    // Files stay in the order in which they were chosen, whichever arrives first.
    const later = held.findIndex((one) => (originals.get(keyOf(one))?.id ?? -1) > transfer.id);
    held.splice(later < 0 ? held.length : later, 0, value);
    const kept = new Set(held.map(keyOf));
    const former = [...originals.keys()].filter((key) => !kept.has(key));
    for (const key of former.slice(0, -MAX_FORMER_FILES)) originals.delete(key);
    originals.set(keyOf(value), transfer);
    transfer.stop?.(false);
    store.change(() => {
      this.drop(transfer);
      setValue(field, isList(field.node) ? listFor(field.node, held) : value);
      store.checking.leave(field);
    });
    store.page.announce?.(store.words.locale.messages.added(transfer.file.name));
  }

  private show(reveal?: boolean): void {
    const { field, store } = this;
    store.change(() => {
      field.model.touch(field);
      if (reveal) field.model.misfits.add(field);
    });
  }
}

const all = new WeakMap<Field, Transfers>();

export function transfersOf(field: Field, store: FormStore): Transfers {
  if (!all.has(field)) all.set(field, new Transfers(field, store));
  return all.get(field)!;
}
