import type { GridMessages } from '../../parts/grid.js';
import { cells, figure, rows } from './wording.js';

export const grid: Partial<GridMessages> = {
  keys: '矢印キーで移動します。セルを編集するには、入力するかF2キーを押してください。',
  newRow: '新しい行',
  typeToAdd: 'ここに入力または貼り付けて行を追加',
  noRows: '行がありません',
  noMatches: '条件に一致する行がありません',
  filter: (label) => `${label}を絞り込む`,
  nextError: '次のエラー',
  noErrors: 'エラーはありません。',
  sortedUp: (column) => `${column}の昇順で並べ替えました。`,
  sortedDown: (column) => `${column}の降順で並べ替えました。`,
  unsorted: '行は元の順序で表示されています。',

  selectRow: (name) => `${name}を選択`,
  selectAll: 'すべての行を選択',
  rowCount: rows,
  selected: (count) => `${rows(count)}を選択中`,
  removeRows: (count) => `${rows(count)}を削除`,
  confirmRemoveRows: (count) => `${rows(count)}を削除しますか？`,
  duplicateRows: (count) => `${rows(count)}を複製`,
  duplicated: (count) => `${rows(count)}を複製しました。`,
  setColumn: '列を一括入力',
  setColumnIn: (count) => `${rows(count)}の列を一括入力`,
  column: '列',
  apply: '適用',

  copied: (count) => `${cells(count)}をコピーしました。`,
  pasted: (count) => `${cells(count)}を貼り付けました。`,
  cleared: (count) => `${cells(count)}をクリアしました。`,
  filled: (count) => `${cells(count)}に入力しました。`,
  rowsAdded: (count) => `${rows(count)}を追加しました。`,
  headingsLeftOut: '見出しは除外しました。',
  shortYears: (first, last) => `2桁の年は${first}～${last}年として読み取りました。`,
  lostDigits: (column, text) =>
    `${column}の${text}は桁が失われている可能性があります。表計算ソフトで、すべての桁が表示されるように列の書式を設定してください。`,
  dayCount: (column, text) =>
    `${column}の${text}は数値として表示された日付の可能性があります。表計算ソフトで列の書式を日付に設定してください。`,
  otherNotation: (column, text, other) =>
    `${column}を確認してください。${other}の表記がこのフォームと異なるため、${text}が誤って読み取られた可能性があります。`,
  skipped: (count, columns) => `編集できない${cells(count)}をスキップしました：${columns}。`,
  skippedReadOnly: (count, columns) => `読み取り専用の${cells(count)}をスキップしました：${columns}。`,
  secretsLeftOut: (columns) => `機密情報のため除外しました：${columns}。`,
  rowsPastMaximum: (count, max) => `上限が${rows(max)}のため、${rows(count)}は貼り付けられませんでした。`,
  rowsPastEnd: (count) => `行を追加できないため、${rows(count)}は貼り付けられませんでした。`,
  columnsPastEnd: (count) => `${figure(count)}列は収まらないため、貼り付けられませんでした。`,
  pasteTooLarge: (max) => `貼り付けられませんでした。一度に貼り付けられるのは${cells(max)}までです。`,
  readOnly: (column) => `${column}は読み取り専用です。`,
  pasting: (count) => `${rows(count)}を貼り付け中…`,
  working: (count) => `${rows(count)}を処理中…`,
};
