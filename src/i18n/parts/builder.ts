export const builderMessages = {};

export type BuilderMessages = typeof builderMessages;
