export { RemoteForm } from './remote-form.js';
export { useAutosave } from './use-autosave.js';
export { useDraft } from './use-draft.js';

export type { DraftStorage } from './draft-storage.js';
export type { RemoteFormProps } from './remote-form.js';
export type { SaveDetails } from './saving.js';
export type { Autosave, AutosaveOptions } from './use-autosave.js';
export type { Draft, DraftOptions } from './use-draft.js';
