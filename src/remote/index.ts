export { RemoteForm } from './remote-form.js';
export { useAutosave } from '../persistence/use-autosave.js';
export { useDraft } from '../persistence/use-draft.js';

export type { DraftStorage } from '../persistence/draft-storage.js';
export type { RemoteFormProps } from './remote-form.js';
export type { SaveDetails } from '../persistence/saving.js';
export type { Autosave, AutosaveOptions } from '../persistence/use-autosave.js';
export type { Draft, DraftOptions } from '../persistence/use-draft.js';
