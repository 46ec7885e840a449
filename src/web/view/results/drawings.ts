import { html, nothing, type TemplateResult } from 'lit-html';
import { plural, round } from '../../../job/format.js';
import { flightsOf, type ScrewReport } from '../../../report/model.js';
import type { Session } from '../../session/session.js';
import type { State } from '../../session/state.js';
import { previewStanding } from '../../session/state.js';
import type { ScrewView } from '../screw/screw-view.js';
import { flightName } from './numbers.js';
import { panel } from './panel.js';
import { picture } from './picture.js';

const nothingYet = ({ problems }: State): TemplateResult =>
  html`<p class="empty">${problems.length > 0 ? 'There is nothing to draw until the job is corrected.' : 'Working…'}</p>`;

export function blank(state: State): TemplateResult {
  const { flight, stretch, sector, blank } = state.preview ?? {};
  const caption = `${flightName(state.preview) ?? sector?.name ?? ''}${flight?.end ? ': every part differs' : ''}`;
  const instead = stretch?.bare ? html`<p class="empty">A bare stretch has no flight to cut.</p>` : nothingYet(state);
  const drawing = blank ? picture(blank, 'The flat blank. Its dimensions are under Numbers.') : instead;
  return panel(
    { name: 'blank', title: 'Flat blank', caption, standing: previewStanding(state) },
    html`<div class="stage">${drawing}</div>`,
  );
}

function handsOf(screw: ScrewReport): string {
  const hands = new Set(flightsOf(screw).map(({ hand }) => hand));
  return hands.size > 1 ? 'both hands' : `${screw.hand} hand`;
}

export function formedScrew(session: Session, view: ScrewView): TemplateResult {
  const { state } = session;
  const { screw, sector, stretch, isWholeScrew } = state.preview ?? {};
  const solid = screw && state.solid;
  const isPart = screw && solid && solid.coils < screw.coils - 0.5;
  const coils = screw && `${isPart ? `first ${solid.coils} of ` : ''}${plural(round(screw.coils, 2), 'coil')}`;
  const standing = previewStanding(state);
  const caption = standing === 'out of date' ? (screw ?? sector)?.name : screw && `${handsOf(screw)} · ${coils}`;
  const marked = isWholeScrew ? undefined : stretch;
  view.show(
    solid,
    `The formed screw: ${caption}.${marked ? ` Section ${marked.number} is marked.` : ''}`,
    state.isCloseUp,
  );
  const tools = html`
    <div class="tools">
      ${marked && html`<button class="bare small" aria-pressed=${state.isCloseUp === true} @click=${() => session.toggleCloseUp()}>Close up</button>`}
      <button class="bare small" @click=${() => view.turnTo('side')}>Side</button>
      <button class="bare small" @click=${() => view.turnTo('angled')}>Angled</button>
    </div>`;
  const instead = sector ? html`<p class="empty">A ring part stays flat.</p>` : nothingYet(state);
  return panel(
    { name: 'formed', title: 'Formed', caption, tools: screw && tools, standing },
    html`<div class="stage">${view.element}${screw ? nothing : instead}</div>`,
  );
}
