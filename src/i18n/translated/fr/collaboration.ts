import type { CollaborationMessages } from '../../parts/collaboration.js';
import { plural } from './wording.js';

export const collaboration: Partial<CollaborationMessages> = {
  loading: 'Chargement de la fiche partagée…',
  empty: 'Cette fiche partagée n’a pas encore été créée.',
  refused:
    'Cette version de la page ne peut pas ouvrir la fiche partagée. Rechargez la page pour obtenir la dernière version.',
  denied: 'Vous n’avez plus accès à cette fiche. Vos modifications ne sont pas partagées.',
  noAccess: 'Vous n’avez pas accès à cette fiche.',
  offline: 'Hors ligne. Vos modifications seront partagées à la reconnexion.',
  syncing: 'Synchronisation…',
  synced: 'Synchronisé',
  connected: 'Connecté',
  viewOnly: 'Vous pouvez consulter cette fiche, mais pas la modifier.',
  people: 'Également ici',
  guest: 'Invité',
  morePeople: (count) => `+${plural(count, { one: '# autre', other: '# autres' })}`,
  joined: (names) => `Maintenant ici\u00a0: ${names}`,
  reviewLost: (count) =>
    `Revoir ${plural(count, { one: '# modification perdue', other: '# modifications perdues' })}`,
  lostValue: (value) => `Quelqu’un d’autre a modifié ceci en même temps. Votre version\u00a0: ${value}`,
  lostBlank: 'Quelqu’un d’autre a modifié ceci en même temps. Votre version était vide.',
  removedRow: (values) =>
    `Quelqu’un d’autre a supprimé une ligne pendant que vous la modifiiez. Votre version\u00a0: ${values}`,
  removedGroup: (values) =>
    `Quelqu’un d’autre a supprimé ceci pendant que vous le modifiiez. Votre version\u00a0: ${values}`,
  removedBlank: 'Quelqu’un d’autre a supprimé un élément ici pendant que vous le modifiiez.',
};
