import { defineConfig } from 'vite';
import { sourceAliases } from '../../source-aliases';

export default defineConfig({
  resolve: { alias: sourceAliases, dedupe: ['react'] },
  esbuild: { jsx: 'automatic' },
  server: { host: 'localhost' },
});
