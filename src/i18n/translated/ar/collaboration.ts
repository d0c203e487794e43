import type { CollaborationMessages } from '../../parts/collaboration.js';
import { figure, isolated, plural } from './wording.js';

export const collaboration: Partial<CollaborationMessages> = {
  loading: 'جارٍ تحميل السجل المشترك…',
  empty: 'لم يتم إعداد هذا السجل المشترك بعد.',
  refused: 'لا يمكن لهذا الإصدار من الصفحة فتح السجل المشترك. أعد التحميل للحصول على أحدث إصدار.',
  denied: 'لم يعد بإمكانك الوصول إلى هذا السجل. لا تجري مشاركة تغييراتك.',
  noAccess: 'ليس لديك إذن بالوصول إلى هذا السجل.',
  offline: 'لا يوجد اتصال. ستتم مشاركة تغييراتك عند عودة الاتصال.',
  syncing: 'جارٍ المزامنة…',
  synced: 'تمت المزامنة',
  connected: 'متصل',
  viewOnly: 'يمكنك عرض هذا السجل، لكن لا يمكنك تعديله.',
  people: 'الموجودون أيضًا',
  guest: 'ضيف',
  morePeople: (count) => `آخرون: ${figure(count)}`,
  joined: (names) => `انضم الآن: ${isolated(names)}`,
  reviewLost: (count) => {
    const counted = plural(count, {
      one: 'تعديل مفقود واحد',
      two: 'تعديلين مفقودين',
      few: '# تعديلات مفقودة',
      many: '# تعديلًا مفقودًا',
      other: '# تعديل مفقود',
    });
    return `مراجعة ${counted}`;
  },
  lostValue: (value) => `غيّر شخص آخر هذه القيمة في الوقت نفسه. نسختك: ${isolated(value)}`,
  lostBlank: 'غيّر شخص آخر هذه القيمة في الوقت نفسه. كانت نسختك فارغة.',
  removedRow: (values) => `أزال شخص آخر صفًا أثناء تعديلك له. نسختك: ${isolated(values)}`,
  removedGroup: (values) => `أزال شخص آخر هذا العنصر أثناء تعديلك له. نسختك: ${isolated(values)}`,
  removedBlank: 'أزال شخص آخر شيئًا هنا أثناء تعديلك له.',
};
