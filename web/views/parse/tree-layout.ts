import { hierarchy, tree as tidyTree } from 'd3-hierarchy';
import type { Tree } from '../../../wasm/types.js';
import type { Model } from '../../state/model.js';
import { type Face, shortened, widthOf } from '../common/measure.js';
import { shownName, symbolClass, symbolKey } from '../common/refs.js';

/** A longer parse has a tree too large to read. */
export const MOST_DRAWN_STEPS = 2000;
const MOST_DRAWN_NODES = 4000;
const LEVEL_HEIGHT = 46;
export const NOTE_HEIGHT = 15;
const NOTE_SCALE = 0.87;
const GAP = 20;
const NEVER = Number.POSITIVE_INFINITY;

export interface TreeNode {
  text: string;
  face: Face;
  key?: string;
  /** Lines under it. */
  notes: string[];
  width: number;
  x: number;
  y: number;
  parent?: TreeNode;
  children: TreeNode[];
  /** The steps at which it enters and leaves the stack, and at which it is joined to its parent. */
  pushed: number;
  popped: number;
  joined: number;
}

export interface TreeLayout {
  width: number;
  height: number;
  nodes: TreeNode[];
}

function nodeOf(
  text: string,
  face: Face,
  times: Pick<TreeNode, 'pushed' | 'popped' | 'joined'>,
  key?: string,
): TreeNode {
  return { text, face, key, notes: [], width: widthOf(text, face) + 12, x: 0, y: 0, children: [], ...times };
}

/** The whole tree is placed at once, so that no node moves while it grows. Undefined if it is too large. */
export function layOutTree(
  model: Model,
  tree: Tree,
  isTopDown: boolean,
  notes: string[][] = [],
): TreeLayout | undefined {
  if (tree.symbol.length > MOST_DRAWN_NODES) return undefined;
  const top = nodeOf('', 'sign', { pushed: 0, popped: 0, joined: 0 });
  const nodes: TreeNode[] = [];
  const leaves: TreeNode[] = [];
  tree.symbol.forEach((symbol, index) => {
    const name = tree.names[symbol] ?? '';
    const pushed = tree.pushed?.[index] ?? 0;
    const last = tree.popped?.[index] ?? -1;
    const popped = last < 0 ? NEVER : last;
    const node = nodeOf(
      shortened(shownName(model, name), 24),
      symbolClass(model, name),
      { pushed, popped, joined: isTopDown ? pushed : popped },
      symbolKey(model, name),
    );
    node.notes = notes[index] ?? [];
    node.width = Math.max(node.width, ...node.notes.map((note) => widthOf(note, 'terminal') * NOTE_SCALE));
    node.parent = nodes[tree.parent[index] ?? -1];
    (node.parent ?? top).children.push(node);
    nodes.push(node);

    if (model.rules[tree.rule[index] ?? -1]?.rhs.length !== 0) return;
    const applied = isTopDown ? popped : pushed;
    const epsilon = { ...nodeOf('ε', 'sign', { pushed: applied, popped: applied, joined: applied }), parent: node };
    node.children.push(epsilon);
    leaves.push(epsilon);
  });

  const levelHeight = LEVEL_HEIGHT + NOTE_HEIGHT * Math.max(0, ...notes.map(({ length }) => length));
  const placed = tidyTree<TreeNode>()
    .nodeSize([1, levelHeight])
    .separation((a, b) => (a.data.width + b.data.width) / 2 + GAP)(hierarchy(top))
    .descendants()
    .slice(1);
  const left = Math.min(0, ...placed.map(({ x, data }) => x - data.width / 2));
  for (const { x, y, data } of placed) Object.assign(data, { x: x - left, y: y - levelHeight + 14 });
  const all = [...nodes, ...leaves];
  return {
    nodes: all,
    width: Math.max(1, ...all.map(({ x, width }) => x + width / 2)),
    height: Math.max(1, ...all.map((node) => node.y + 14 + NOTE_HEIGHT * node.notes.length)),
  };
}
