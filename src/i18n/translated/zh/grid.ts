import type { GridMessages } from '../../parts/grid.js';
import { cells, figure, rows } from './wording.js';

export const grid: Partial<GridMessages> = {
  keys: '使用方向键移动。直接输入或按 F2 可编辑单元格。',
  newRow: '新行',
  typeToAdd: '在此输入或粘贴以添加行',
  noRows: '没有行',
  noMatches: '没有符合筛选条件的行',
  filter: (label) => `筛选${label}`,
  nextError: '下一个错误',
  noErrors: '没有错误。',
  sortedUp: (column) => `已按${column}升序排序。`,
  sortedDown: (column) => `已按${column}降序排序。`,
  unsorted: '各行按原有顺序排列。',

  selectRow: (name) => `选择${name}`,
  selectAll: '选择所有行',
  rowCount: rows,
  selected: (count) => `已选择 ${rows(count)}`,
  removeRows: (count) => `删除 ${rows(count)}`,
  confirmRemoveRows: (count) => `要删除 ${rows(count)}吗？`,
  duplicateRows: (count) => `创建 ${rows(count)}的副本`,
  duplicated: (count) => `已创建 ${rows(count)}的副本。`,
  setColumn: '批量设置列',
  setColumnIn: (count) => `为 ${rows(count)}设置一列的值`,
  column: '列',
  apply: '应用',

  copied: (count) => `已复制 ${cells(count)}。`,
  pasted: (count) => `已粘贴 ${cells(count)}。`,
  cleared: (count) => `已清除 ${cells(count)}。`,
  filled: (count) => `已填充 ${cells(count)}。`,
  rowsAdded: (count) => `已添加 ${rows(count)}。`,
  headingsLeftOut: '已略过标题行。',
  shortYears: (first, last) => `两位数的年份已按 ${first} 至 ${last} 年读取。`,
  lostDigits: (column, text) =>
    `${column}中的 ${text} 可能丢失了部分数位。请在电子表格软件中设置该列的格式，以显示全部数位。`,
  dayCount: (column, text) =>
    `${column}中的 ${text} 可能是显示为数字的日期。请在电子表格软件中将该列设为日期格式。`,
  otherNotation: (column, text, other) =>
    `请检查${column}：${other} 的写法与此表单不同，因此 ${text} 可能被误读。`,
  skipped: (count, columns) => `已跳过 ${figure(count)} 个无法编辑的单元格：${columns}。`,
  skippedReadOnly: (count, columns) => `已跳过 ${figure(count)} 个只读单元格：${columns}。`,
  secretsLeftOut: (columns) => `已略过敏感内容：${columns}。`,
  rowsPastMaximum: (count, max) => `最多只能有 ${rows(max)}，因此有 ${rows(count)}未粘贴。`,
  rowsPastEnd: (count) => `无法添加行，因此有 ${rows(count)}未粘贴。`,
  columnsPastEnd: (count) => `有 ${figure(count)} 列超出范围，未粘贴。`,
  pasteTooLarge: (max) => `未粘贴任何内容。每次最多可粘贴 ${cells(max)}。`,
  readOnly: (column) => `“${column}”为只读。`,
  pasting: (count) => `正在粘贴 ${rows(count)}…`,
  working: (count) => `正在处理 ${rows(count)}…`,
};
