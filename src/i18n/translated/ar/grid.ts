import type { GridMessages } from '../../parts/grid.js';
import { cells, isolated, plural, rows, rowsAlone } from './wording.js';

export const grid: Partial<GridMessages> = {
  keys: 'استخدم مفاتيح الأسهم للتنقل. اكتب أو اضغط F2 لتعديل خلية.',
  newRow: 'صف جديد',
  typeToAdd: 'اكتب أو الصق هنا لإضافة صفوف',
  noRows: 'لا توجد صفوف',
  noMatches: 'لا توجد صفوف تطابق التصفية',
  filter: (label) => `تصفية ${isolated(label)}`,
  nextError: 'الخطأ التالي',
  noErrors: 'لا توجد أخطاء.',
  sortedUp: (column) => `تم الفرز تصاعديًا حسب ${isolated(column)}.`,
  sortedDown: (column) => `تم الفرز تنازليًا حسب ${isolated(column)}.`,
  unsorted: 'الصفوف بترتيبها الأصلي.',

  selectRow: (name) => `تحديد ${isolated(name)}`,
  selectAll: 'تحديد كل الصفوف',
  rowCount: rowsAlone,
  selected: (count) => `تم تحديد ${rows(count)}`,
  removeRows: (count) => `إزالة ${rows(count)}`,
  confirmRemoveRows: (count) => `هل تريد إزالة ${rows(count)}؟`,
  duplicateRows: (count) => `تكرار ${rows(count)}`,
  duplicated: (count) => `تم تكرار ${rows(count)}.`,
  setColumn: 'تعبئة عمود',
  setColumnIn: (count) => `تعبئة عمود في ${rows(count)}`,
  column: 'العمود',
  apply: 'تطبيق',

  copied: (count) => `تم نسخ ${cells(count)}.`,
  pasted: (count) => `تم لصق ${cells(count)}.`,
  cleared: (count) => `تم مسح ${cells(count)}.`,
  filled: (count) => `تمت تعبئة ${cells(count)}.`,
  rowsAdded: (count) => `تمت إضافة ${rows(count)}.`,
  headingsLeftOut: 'تم استبعاد العناوين.',
  shortYears: (first, last) => `قُرئت السنوات المكتوبة برقمين على أنها من ${first} إلى ${last}.`,
  lostDigits: (column, text) =>
    `ربما فقدت القيمة ${isolated(text)} في ${isolated(column)} بعض أرقامها. نسّق العمود في برنامج جداول البيانات لإظهارها كلها.`,
  dayCount: (column, text) =>
    `قد تكون القيمة ${isolated(text)} في ${isolated(column)} تاريخًا معروضًا كرقم. نسّق العمود كتاريخ في برنامج جداول البيانات.`,
  otherNotation: (column, text, other) =>
    `تحقق من ${isolated(column)}: ربما قُرئت ${isolated(text)} خطأً، لأن ${isolated(other)} مكتوبة بصيغة غير التي يتوقعها هذا النموذج.`,
  skipped: (count, columns) => `تم تخطي ${cells(count)} لتعذّر التعديل: ${isolated(columns)}.`,
  skippedReadOnly: (count, columns) => `تم تخطي ${cells(count)} للقراءة فقط: ${isolated(columns)}.`,
  secretsLeftOut: (columns) => `تم استبعاد بيانات حساسة: ${isolated(columns)}.`,
  rowsPastMaximum: (count, max) => `لم يتم لصق ${rows(count)}، إذ لا يمكن تجاوز ${rows(max)}.`,
  rowsPastEnd: (count) => `لم يتم لصق ${rows(count)}، إذ لا يمكن إضافة صفوف.`,
  columnsPastEnd: (count) => {
    const counted = plural(count, {
      one: 'عمود واحد',
      two: 'عمودين',
      few: '# أعمدة',
      many: '# عمودًا',
      other: '# عمود',
    });
    return `لم يتم لصق ${counted} لعدم وجود متسع.`;
  },
  pasteTooLarge: (max) => `لم يتم لصق شيء. الصق ما لا يزيد على ${cells(max)} في كل مرة.`,
  readOnly: (column) => `${isolated(column)} للقراءة فقط.`,
  pasting: (count) => `جارٍ لصق ${rows(count)}…`,
  working: (count) => `جارٍ معالجة ${rows(count)}…`,
};
