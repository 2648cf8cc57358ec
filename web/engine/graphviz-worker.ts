import { type Graph, instance } from '@viz-js/viz';

const starting = instance();

addEventListener('message', async ({ data }: MessageEvent<Graph>) => {
  try {
    postMessage(JSON.parse((await starting).renderString(data, { format: 'json0' })));
  } catch {
    postMessage(undefined);
  }
});
