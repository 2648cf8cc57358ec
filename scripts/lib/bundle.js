import { copyFileSync } from 'node:fs';
import { build } from 'esbuild';
await build({ entryPoints: ['wasm/index.ts'], outdir: 'dist', bundle: true, format: 'esm', alias: { 'emscripten-loader': './build/wasm/core.js' } });
copyFileSync('build/wasm/core.wasm', 'dist/parselab.wasm');
