// What the actions made, as graphs to draw.
import type { Instance, SyntaxNode, Tree } from '../../../wasm/types.js';
import type { SimpleGraph } from '../common/GraphDrawing.js';

function instanceName({ node, name, isEffect }: Instance, { names, symbol }: Tree): string {
  const owner = names[symbol[node] ?? 0] ?? '';
  return isEffect ? name : name ? `${owner}.${name}` : owner;
}

export const instanceText = (instance: Instance, tree: Tree): string =>
  instanceName(instance, tree) + (instance.value === null ? '' : ` = ${instance.value}`);

/** An arrow leads to what needs its value. The numbers are the order of evaluation. */
export function dependencyGraph(instances: Instance[], tree: Tree, cycle: number[]): SimpleGraph {
  return {
    nodes: instances.map((each, at) => ({
      label: `${cycle.includes(at) ? '' : `${at + 1}: `}${instanceText(each, tree)}`,
      isMarked: cycle.includes(at),
    })),
    edges: instances.flatMap(({ needs }, to) =>
      needs.flatMap((from) => (from < instances.length ? { from, to, isMarked: cycle.includes(to) } : [])),
    ),
  };
}

/** In the DAG, equal subtrees are one. */
export function syntaxGraph(all: SyntaxNode[], isDag: boolean): SimpleGraph {
  const kept = all.filter(({ same }, at) => !isDag || same === at);
  const indexOf = (child: number) => (isDag ? kept.findIndex(({ same }) => same === all[child]?.same) : child);
  return {
    isTree: true,
    nodes: kept.map(({ label }) => ({ label })),
    edges: kept.flatMap(({ children }, from) => children.map((child) => ({ from, to: indexOf(child) }))),
  };
}
