/** How long a test waits for something to show. The default of a second would fail tests on a busy machine. */
export const PATIENCE_MS = 25_000;
