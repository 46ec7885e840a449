import { html, type TemplateResult } from 'lit-html';
import { quote } from '../../../errors.js';
import { isGiven } from '../../../job/option-table.js';
import { keysOfItem, TOP_KEYS } from '../../../job/options.js';
import { fieldsAt, itemsIn, type Place } from '../../draft/draft.js';
import type { Session } from '../../session/session.js';

/** Keys from a file or a link that have no field. They stay in the job until the user takes them out. */
export function strayKeys(session: Session): TemplateResult[] {
  const { draft, selected } = session.state;
  const stock = itemsIn(draft, 'stock').map((_, index): Place => ({ list: 'stock', index }));
  return [...new Set<Place>(['top', selected, ...stock])].flatMap((place) => {
    const known = place === 'top' ? TOP_KEYS : keysOfItem(place.list);
    return Object.entries(fieldsAt(draft, place))
      .filter(([key]) => !known.includes(key))
      .map(
        ([key, value]) => html`
          <p class="stray">
            <span>Unknown key ${quote(key)}, with ${isGiven(value) ? `the value ${quote(String(value))}` : 'no value'}</span>
            <button aria-label="Remove ${quote(key)}" @click=${() => session.type(place, key, '')}>Remove</button>
          </p>`,
      );
  });
}
