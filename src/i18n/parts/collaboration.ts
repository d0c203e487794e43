export const collaborationMessages = {};

export type CollaborationMessages = typeof collaborationMessages;
