import { html, type TemplateResult } from 'lit-html';
import { STOCK_OPTIONS } from '../../../job/options.js';
import { itemsIn } from '../../draft/draft.js';
import type { Session } from '../../session/session.js';
import { focusSoon } from '../focus.js';
import { icon, iconButton } from '../icons.js';
import { field } from './field.js';
import { slotAt } from './slot.js';

export function stockList(session: Session): TemplateResult {
  const items = itemsIn(session.state.draft, 'stock').map((_, index) => {
    const place = { list: 'stock', index } as const;
    const remove = (): void => {
      session.remove(place);
      focusSoon('#add-stock');
    };
    return html`
      <fieldset class="stock wide">
        <legend>Stock item ${index + 1}</legend>
        ${iconButton('close', `Remove stock item ${index + 1}`, remove)}
        <div class="fields">
          ${Object.entries(STOCK_OPTIONS).map(([key, option]) => field(slotAt(session, place, key, option), { terse: true }))}
        </div>
      </fieldset>`;
  });
  return html`
    <p class="help wide">Several sheet sizes and remnants, in place of the one sheet.</p>
    ${items}
    <div class="wide"><button id="add-stock" @click=${() => session.addStock()}>${icon('plus')}Add a size</button></div>`;
}
