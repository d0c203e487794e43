import type { CollaborationMessages } from '../../parts/collaboration.js';
import { figure, plural } from './wording.js';

export const collaboration: Partial<CollaborationMessages> = {
  loading: 'Der gemeinsame Datensatz wird geladen…',
  empty: 'Dieser gemeinsame Datensatz wurde noch nicht eingerichtet.',
  refused:
    'Diese Version der Seite kann den gemeinsamen Datensatz nicht öffnen. Laden Sie die Seite neu, um die neueste Version zu erhalten.',
  denied: 'Sie haben keinen Zugriff mehr auf diesen Datensatz. Ihre Änderungen werden nicht geteilt.',
  noAccess: 'Sie haben keinen Zugriff auf diesen Datensatz.',
  offline: 'Offline. Ihre Änderungen werden geteilt, sobald Sie wieder verbunden sind.',
  syncing: 'Wird synchronisiert…',
  synced: 'Synchronisiert',
  connected: 'Verbunden',
  viewOnly: 'Sie können diesen Datensatz ansehen, aber nicht bearbeiten.',
  people: 'Ebenfalls hier',
  guest: 'Gast',
  morePeople: (count) => `+${figure(count)} weitere`,
  joined: (names) => `Jetzt hier: ${names}`,
  reviewLost: (count) =>
    `${plural(count, { one: '# verlorene Änderung', other: '# verlorene Änderungen' })} prüfen`,
  lostValue: (value) => `Jemand anderes hat dies gleichzeitig geändert. Ihre Version: ${value}`,
  lostBlank: 'Jemand anderes hat dies gleichzeitig geändert. Ihre Version war leer.',
  removedRow: (values) =>
    `Jemand anderes hat eine Zeile entfernt, während Sie sie bearbeitet haben. Ihre Version: ${values}`,
  removedGroup: (values) =>
    `Jemand anderes hat dies entfernt, während Sie es bearbeitet haben. Ihre Version: ${values}`,
  removedBlank: 'Jemand anderes hat hier etwas entfernt, während Sie es bearbeitet haben.',
};
