import type { Fields } from '../../job/option-table.js';

export interface Template {
  readonly name: string;
  readonly summary: string;
  /** A data URL. */
  readonly picture: string;
  readonly job: Fields;
}

/** The text of a data block that scripts/page.mjs put in the page. */
export const embedded = (id: 'worker' | 'templates'): string => document.getElementById(id)?.textContent ?? '';

export const TEMPLATES: readonly Template[] = JSON.parse(embedded('templates'));

/** It sets nothing that could spoil the screw that is typed over it: no name, flank angle or sheet. */
export const EXAMPLE: Fields = { units: 'mm', od: '150', root: '58', pitch: '52', coils: '5' };
