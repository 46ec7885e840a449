import { html, nothing, type TemplateResult } from 'lit-html';
import { plural, unbroken } from '../../../job/format.js';
import { sizeText, yieldText } from '../../../report/layout-wording.js';
import { plate } from '../../../report/wording.js';
import type { Session } from '../../session/session.js';
import { isNestCurrent, nestStanding, type State } from '../../session/state.js';
import { iconButton } from '../icons.js';
import { panel } from './panel.js';
import { isShownTurned, type SheetView, ZOOM_STEP } from './sheet-view.js';

function sheetCaption({ nest, sheet }: State): string {
  const report = sheet && nest?.layout.sheets[sheet.index];
  if (!nest || !report) return '';
  const size = sizeText(report, nest.units);
  const stock = `${size}${report.fromRemnant ? ' remnant' : ''}${isShownTurned(report) ? ', on its side' : ''}`;
  const phrases = [plate(report, nest.units), stock, plural(report.parts, 'part'), `yield ${yieldText(report)}`];
  return unbroken(phrases.filter(Boolean).join(' · '));
}

function pager({ state, nester }: Session): TemplateResult | typeof nothing {
  const [index, count] = [state.sheet?.index ?? 0, state.nest?.layout.sheets.length ?? 0];
  if (count < 2) return nothing;
  const isCurrent = isNestCurrent(state);
  return html`
    ${iconButton('previous', 'Previous sheet', () => nester.turnTo(index - 1), isCurrent && index > 0)}
    <span class="page" aria-live="polite">${index + 1} of ${count}</span>
    ${iconButton('next', 'Next sheet', () => nester.turnTo(index + 1), isCurrent && index + 1 < count)}`;
}

export function sheets(session: Session, view: SheetView): TemplateResult {
  const { state } = session;
  if (state.nest?.layout.sheets.length === 0) {
    return panel(
      { name: 'sheets', title: 'Sheets', standing: nestStanding(state) },
      html`<p class="help">Each part has a file of its own, for your cutter to nest. To nest them here too, give a sheet.</p>`,
    );
  }
  const caption = sheetCaption(state);
  view.show(state.sheet?.picture, `The parts on their sheet. ${caption}.`);
  const tools = html`
    <div class="tools">
      ${pager(session)} ${iconButton('minus', 'Zoom out', () => view.zoom(1 / ZOOM_STEP))}
      ${iconButton('plus', 'Zoom in', () => view.zoom(ZOOM_STEP))}
      ${iconButton('fit', 'Fit the sheet', () => view.zoom(0))}
    </div>`;
  return panel(
    { name: 'sheets', title: 'Sheets', caption, tools, standing: nestStanding(state) },
    html`<div class="stage">${view.element}</div>`,
  );
}
