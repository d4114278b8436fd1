import { existsSync } from 'node:fs';
import { build } from 'esbuild';

const entries = {
  extension: 'src/extension.ts',
  cli: 'src/cli/main.ts',
  worker: 'src/run/worker.ts',
  breeder: 'src/run/breeder.ts',
};

void build({
  entryPoints: Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path))),
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
});

if (existsSync('webview/main.ts')) {
  void build({
    entryPoints: { webview: 'webview/main.ts' },
    outdir: 'dist',
    bundle: true,
    target: 'es2022',
  });
}
