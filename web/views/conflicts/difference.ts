import type { Tree } from '../../../wasm/types.js';

/** Each inner node, as its rule and the stretch of the sentence that it covers. */
function phrasesOf({ parent, rule }: Tree): (string | undefined)[] {
  const widths: number[] = rule.map((each) => (each < 0 ? 1 : 0));
  for (let node = parent.length - 1; node > 0; node--) {
    const above = parent[node] as number;
    widths[above] = (widths[above] ?? 0) + (widths[node] ?? 0);
  }
  let read = 0;
  return rule.map((each, node) => {
    if (each < 0) read++;
    return each < 0 ? undefined : `${each} ${read} ${widths[node]}`;
  });
}

/** The nodes of a tree that the other tree lacks, and the node at which the two part. */
export function differenceOf(tree: Tree, other: Tree, heart = 0): Set<number> {
  const theirs = new Set(phrasesOf(other));
  return new Set([heart, ...phrasesOf(tree).flatMap((phrase, node) => (phrase && !theirs.has(phrase) ? node : []))]);
}
