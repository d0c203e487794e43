import { fileURLToPath } from 'node:url';

export default {
  // The repository has a lockfile of its own, which Next.js would take for this app's.
  turbopack: { root: fileURLToPath(new URL('.', import.meta.url)) },
  experimental: {
    // Next.js refuses a larger body with an error page. Above parseSubmission's 20 MiB, the form can say why.
    serverActions: { bodySizeLimit: '50mb' },
    // A build should not go online to look for a newer Next.js.
    agentUpgrade: false,
  },
};
