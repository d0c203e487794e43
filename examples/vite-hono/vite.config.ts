import { getRequestListener } from '@hono/node-server';
import { defineConfig } from 'vite';
import { api } from './src/api.ts';

export default defineConfig({
  server: { host: '127.0.0.1' },
  // One port serves the page and the API. In production, pass `api` to any of Hono's adapters.
  plugins: [
    {
      name: 'api',
      configureServer: (server) => void server.middlewares.use('/api', getRequestListener(api.fetch)),
    },
  ],
});
