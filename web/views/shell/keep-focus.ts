/**
 * A button such as Apply goes away once it has done its work. If it was pressed by keyboard, the nearest region around it
 * then takes the focus, so that the next Tab goes on from there. Returns the function that stops this.
 */
export function keepFocus(root: HTMLElement): () => void {
  const listening = new AbortController();
  let around: HTMLElement[] = [];
  const observer = new MutationObserver(() => {
    if (around[0]?.isConnected || document.activeElement !== document.body) return;
    around.find((each) => each.isConnected && each.hasAttribute('tabindex'))?.focus({ preventScroll: true });
  });
  const watch = (event: MouseEvent) => {
    if (event.detail > 0) return;
    around = event.composedPath().filter((each) => each instanceof HTMLElement);
    observer.observe(root, { childList: true, subtree: true });
  };
  const stop = () => observer.disconnect();
  root.addEventListener('click', watch, { capture: true, signal: listening.signal });
  for (const type of ['focusin', 'pointerdown']) document.addEventListener(type, stop, { signal: listening.signal });
  return () => {
    listening.abort();
    stop();
  };
}
