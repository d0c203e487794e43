'use client';
import type { ReactNode } from 'react';
import { Canvas } from '../canvas/canvas.js';
import { useBuilder } from '../context.js';
import { Palette } from '../palette.js';
import type { State } from '../session.js';
import { SettingsPanel } from '../settings/settings-panel.js';

/** Palette, canvas and settings: side by side, or one at a time where there is no room. */
export function Build({ state: { doc, selected, pane } }: { state: State }): ReactNode {
  const { m, session } = useBuilder();
  const panes = [
    ['palette', m.paneAdd],
    ['canvas', m.canvas],
    ['settings', m.settings],
  ] as const;
  return (
    <div className="fw-builder-build" data-pane={pane}>
      <div className="fw-builder-segments">
        {panes.map(([name, label]) => (
          <button
            key={name}
            type="button"
            data-for={name}
            aria-pressed={pane === name}
            onClick={() => session.update({ pane: name })}
          >
            {label}
          </button>
        ))}
      </div>
      <div className="fw-builder-panes">
        <Palette />
        <section className="fw-builder-canvas" aria-label={m.canvas}>
          <Canvas doc={doc} selected={selected} />
        </section>
        <SettingsPanel doc={doc} item={selected} />
      </div>
    </div>
  );
}
