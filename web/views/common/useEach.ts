import { useEffect, useState } from 'preact/hooks';
import type { Op } from '../../../wasm/types.js';
import type { Answer } from '../../engine/engine.js';
import type { Query } from '../../state/session.js';
import { useScope, useSession } from './context.js';

const NONE: never[] = [];

/**
 * Asks one query after another, so that other work can come between, and gives the answers so far. With
 * `keepsOld` the last whole list stays until the next is whole. */
export function useEach<O extends Op>(queries: Query<O>[], keepsOld = false): Answer<O>[] {
  const session = useSession();
  const scope = useScope();
  const key = JSON.stringify(queries);
  const [found, setFound] = useState({ scope, key, answers: [] as Answer<O>[] });
  useEffect(() => {
    const controller = new AbortController();
    void (async () => {
      const answers: Answer<O>[] = [];
      for (const query of queries) {
        answers.push(await session.ask(scope, query, controller.signal));
        if (!keepsOld) setFound({ scope, key, answers: [...answers] });
      }
      setFound({ scope, key, answers });
    })();
    return () => controller.abort();
  }, [session, scope, key]);
  return found.scope === scope && (keepsOld || found.key === key) ? found.answers : NONE;
}
