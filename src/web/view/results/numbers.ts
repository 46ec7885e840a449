import { html, nothing, type TemplateResult } from 'lit-html';
import { layoutRows } from '../../../report/layout-wording.js';
import { screwRows, sectionRows } from '../../../report/screw-wording.js';
import { flightTitle, type Row, screwTitle, sectorRows } from '../../../report/wording.js';
import type { State } from '../../session/state.js';
import { nestStanding, previewStanding } from '../../session/state.js';
import type { Preview } from '../../worker/preview.js';
import { panel } from './panel.js';

export const table = (rows: readonly Row[]): TemplateResult =>
  html`<dl class="rows">${rows.map(([heading, text]) => html`${heading && html`<dt>${heading}</dt>`}<dd>${text}</dd>`)}</dl>`;

export function notes({ preview }: State): TemplateResult | typeof nothing {
  if (!preview?.warnings.length) return nothing;
  return html`
    <div class="notes" role="group" aria-label="Notes" tabindex="0">
      ${preview.warnings.map((warning) => html`<p class="note">${warning}</p>`)}
    </div>`;
}

/** Of the flight that is drawn. */
export const flightName = (preview: Preview | undefined): string | undefined =>
  preview?.screw && `${preview.screw.name}${preview.stretch ? `, section ${preview.stretch.number}` : ''}`;

function sectionNumbers(state: State): TemplateResult | typeof nothing {
  const { stretch, units = 'mm' } = state.preview ?? {};
  if (!stretch || stretch.bare) return nothing;
  const heading = { title: `Section ${stretch.number}`, caption: flightTitle(stretch, units) };
  return panel({ name: 'section', ...heading, standing: previewStanding(state) }, table(sectionRows(stretch, units)));
}

/** The report, in the command's words. */
export function numbers(state: State, forming: unknown): TemplateResult {
  const { preview, nest } = state;
  const { screw, sector, units = 'mm' } = preview ?? {};
  const caption = screw ? `${screw.name}: ${screwTitle(screw, units)}` : sector?.name;
  return html`
    <div class="report">
      ${panel(
        { name: 'numbers', title: 'Numbers', caption, standing: previewStanding(state) },
        table([...(screw ? screwRows(screw, units) : []), ...(sector ? sectorRows(sector, units) : [])]),
      )}
      ${sectionNumbers(state)} ${forming}
      ${panel({ name: 'usage', title: 'Stock', standing: nestStanding(state) }, table(nest ? layoutRows(nest.layout, nest.units) : []))}
    </div>`;
}
