export const publishingMessages = {};

export type PublishingMessages = typeof publishingMessages;
