import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { sourceAliases } from '../../source-aliases';

// The browser test also runs the editor on the oldest React Flow that is supported.
const olderFlow =
  process.env.REACT_FLOW === '12' ? [{ find: /^@xyflow\/react/, replacement: 'xyflow-12' }] : [];

export default defineConfig({
  resolve: { alias: [...sourceAliases, ...olderFlow], dedupe: ['react'] },
  esbuild: { jsx: 'automatic' },
  build: {
    rollupOptions: {
      input: ['index.html', 'edit.html'].map((page) => fileURLToPath(new URL(page, import.meta.url))),
    },
  },
  server: { host: 'localhost' },
});
