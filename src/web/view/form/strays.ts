import { html, type TemplateResult } from 'lit-html';
import { quote } from '../../../errors.js';
import { type Fields, isGiven } from '../../../job/option-table.js';
import { keysOfItem, TOP_KEYS } from '../../../job/options.js';
import { type FieldPlace, fieldsAt, itemsIn, type Place } from '../../draft/draft.js';
import { optionsOf } from '../../draft/sections.js';
import { editedPlace } from '../../draft/selection.js';
import type { Session } from '../../session/session.js';

function keysAt(draft: Fields, place: FieldPlace): readonly string[] {
  if (place === 'top') return TOP_KEYS;
  return place.list === 'sections' ? Object.keys(optionsOf(fieldsAt(draft, place))) : keysOfItem(place.list);
}

/** Keys from a file or a link that have no field. They stay in the job until the user takes them out. */
export function strayKeys(session: Session): TemplateResult[] {
  const { draft, selected } = session.state;
  const stock = itemsIn(draft, 'stock').map((_, index): Place => ({ list: 'stock', index }));
  return [...new Set<FieldPlace>(['top', selected, editedPlace(session.state), ...stock])].flatMap((place) => {
    const known = keysAt(draft, place);
    return Object.entries(fieldsAt(draft, place))
      .filter(([key]) => !known.includes(key))
      .map(
        ([key, value]) => html`
          <p class="stray">
            <span>${TOP_KEYS.includes(key) ? 'Misplaced' : 'Unknown'} key ${quote(key)}, with ${isGiven(value) ? `the value ${quote(String(value))}` : 'no value'}</span>
            <button aria-label="Remove ${quote(key)}" @click=${() => session.type(place, key, '')}>Remove</button>
          </p>`,
      );
  });
}
