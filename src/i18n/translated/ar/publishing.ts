import type { PublishingMessages } from '../../parts/publishing.js';
import { answers, answersAlone, figure, isolated } from './wording.js';

export const publishing: Partial<PublishingMessages> = {
  checking: 'جارٍ التحقق من الإجابات المحفوظة…',
  failed: (cause) => `تعذّر التحقق من الإجابات المحفوظة. ${isolated(cause)}`,
  noAnswers: 'لا توجد إجابات محفوظة للتحقق منها.',
  allFit: (total) => `لا تؤثر هذه التغييرات في أي إجابة محفوظة. تم التحقق من ${answers(total)}.`,
  someAffected: (count, total) => `تؤثر هذه التغييرات في ${answers(count)} من أصل ${figure(total)}.`,
  unfitBefore: (count) => `كانت هناك مشكلات في ${answers(count)} قبل هذه التغييرات. تلك المشكلات غير مدرجة.`,
  count: answersAlone,
  required: (question) => `أصبح السؤال «${isolated(question)}» مطلوبًا، ولم تتم الإجابة عنه.`,
  removed: (question) => `تمت إزالة السؤال «${isolated(question)}»، ولذلك لن تظهر إجاباته.`,
  renamed: (question, key) =>
    `أصبح السؤال «${isolated(question)}» يُحفظ باسم «${isolated(key)}»، ولذلك لن تظهر إجاباته السابقة.`,
  hidden: (question) => `أصبح السؤال «${isolated(question)}» مخفيًا عن بعض من أجابوا عنه.`,
  optionRemoved: (question, option) =>
    `لم يعد السؤال «${isolated(question)}» يتيح الخيار «${isolated(option)}».`,
  notAnOption: (question) => `ليس في السؤال «${isolated(question)}» خيار يطابق الإجابة.`,
  type: (question) => `أصبح السؤال «${isolated(question)}» يقبل نوعًا آخر من الإجابات.`,
  limit: (question, limit) => `أصبح للسؤال «${isolated(question)}» حد أضيق: «${isolated(limit)}».`,
  rule: (question, message) => `للسؤال «${isolated(question)}» قاعدة جديدة: «${isolated(message)}».`,
  formRule: (message) => `للنموذج قاعدة جديدة: «${isolated(message)}».`,
};
