export { useCollaboration } from './use-collaboration.js';
export type { Collaboration, CollaborationOptions } from './use-collaboration.js';
