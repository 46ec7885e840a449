import { html, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { formatLength, round } from '../../../job/format.js';
import type { Method, Units } from '../../../job/model.js';
import { isGiven } from '../../../job/option-table.js';
import { itemsIn, sectionsAt } from '../../draft/draft.js';
import type { State } from '../../session/state.js';
import type { Cost } from '../../worker/costs.js';
import { fieldProblems } from './problems.js';
import { type Slot, valueIn } from './slot.js';

const METHODS: Readonly<Record<Method, { name: string; gain: string; flight: string }>> = {
  involute: { name: 'Involute', gain: 'Bends without stretching', flight: 'M6 19L17 2' },
  sectional: { name: 'Sectional', gain: 'Stands square to the axis', flight: 'M11 19V2' },
};

function costOf(cost: Cost | undefined, units: Units): string {
  if (!cost) return 'Not with these values';
  const { figures, isAtLeastAngle } = cost;
  if (figures.method === 'sectional') return `Stretches ${round(-100 * figures.mismatch, 2)} %`;
  return `Leans ${formatLength(figures.lean, units)}${isAtLeastAngle ? ' at the least angle' : ''}`;
}

/** Under shared values, the chosen card need not be the method of the flight that is drawn. */
function exceptions({ draft, selected, section }: State): TemplateResult[] {
  const heirs = {
    Screws: selected === 'top' ? itemsIn(draft, 'screws') : [],
    Sections: sectionsAt(draft, selected),
  };
  return (section === undefined ? Object.entries(heirs) : []).flatMap(([noun, all]) => {
    const { length } = all.filter(({ method }) => isGiven(method));
    if (length === 0) return [];
    return html`<p class="help wide">${noun} that set their own method keep it: ${length} of ${all.length} do.</p>`;
  });
}

/** The two methods side by side, each with what it would cost this screw. */
export function methodChoice(slot: Slot): TemplateResult {
  const { state } = slot.session;
  const chosen = valueIn(slot);
  const card = (method: Method): TemplateResult => html`
    <label>
      <input type="radio" name="method" .checked=${live(method === chosen)} @click=${() => slot.set(method)} />
      <strong>${METHODS[method].name}</strong>
      <svg viewBox="0 0 22 22" aria-hidden="true"><path d="M0 20h22" /><path d=${METHODS[method].flight} /></svg>
      <span>${METHODS[method].gain}</span>
      <span class="cost">${state.costs ? costOf(state.costs[method], slot.units) : '–'}</span>
    </label>`;
  return html`
    <div class="methods" id=${slot.id} role="radiogroup" aria-label=${slot.option.label} tabindex="-1">
      ${card('involute')}${card('sectional')}
    </div>
    ${exceptions(state)} ${fieldProblems(slot.session, slot.id)}`;
}
