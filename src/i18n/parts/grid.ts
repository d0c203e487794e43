export const gridMessages = {};

export type GridMessages = typeof gridMessages;
