import { inflateSync } from 'fflate';
import packedWasm from 'generated/packed-wasm';
import { fromBase64 } from '../../wasm/base64.js';
import { startLab } from '../../wasm/lab.js';
import type { Request } from '../../wasm/types.js';

export type WorkerMessage = { started: true } | { states: number } | { reply: string } | { fault: string };

const send = (message: WorkerMessage) => postMessage(message);
const starting = startLab(inflateSync(fromBase64(packedWasm)), { onProgress: (states) => send({ states }) });

addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  try {
    const lab = await starting;
    send({ started: true });
    send({ reply: lab.requestText(JSON.stringify(data)) });
  } catch (error) {
    send({ fault: String(error) });
  }
});
