import { collaborationMessages } from '../i18n/parts/collaboration.js';
import type { CollaborationMessages } from '../i18n/parts/collaboration.js';
import type { Words } from '../words/labels.js';

export const messagesIn = ({ locale }: Words): CollaborationMessages => ({
  ...collaborationMessages,
  ...locale.messages.collaboration,
});
