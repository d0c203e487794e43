const counted = (count: number, one: string, many: string) =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
const rows = (count: number) => counted(count, 'row', 'rows');
const cells = (count: number) => counted(count, 'cell', 'cells');

export const gridMessages = {
  keys: 'Use the arrow keys to move. Type or press F2 to edit a cell.',
  newRow: 'New row',
  typeToAdd: 'Type or paste here to add rows',
  noRows: 'No rows',
  noMatches: 'No rows match the filter',
  filter: (label: string) => `Filter ${label}`,
  nextError: 'Next error',
  noErrors: 'There are no errors.',
  sortedUp: (column: string) => `Sorted by ${column}, ascending.`,
  sortedDown: (column: string) => `Sorted by ${column}, descending.`,
  unsorted: 'The rows are in their own order.',

  selectRow: (name: string) => `Select ${name}`,
  selectAll: 'Select all rows',
  rowCount: (count: number) => rows(count),
  selected: (count: number) => `${rows(count)} selected`,
  removeRows: (count: number) => `Remove ${rows(count)}`,
  confirmRemoveRows: (count: number) => `Remove ${rows(count)}?`,
  duplicateRows: (count: number) => `Duplicate ${rows(count)}`,
  duplicated: (count: number) => `Duplicated ${rows(count)}.`,
  setColumn: 'Set column',
  setColumnIn: (count: number) => `Set a column in ${rows(count)}`,
  column: 'Column',
  apply: 'Apply',

  copied: (count: number) => `Copied ${cells(count)}.`,
  pasted: (count: number) => `Pasted ${cells(count)}.`,
  cleared: (count: number) => `Cleared ${cells(count)}.`,
  filled: (count: number) => `Filled ${cells(count)}.`,
  rowsAdded: (count: number) => `Added ${rows(count)}.`,
  headingsLeftOut: 'Left out the headings.',
  shortYears: (first: number, last: number) => `Read two-digit years as ${first} to ${last}.`,
  lostDigits: (column: string, text: string) =>
    `${column} has ${text}, which may have lost digits. In your spreadsheet, format that column to show them all.`,
  dayCount: (column: string, text: string) =>
    `${column} has ${text}, which may be a date that is shown as a number. In your spreadsheet, format that column as dates.`,
  otherNotation: (column: string, text: string, other: string) =>
    `Check ${column}: ${text} may be misread, as ${other} is written in another way than this form expects.`,
  skipped: (count: number, columns: string) => `Skipped ${cells(count)} that cannot be edited: ${columns}.`,
  skippedReadOnly: (count: number, columns: string) =>
    `Skipped ${counted(count, 'read-only cell', 'read-only cells')}: ${columns}.`,
  secretsLeftOut: (columns: string) => `Left out as sensitive: ${columns}.`,
  rowsPastMaximum: (count: number, max: number) =>
    `${rows(count)} did not fit and ${count === 1 ? 'was' : 'were'} not pasted, as the maximum is ${rows(max)}.`,
  rowsPastEnd: (count: number) =>
    `${rows(count)} did not fit and ${count === 1 ? 'was' : 'were'} not pasted, as no rows can be added.`,
  columnsPastEnd: (count: number) =>
    `${counted(count, 'column', 'columns')} did not fit and ${count === 1 ? 'was' : 'were'} not pasted.`,
  pasteTooLarge: (max: number) => `Nothing was pasted. Paste at most ${cells(max)} at a time.`,
  readOnly: (column: string) => `${column} is read-only.`,
  pasting: (count: number) => `Pasting ${rows(count)}…`,
  working: (count: number) => `Working on ${rows(count)}…`,
};

export type GridMessages = typeof gridMessages;
