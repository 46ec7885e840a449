import { html, type TemplateResult } from 'lit-html';

const PATHS = {
  templates: 'M2.5 2.5h4.5v4.5h-4.5zM9 2.5h4.5v4.5h-4.5zM2.5 9h4.5v4.5h-4.5zM9 9h4.5v4.5h-4.5z',
  open: 'M1.5 13V3h4.5l1.5 2h5.5v2M1.5 13l2.2-6h11l-2.2 6z',
  save: 'M2.5 2.5h9l2 2v9h-11zM5 2.5v3.5h5v-3.5M5 13.5v-4.5h6v4.5',
  link: 'M6 10l4-4M7.5 4.5l1.2-1.2a2.8 2.8 0 0 1 4 4l-1.2 1.2M8.5 11.5l-1.2 1.2a2.8 2.8 0 0 1-4-4l1.2-1.2',
  download: 'M8 2v8.5M4.5 7l3.5 3.5 3.5-3.5M2.5 13.5h11',
  previous: 'M10 3.5l-4.5 4.5 4.5 4.5',
  next: 'M6 3.5l4.5 4.5-4.5 4.5',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  fit: 'M2.5 6v-3.5h3.5M10 2.5h3.5v3.5M13.5 10v3.5h-3.5M6 13.5h-3.5v-3.5',
  close: 'M4 4l8 8M12 4l-8 8',
} as const;

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;

/** It stays focusable when unusable, so that the keyboard does not lose its place on the last sheet. */
export const iconButton = (name: IconName, label: string, act: () => void, isUsable = true): TemplateResult =>
  html`<button class="bare square" aria-label=${label} title=${label} aria-disabled=${!isUsable}
    @click=${isUsable ? act : undefined}>${icon(name)}</button>`;
