import type { CollaborationMessages } from '../../parts/collaboration.js';
import { plural } from './wording.js';

export const collaboration: Partial<CollaborationMessages> = {
  loading: 'Carregando o registro compartilhado…',
  empty: 'Este registro compartilhado ainda não foi configurado.',
  refused:
    'Esta versão da página não consegue abrir o registro compartilhado. Recarregue para obter a versão mais recente.',
  denied: 'Você não tem mais acesso a este registro. Suas alterações não estão sendo compartilhadas.',
  noAccess: 'Você não tem acesso a este registro.',
  offline: 'Sem conexão. Suas alterações serão compartilhadas quando você se reconectar.',
  syncing: 'Sincronizando…',
  synced: 'Sincronizado',
  connected: 'Conectado',
  viewOnly: 'Você pode ver este registro, mas não editá-lo.',
  people: 'Também aqui',
  guest: 'Convidado',
  morePeople: (count) => `+${plural(count, { one: '# pessoa', other: '# pessoas' })}`,
  joined: (names) => `Agora aqui: ${names}`,
  reviewLost: (count) =>
    `Revisar ${plural(count, { one: '# alteração perdida', other: '# alterações perdidas' })}`,
  lostValue: (value) => `Outra pessoa alterou isto ao mesmo tempo. Sua versão: ${value}`,
  lostBlank: 'Outra pessoa alterou isto ao mesmo tempo. Sua versão estava vazia.',
  removedRow: (values) => `Outra pessoa removeu uma linha enquanto você a editava. Sua versão: ${values}`,
  removedGroup: (values) => `Outra pessoa removeu isto enquanto você editava. Sua versão: ${values}`,
  removedBlank: 'Outra pessoa removeu algo aqui enquanto você editava.',
};
