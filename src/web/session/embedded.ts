import type { Fields } from '../../job/option-table.js';

export interface Template {
  readonly name: string;
  readonly summary: string;
  readonly job: Fields;
}

/** The text of a data block that scripts/page.mjs put in the page. */
export const embedded = (id: 'worker' | 'templates'): string => document.getElementById(id)?.textContent ?? '';

export const TEMPLATES: readonly Template[] = JSON.parse(embedded('templates'));

export const EXAMPLE: Fields = TEMPLATES.find(({ name }) => name === 'paper-example')?.job ?? {};
