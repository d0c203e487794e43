import type { CollaborationMessages } from '../../parts/collaboration.js';
import { figure, plural } from './wording.js';

export const collaboration: Partial<CollaborationMessages> = {
  loading: 'Cargando el registro compartido…',
  empty: 'Este registro compartido aún no se ha preparado.',
  refused:
    'Esta versión de la página no puede abrir el registro compartido. Recárguela para obtener la más reciente.',
  denied: 'Ya no tiene acceso a este registro. Sus cambios no se están compartiendo.',
  noAccess: 'No tiene acceso a este registro.',
  offline: 'Sin conexión. Sus cambios se compartirán cuando vuelva a conectarse.',
  syncing: 'Sincronizando…',
  synced: 'Sincronizado',
  connected: 'Conectado',
  viewOnly: 'Puede ver este registro, pero no editarlo.',
  people: 'También aquí',
  guest: 'Invitado',
  morePeople: (count) => `+${figure(count)} más`,
  joined: (names) => `Ahora aquí: ${names}`,
  reviewLost: (count) => `Revisar ${plural(count, { one: '# cambio perdido', other: '# cambios perdidos' })}`,
  lostValue: (value) => `Otra persona cambió esto al mismo tiempo. Su versión: ${value}`,
  lostBlank: 'Otra persona cambió esto al mismo tiempo. Su versión estaba vacía.',
  removedRow: (values) => `Otra persona eliminó una fila mientras usted la editaba. Su versión: ${values}`,
  removedGroup: (values) => `Otra persona eliminó esto mientras usted lo editaba. Su versión: ${values}`,
  removedBlank: 'Otra persona eliminó algo aquí mientras usted lo editaba.',
};
