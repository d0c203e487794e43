export const csvMessages = {};

export type CsvMessages = typeof csvMessages;
