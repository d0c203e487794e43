import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    chunkSizeWarningLimit: 1000,
    // The library's "use client" marks mean nothing to an app without server components.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
