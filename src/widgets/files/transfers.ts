import type { Locale } from '../../i18n/messages.js';
import { chosenIn, keyOf } from '../../model/choices.js';
import type { Field } from '../../model/field.js';
import { inputOf, isMissing } from '../../model/input.js';
import { keepOriginalFiles } from '../../model/original-files.js';
import { isAlive } from '../../model/presence.js';
import type { Transaction } from '../../model/transaction.js';
import { isList } from '../../schema/nodes.js';
import { allOf } from '../../util/emitter.js';
import { formatSize } from '../../validation/wording.js';
import { listFor } from '../choices.js';
import type { Services } from '../view.js';
import { isGone, twinOf } from './drafts.js';
import { itemOf, limitsOf, uploadOf } from './limits.js';

type Form = Pick<Services, 'model' | 'edit' | 'onReset' | 'report' | 'currentWords' | 'page' | 'feedback'>;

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
  const fits = (rule: string) => {
    if (rule.startsWith('.')) return name.toLowerCase().endsWith(rule);
    return rule.endsWith('*') ? type.startsWith(rule.replace(/\*.*/, '')) : type === rule;
  };
  const limit = (count: number) => ({
    measure: 'file' as const,
    count,
    text: formatSize(count, code),
    inclusive: true,
  });
  if (accept.length && !accept.some((rule) => fits(rule.toLowerCase()))) return messages.invalidFileType;
  if (size > max) return messages.tooBig(limit(max));
  return size < min ? messages.tooSmall(limit(min)) : undefined;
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
  /** The field, and its namesakes in the variants that were left while a file was on its way. */
  private fields: Set<Field>;
  private release?: () => void;
  private stopFollowing?: () => void;

  constructor(
    private field: Field,
    private form: Form,
  ) {
    this.fields = new Set([field]);
  }

  add(tx: Transaction, files: readonly File[]): void {
    const { field, form } = this;
    const { locale } = form.currentWords();
    // Before the list changes, so that an optional object around it notices if it turns blank.
    tx.setObjection(field, field.objection);
    if (isList(field.node)) this.list = this.list.filter(({ state }) => state !== 'refused');
    else for (const transfer of this.list.splice(0)) transfer.stop?.(true);
    this.stopFollowing ??= allOf(
      form.model.onSettled(() => this.follow()),
      form.onReset(() => this.clear()),
    );
    for (const file of files) {
      const transfer: Transfer = { id: this.count++, file, state: 'refused' };
      const refusal = refusalOf(file, field, locale);
      this.list.push(transfer);
      if (refusal) form.page.announce?.(locale.messages.labelled(file.name, refusal));
      else this.start(transfer);
    }
    this.show();
  }

  start(transfer: Transfer): void {
    const { field, form } = this;
    const upload = uploadOf(field);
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
      field.model.repaint(this.field);
      field.model.refresh();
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
        form.report(error);
        this.show();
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
    this.stopFollowing?.();
    this.stopFollowing = undefined;
    this.unshare();
  }

  /** A submit waits for uploads, except while their field is left out of the input. */
  private holdSubmit(): void {
    const waits =
      this.list.some(({ stop }) => stop) &&
      !this.field.closest((at) => !at.active || !at.attached || at.closed);
    if (waits) this.release ??= this.form.model.tasks.beginUpload();
    else {
      this.release?.();
      this.release = undefined;
    }
  }

  private follow(): void {
    if (isGone(this.field)) this.clear();
    else this.followVariant();
    this.holdSubmit();
  }

  private finish(transfer: Transfer, value: unknown): void {
    const { form, originals } = this;
    const kept = new Set<unknown>();
    transfer.stop?.(false);
    form.edit((tx) => {
      for (const field of this.fields) {
        keepOriginalFiles(field, (one) => originals.get(keyOf(one))?.file);
        const held = isList(field.node) ? chosenIn(inputOf(field), true) : [];
        // Files stay in the order in which they were chosen, whichever arrives first.
        const later = held.findIndex((one) => (originals.get(keyOf(one))?.id ?? -1) > transfer.id);
        held.splice(later < 0 ? held.length : later, 0, value);
        for (const one of held) kept.add(keyOf(one));
        tx.setValue(field, isList(field.node) ? listFor(field.node, held) : value);
      }
      const former = [...originals.keys()].filter((key) => !kept.has(key));
      for (const key of former.slice(0, -MAX_FORMER_FILES)) originals.delete(key);
      originals.set(keyOf(value), transfer);
      this.drop(transfer);
      form.feedback.leave(this.field);
    });
    form.page.announce?.(form.currentWords().locale.messages.added(transfer.file.name));
  }

  /** Goes on at the same key of the variant that has been chosen, unless that has files of its own on the way. */
  private followVariant(): void {
    const twin = this.list.length ? twinOf(this.field) : undefined;
    if (!twin || (!this.fields.has(twin) && all.get(twin)?.list.length)) return;
    this.field = twin;
    this.fields.add(twin);
    all.set(twin, this);
    this.show();
  }

  private show(): void {
    const { field, fields, list, form } = this;
    const { model } = field;
    const has = (state: Transfer['state']) => list.some((transfer) => transfer.state === state);
    const failed = has('failed');
    const running = has('running');
    form.edit((tx) => {
      // Choosing a file fills in the optional object around it, before there is a value.
      if ((failed || running) && field.parent?.closest((at) => !at.editedWithin && !isAlive(at)))
        tx.enter(field.parent);
      for (const one of fields) {
        tx.setObjection(one, () => {
          if (!list.length) return undefined;
          if (failed) return { code: 'upload_failed' };
          // The user has answered, so "required" would be wrong. A submit waits for the value in any case.
          return running && isMissing(one) ? { code: 'uploading', warning: true } : undefined;
        });
      }
      if (failed) model.misfits.add(field);
      if (!list.length) this.unshare();
    });
  }

  private unshare(): void {
    for (const one of this.fields) {
      if (one === this.field) continue;
      this.fields.delete(one);
      all.delete(one);
    }
  }
}

const all = new WeakMap<Field, Transfers>();

export function transfersOf(field: Field, form: Form): Transfers {
  if (!all.has(field)) all.set(field, new Transfers(field, form));
  return all.get(field)!;
}
