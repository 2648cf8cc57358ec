const addresses = new Map<string, string>();

/** A worker that runs a script of ours that is held as text. */
export function workerFrom(source: string): Worker {
  const address = addresses.get(source) ?? URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  addresses.set(source, address);
  return new Worker(address);
}
