import type { State } from '../../../wasm/types.js';

/** Past this many states a whole drawing cannot be read, and only a neighbourhood is drawn. */
export const MOST_DRAWN_STATES = 60;
const MOST_BEFORE = 5;
const MOST_AFTER = 10;

/** The states to draw round `centre`, and how many neighbours are left out. */
export function neighbourhoodOf(centre: State): { numbers: number[]; leftOut: number } {
  const after = centre.transitions.map(({ to }) => to);
  const numbers = [
    ...new Set([centre.number, ...centre.predecessors.slice(0, MOST_BEFORE), ...after.slice(0, MOST_AFTER)]),
  ];
  return { numbers, leftOut: new Set([centre.number, ...centre.predecessors, ...after]).size - numbers.length };
}
