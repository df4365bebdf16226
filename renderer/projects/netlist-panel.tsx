import type { IDockviewPanelProps } from 'dockview-react';
import { type ReactNode, useDeferredValue, useEffect, useMemo, useState } from 'react';
import { ReadOnlyText } from '../simulation/output-panel.tsx';
import { currentCircuit } from './circuit.ts';
import { useProject } from './store.ts';

/** The circuit file that Run would write now. */
export function NetlistPanel({ api }: IDockviewPanelProps): ReactNode {
  const [isVisible, setIsVisible] = useState(api.isVisible);
  useEffect(() => {
    const watching = api.onDidVisibilityChange((event) => setIsVisible(event.isVisible));
    return () => watching.dispose();
  }, [api]);
  const project = useDeferredValue(useProject((state) => (isVisible ? state.project : undefined)));
  const text = useMemo(() => project && currentCircuit()?.text, [project]);
  return <ReadOnlyText label="Circuit file" text={text ?? ''} />;
}
