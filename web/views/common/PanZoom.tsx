import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';

export interface Size {
  width: number;
  height: number;
}

interface Props extends Size {
  label: string;
  /** A point to keep in sight when the drawing is too large to be read whole. */
  focus?: { x: number; y: number };
  /** Arrow keys pan, unless something round the drawing uses them. */
  pansByKeys?: boolean;
  children: ComponentChildren;
}

const MARGIN = 16;
const LEAST_READABLE_SCALE = 0.55;
const MOST_FITTED_SCALE = 1.15;
const PAN_KEYS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** The view box always fits the whole drawing, which is how it prints. Panning and zooming move a group within it. */
export function PanZoom({ width, height, label, focus, pansByKeys, children }: Props) {
  const svg = useRef<SVGSVGElement>(null);
  const group = useRef<SVGGElement>(null);
  const [frame, setFrame] = useState<Size>();

  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        // A plain wheel scrolls the page, as a reader expects.
        .filter((event) => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.button))
        .wheelDelta((event) => -Math.max(-0.4, Math.min(0.4, event.deltaY * (event.deltaMode ? 0.1 : 0.01))))
        .clickDistance(4)
        .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) =>
          group.current?.setAttribute('transform', String(transform)),
        ),
    [],
  );
  const selected = () => select(svg.current as SVGSVGElement);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry?.contentRect.width && entry.contentRect.height)
        setFrame({ width: entry.contentRect.width, height: entry.contentRect.height });
    });
    observer.observe(svg.current?.parentElement as Element);
    selected().call(behaviour).on('dblclick.zoom', null);
    return () => observer.disconnect();
  }, []);

  const room = frame ?? { width, height };
  const fit = Math.min(MOST_FITTED_SCALE, room.width / (width + 2 * MARGIN), room.height / (height + 2 * MARGIN));
  const box = { width: room.width / fit, height: room.height / fit };
  const [left, top] = [(width - box.width) / 2, (height - box.height) / 2];
  const isTooSmall = fit < LEAST_READABLE_SCALE && focus !== undefined;

  useLayoutEffect(() => {
    behaviour.scaleExtent([0.5, 3 / fit]).extent([
      [left, top],
      [left + box.width, top + box.height],
    ]);
    if (!isTooSmall) return void behaviour.transform(selected(), zoomIdentity);
    const scale = 0.75 / fit;
    const within = (value: number, size: number, visible: number) =>
      size < visible ? size / 2 : Math.max(visible / 2 - MARGIN, Math.min(size - visible / 2 + MARGIN, value));
    const [x, y] = [within(focus.x, width, box.width / scale), within(focus.y, height, box.height / scale)];
    behaviour.transform(
      selected(),
      zoomIdentity
        .translate(width / 2, height / 2)
        .scale(scale)
        .translate(-x, -y),
    );
  }, [width, height, fit, isTooSmall && focus.x, isTooSmall && focus.y]);

  const pan = (event: KeyboardEvent) => {
    const direction = PAN_KEYS[event.key];
    if (!direction || !pansByKeys) return;
    event.preventDefault();
    behaviour.translateBy(selected(), direction[0] * 80, direction[1] * 80);
  };

  return (
    <div class="pan-zoom">
      <svg
        ref={svg}
        class="drawing"
        role="img"
        aria-label={label}
        viewBox={`${left} ${top} ${box.width} ${box.height}`}
        tabindex={pansByKeys ? 0 : undefined}
        onKeyDown={pan}
      >
        <g ref={group} class="moved">
          {children}
        </g>
      </svg>
      <div class="zoom-buttons">
        <button type="button" aria-label="Zoom in" onClick={() => behaviour.scaleBy(selected(), 1.4)}>
          +
        </button>
        <button type="button" aria-label="Zoom out" onClick={() => behaviour.scaleBy(selected(), 1 / 1.4)}>
          −
        </button>
        <button type="button" onClick={() => behaviour.transform(selected(), zoomIdentity)}>
          Fit
        </button>
      </div>
    </div>
  );
}
