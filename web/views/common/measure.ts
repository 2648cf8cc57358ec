// The same families as in tokens.css.
const FAMILIES = {
  nonterminal: 'italic 1.1em Charter, "Iowan Old Style", "Palatino Linotype", Palatino, Georgia, serif',
  terminal: '0.95em ui-monospace, "SF Mono", "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace',
  sign: '1em system-ui, sans-serif',
};
const BASE_SIZE = 14;

export type Face = keyof typeof FAMILIES;

const contexts = new Map<Face, CanvasRenderingContext2D | null>();

/** In pixels, for text in a drawing or a table. */
export function widthOf(text: string, face: Face): number {
  if (!contexts.has(face)) {
    const context = document.createElement('canvas').getContext('2d');
    if (context) context.font = FAMILIES[face].replace(/([\d.]+)em/, (_, scale) => `${scale * BASE_SIZE}px`);
    contexts.set(face, context);
  }
  return contexts.get(face)?.measureText(text).width ?? text.length * BASE_SIZE * 0.6;
}

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${[...text.slice(0, most * 2)].slice(0, most - 1).join('')}…` : text;
