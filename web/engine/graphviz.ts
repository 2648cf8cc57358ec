import type { Graph } from '@viz-js/viz';
import { workerFrom } from './script-worker.js';
import { siteAddress } from './site.js';

/** The parts of Graphviz's JSON output that drawings use. Lengths are in points, and y grows upwards. */
export interface GraphvizLayout {
  bb: string;
  objects: { pos: string }[];
  edges?: { id: string; pos?: string; lp?: string }[];
}

declare global {
  /** The source of the Graphviz worker, which graphviz.js sets. */
  var parselabGraphviz: string | undefined;
}

let loading: Promise<string> | undefined;

/** A plain script, since those load from any origin without its consent. */
function loadSource(): Promise<string> {
  loading ??= new Promise((resolve, reject) => {
    if (globalThis.parselabGraphviz) return resolve(globalThis.parselabGraphviz);
    const script = document.createElement('script');
    script.src = `${siteAddress}graphviz.js`;
    script.onload = () => resolve(globalThis.parselabGraphviz ?? '');
    script.onerror = () => {
      loading = undefined;
      reject(new Error('The drawing library could not be loaded. Check the connection, or use the Items view.'));
    };
    document.head.append(script);
  });
  return loading;
}

let worker: Worker | undefined;
let turn: Promise<unknown> = Promise.resolve();

async function layOutNow(graph: Graph, signal: AbortSignal): Promise<GraphvizLayout> {
  const source = await loadSource();
  signal.throwIfAborted();
  worker ??= workerFrom(source);
  const running = worker;
  return new Promise((resolve, reject) => {
    let stopTimer: number | undefined;
    const stop = () => {
      running.terminate();
      worker = undefined;
      reject(new Error('This automaton could not be laid out. The Items view shows the same states.'));
    };
    // Most layouts end sooner than a new worker would start.
    const stopSoon = () => {
      stopTimer = window.setTimeout(stop, 300);
    };
    signal.addEventListener('abort', stopSoon);
    running.onerror = stop;
    running.onmessage = ({ data }: MessageEvent<GraphvizLayout | undefined>) => {
      signal.removeEventListener('abort', stopSoon);
      clearTimeout(stopTimer);
      if (data) resolve(data);
      else stop();
    };
    running.postMessage(graph);
  });
}

/** Lays graphs out one at a time, in a worker. Graphviz is downloaded at the first call. */
export function layOut(graph: Graph, signal: AbortSignal): Promise<GraphvizLayout> {
  const result = turn.then(() => layOutNow(graph, signal));
  turn = result.catch(() => {});
  return result;
}
