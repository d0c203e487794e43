import type { CsvMessages } from '../../parts/csv.js';
import { figure, isolated, plural, rows, rowsAlone } from './wording.js';

export const csv: Partial<CsvMessages> = {
  importCsv: 'استيراد CSV',
  exportCsv: 'تصدير CSV',
  file: 'ملف CSV',
  reading: (name) => `جارٍ قراءة ${isolated(name)}…`,
  tooLarge: (megabytes) => `يزيد حجم هذا الملف على ${figure(megabytes)} ميغابايت. قسّمه واستورد كل جزء.`,
  tooManyRows: (count) => `يحتوي هذا الملف على أكثر من ${rows(count)}. قسّمه واستورد كل جزء.`,
  tooManyColumns: (count) => `يزيد عدد أعمدة هذا الملف على ${figure(count)}. أزِل ما لا تحتاج إليه منها.`,
  workbook: 'هذا الملف مصنّف. احفظ الورقة بتنسيق CSV في برنامج جداول البيانات، ثم استورد الملف الناتج.',
  notText:
    'هذا الملف ليس CSV أو أن ترميزه غير معروف. احفظ الورقة بتنسيق «CSV UTF-8» في برنامج جداول البيانات، ثم استورد الملف الناتج.',
  noRows: 'لا يحتوي هذا الملف على صفوف لاستيرادها.',
  openQuote: (row) => `في الصف ${row} علامة اقتباس غير مغلقة. صحّحها ثم أعد الاستيراد.`,
  readFailed: 'تعذّرت قراءة الملف. تحقق من اتصالك وحاول مرة أخرى.',

  title: (name) => `استيراد ${isolated(name)}`,
  headings: 'العناوين',
  headingsIn: (row, text) => `الصف ${row}: ${isolated(text)}`,
  noHeadings: 'لا توجد عناوين في الملف',
  fileColumn: 'في الملف',
  targetColumn: 'استيراد إلى',
  unnamed: (position) => `العمود ${position}`,
  skipColumn: 'عدم الاستيراد',
  locked: (labels) => `لا يمكن تعديل هذه الأعمدة، ولن تُستورد: ${isolated(labels)}`,
  skipped: (count) => {
    const counted = plural(count, {
      one: 'قيمة واحدة',
      two: 'قيمتين',
      few: '# قيم',
      many: '# قيمةً',
      other: '# قيمة',
    });
    return `سيتم استبعاد ${counted}، لأن بعض الصفوف لا تقبل كل الأعمدة.`;
  },
  leaveOutTotal: (row) => `استبعاد الصف ${row} الذي يبدو أنه صف إجمالي`,
  whichPartIsYear: (text) => `أي جزء من ${isolated(text)} هو السنة؟`,
  firstPart: 'الأول',
  lastPart: 'الأخير',
  whichOrder: (text) => `أيهما يأتي أولًا في ${isolated(text)}، اليوم أم الشهر؟`,
  dayFirst: 'اليوم أولًا',
  monthFirst: 'الشهر أولًا',
  whichCentury: (text) => `في أي قرن تقع السنة في ${isolated(text)}؟`,
  years: (first, last) => `من ${first} إلى ${last}`,
  whichDecimal: (text) => `ما الفاصل العشري في رقم مثل ${isolated(text)}؟`,
  decimalPoint: 'النقطة، كما في 1,234.50',
  decimalComma: 'الفاصلة، كما في 1.234,50',
  matchFirst: 'اختر عمودًا واحدًا على الأقل لاستيراده.',
  answerFirst: 'أجب عن الأسئلة أعلاه للمتابعة.',
  checking: (done, count) => `جارٍ التحقق من الصف ${figure(done)} من ${figure(count)}…`,
  noErrors: (count) => `${rowsAlone(count)}، بلا أخطاء.`,
  errors: (errors, count) => {
    const counted = plural(errors, {
      one: 'خطأ واحد',
      two: 'خطأين',
      few: '# أخطاء',
      many: '# خطأً',
      other: '# خطأ',
    });
    return `${rowsAlone(count)}، مع ${counted}. يمكنك الاستيراد الآن والتصحيح لاحقًا.`;
  },
  laterChecks: 'لا تُجرى بعض عمليات التحقق إلا بعد الاستيراد.',
  errorIn: (row, message) => `الصف ${row}، ${isolated(message)}`,
  moreErrors: (count) => `أخطاء أخرى: ${figure(count)}`,
  extraCells: (row) => `خلايا الصف ${row} أكثر من العناوين. تحقق من أن قيمه في أعمدتها الصحيحة.`,
  overMaximum: (maximum, count, row) =>
    `لا تتسع القائمة لأكثر من ${rows(maximum)}. سيتم استبعاد ${rows(count)} من الملف، بدءًا من الصف ${row}.`,
  cancel: 'إلغاء',
  confirm: (count) => `استيراد ${rows(count)}`,
  importing: 'جارٍ الاستيراد…',
  imported: (count) => `تم استيراد ${rows(count)}.`,
  exported: (count) => `تم تصدير ${rows(count)}.`,
  leftOut: (labels) => `تم استبعاد هذه الأعمدة: ${isolated(labels)}`,
};
