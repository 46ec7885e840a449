import { html, nothing, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { entriesOf } from '../../../job/lists.js';
import type { EntryList } from '../../../job/options.js';
import { entryPlaces, isOrder, type Place, placeId } from '../../draft/draft.js';
import type { Session } from '../../session/session.js';
import { problemsIn } from '../../session/state.js';
import { focusSoon } from '../focus.js';
import { type IconName, icon, iconButton } from '../icons.js';
import { orderOrigin } from '../order-table.js';

const CHOSEN = 'input[name="entry"]:checked';
/** A longer order is shown so many entries at a time. */
const MOST_TABS = 20;

function tabs(session: Session): TemplateResult {
  const { draft, selected } = session.state;
  const wrong = new Set(problemsIn(session.state).map(({ entry }) => entry && placeId(entry)));
  const tab = (place: Place<EntryList>, name: string, count = ''): TemplateResult => html`
    <label class=${place === 'top' ? 'shared' : wrong.has(placeId(place)) ? 'wrong' : ''}>
      <input type="radio" name="entry" .checked=${live(placeId(place) === placeId(selected))}
        @change=${() => session.select(place)} />
      <span>${name}</span> ${count && html`<small>${count}</small>`}
    </label>`;
  const entries = entriesOf(draft).map(({ fields: { name, quantity }, ...place }) => ({ place, name, quantity }));
  const at = Math.max(
    0,
    entries.findIndex(({ place }) => placeId(place) === placeId(selected)),
  );
  const first = at - (at % MOST_TABS);
  const shown = entries.slice(first, first + MOST_TABS);
  const turn = (name: IconName, label: string, to: Place<EntryList> | undefined): TemplateResult =>
    iconButton(name, label, () => to && session.select(to), to !== undefined);
  const pager = html`
    <div class="tools">
      ${turn('previous', 'Earlier entries', entries[first - MOST_TABS]?.place)}
      <span class="page">${first + 1} to ${first + shown.length} of ${entries.length}</span>
      ${turn('next', 'Later entries', entries[first + MOST_TABS]?.place)}
    </div>`;
  return html`
    <div class="tabs" role="radiogroup" aria-label="Order">
      ${shown.map(({ place, name, quantity }) => tab(place, String(name), Number(quantity) > 1 ? `× ${quantity}` : ''))}
      ${tab('top', 'Shared values')}
    </div>
    ${entries.length > MOST_TABS ? pager : nothing}`;
}

/** Chooses, adds and removes the screws and ring parts of the job. */
export function order(session: Session): TemplateResult {
  const { draft, selected } = session.state;
  const add = (list: EntryList, noun: string): TemplateResult => html`
    <button class="bare small" aria-label="Add a ${noun.toLowerCase()}" @click=${() => session.addEntry(list)}>
      ${icon('plus')}${noun}
    </button>`;
  const remove = (): void => {
    if (selected !== 'top') session.remove(selected);
    focusSoon(CHOSEN);
  };
  const isRemovable = selected !== 'top' && entryPlaces(draft).length > 1;
  return html`
    <div class="heading">
      <h2>${isOrder(draft) ? 'Order' : 'Dimensions'}</h2>
      ${add('screws', 'Screw')} ${add('sectors', 'Ring part')}
      ${isRemovable ? html`<button class="bare small" @click=${remove}>${icon('minus')}Remove</button>` : nothing}
    </div>
    ${orderOrigin(session)}
    ${isOrder(draft) ? tabs(session) : nothing}`;
}
