import { type RefObject, useEffect, useState } from 'react';
import type { Size } from '../../engine/drawing/plot-picture.ts';

/** An element's size, as it last was while in view. */
export function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useEffect(() => {
    // An observer keeps time with its own window, and a popped-out plot is in another.
    const { ResizeObserver } = element.current?.ownerDocument.defaultView ?? window;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width > 0)
        setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) });
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}
