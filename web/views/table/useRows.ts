import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Row } from '../../../wasm/types.js';
import type { Model } from '../../state/model.js';
import { useScope, useSession } from '../common/context.js';

const MOST_KEPT_PAGES = 24;

/** A course grammar's table comes whole in the first page, and a wide one a screenful at a time. */
export const pageSizeFor = (model: Model): number => (model.symbols.length <= 60 ? 150 : 24);

/** Looks rows up by index, and fetches the pages from `first` to `last` that are missing. */
export function useRows(
  firstPage: Row[],
  rowCount: number,
  first: number,
  last: number,
): (index: number) => Row | undefined {
  const session = useSession();
  const scope = useScope();
  const size = pageSizeFor(scope.model);
  const pages = useMemo(() => new Map<number, Row[]>(), [firstPage]);
  const [, setArrivals] = useState(0);

  // One page more on each side is there before the scrolling reaches it.
  const firstWanted = Math.max(1, Math.floor(first / size) - 1);
  const lastWanted = Math.floor(Math.min(last + size, rowCount - 1) / size);
  useEffect(() => {
    const controller = new AbortController();
    for (let page = firstWanted; page <= lastWanted; page++) {
      if (pages.has(page)) continue;
      void session.ask(scope, { op: 'table', from: page * size, count: size }, controller.signal).then((answer) => {
        if (!answer.ok) return;
        const stale = [...pages.keys()].find((each) => each < firstWanted || each > lastWanted);
        if (pages.size >= MOST_KEPT_PAGES && stale !== undefined) pages.delete(stale);
        pages.set(page, answer.rows);
        setArrivals((count) => count + 1);
      });
    }
    return () => controller.abort();
  }, [pages, firstWanted, lastWanted]);

  return (index) => (index < size ? firstPage : pages.get(Math.floor(index / size)))?.[index % size];
}
