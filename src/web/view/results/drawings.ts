import { html, nothing, type TemplateResult } from 'lit-html';
import { plural, round } from '../../../job/format.js';
import type { State } from '../../session/state.js';
import { previewStanding } from '../../session/state.js';
import type { ScrewView } from '../screw/screw-view.js';
import { panel } from './panel.js';
import { picture } from './picture.js';

const nothingYet = ({ problems }: State): TemplateResult =>
  html`<p class="empty">${problems.length > 0 ? 'There is nothing to draw until the job is corrected.' : 'Working…'}</p>`;

export function blank(state: State): TemplateResult {
  const { screw, sector, blank } = state.preview ?? {};
  const caption = screw?.end ? `${screw.name}: every part differs` : (screw ?? sector)?.name;
  const drawing = blank ? picture(blank, 'The flat blank. Its dimensions are under Numbers.') : nothingYet(state);
  return panel(
    { name: 'blank', title: 'Flat blank', caption, standing: previewStanding(state) },
    html`<div class="stage">${drawing}</div>`,
  );
}

export function formedScrew(state: State, view: ScrewView): TemplateResult {
  const { screw, sector } = state.preview ?? {};
  const solid = screw && state.solid;
  const isPart = screw && solid && solid.coils < screw.coils - 0.5;
  const coils = screw && `${isPart ? `first ${solid.coils} of ` : ''}${plural(round(screw.coils, 2), 'coil')}`;
  const standing = previewStanding(state);
  const caption = standing === 'out of date' ? (screw ?? sector)?.name : screw && `${screw.hand} hand · ${coils}`;
  view.show(solid, `The formed screw: ${caption}.`);
  const tools = html`
    <div class="tools">
      <button class="bare small" @click=${() => view.turnTo('side')}>Side</button>
      <button class="bare small" @click=${() => view.turnTo('angled')}>Angled</button>
    </div>`;
  const instead = sector ? html`<p class="empty">A ring part stays flat.</p>` : nothingYet(state);
  return panel(
    { name: 'formed', title: 'Formed', caption, tools: screw && tools, standing },
    html`<div class="stage">${view.element}${screw ? nothing : instead}</div>`,
  );
}
