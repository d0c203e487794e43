import { INTENT_NAME } from '../model/saving/post-names.js';
import type { Intent } from '../model/saving/post.js';
import type { View } from './view.js';

/** Until the form has hydrated, these attributes make a button ask the server to do its work. */
export const intentProps = (
  { posts }: View,
  intent: () => Intent,
): { type: 'submit'; name: string; value: string } | undefined =>
  posts ? { type: 'submit', name: INTENT_NAME, value: JSON.stringify(intent()) } : undefined;
