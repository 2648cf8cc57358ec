import { effect } from '@preact/signals';

/** An effect whose work is aborted when it runs again. Returns the function that ends it. */
export function abortable(run: (aborted: AbortSignal) => Promise<void>): () => void {
  return effect(() => {
    const controller = new AbortController();
    void run(controller.signal);
    return () => controller.abort();
  });
}
