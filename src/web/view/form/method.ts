import { html, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import type { Flight } from '../../../develop/model.js';
import { formatLength, round } from '../../../job/format.js';
import type { Method, Units } from '../../../job/model.js';
import { fieldProblems } from './problems.js';
import { type Slot, valueIn } from './slot.js';

const METHODS: Readonly<Record<Method, { name: string; gain: string; flight: string }>> = {
  involute: { name: 'Involute', gain: 'Bends without stretching', flight: 'M6 19L17 2' },
  sectional: { name: 'Sectional', gain: 'Stands square to the shaft', flight: 'M11 19V2' },
};

function costOf(figures: Flight['figures'] | undefined, units: Units): string {
  if (!figures) return 'Not with these values';
  if (figures.method === 'involute') return `Leans ${formatLength(figures.lean, units)}`;
  return `Stretches ${round(-100 * figures.mismatch, 2)} %`;
}

/** The two methods side by side, each with what it would cost this screw. */
export function methodChoice(slot: Slot): TemplateResult {
  const { formed, problems } = slot.session.state;
  const chosen = valueIn(slot);
  const card = (method: Method): TemplateResult => html`
    <label>
      <input type="radio" name="method" .checked=${live(method === chosen)} @change=${() => slot.set(method)} />
      <strong>${METHODS[method].name}</strong>
      <svg viewBox="0 0 22 22" aria-hidden="true"><path d="M0 20h22" /><path d=${METHODS[method].flight} /></svg>
      <span>${METHODS[method].gain}</span>
      <span class="cost">${formed && problems.length === 0 ? costOf(formed.figures[method], slot.units) : '–'}</span>
    </label>`;
  return html`
    <div class="methods" id=${slot.id} role="radiogroup" aria-label=${slot.option.label} tabindex="-1">
      ${card('involute')}${card('sectional')}
    </div>
    ${fieldProblems(slot.session, slot.id)}`;
}
