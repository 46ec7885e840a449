import { html, nothing, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import type { Units } from '../../job/model.js';
import { COMMON_OPTIONS } from '../../job/options.js';
import { unitsIn } from '../draft/units.js';
import type { Session } from '../session/session.js';
import { gallery } from './gallery.js';
import { icon, iconButton } from './icons.js';
import { orderReview } from './order-table.js';

const UNIT_NAMES: Readonly<Record<Units, string>> = { mm: 'mm', in: 'inch' };
const JOB_FILES = '.yaml,.yml,.json,.csv,.tsv,.xlsx,.ods';

function opener(session: Session): TemplateResult {
  const onChosen = ({ target }: { target: HTMLInputElement }): void => {
    const file = target.files?.[0];
    if (file) void session.openFile(file);
    // So that the same file can be opened again.
    target.value = '';
  };
  return html`
    <button class="bare" title="Open a job file, a report or an order list"
      @click=${() => document.getElementById('job-file')?.click()}>${icon('open')}Open</button>
    <input id="job-file" type="file" accept=${JOB_FILES} hidden @change=${onChosen} />`;
}

function unitSwitch(session: Session): TemplateResult {
  const current = unitsIn(session.state.draft);
  return html`
    <div class="units" role="radiogroup" aria-label=${COMMON_OPTIONS.units.label}>
      ${(['mm', 'in'] as const).map(
        (units) => html`
          <label>
            <input type="radio" name="units" .checked=${live(units === current)}
              @click=${() => session.switchUnits(units)} />${UNIT_NAMES[units]}
          </label>`,
      )}
    </div>`;
}

function notice(session: Session): TemplateResult | typeof nothing {
  const { notice } = session.state;
  if (!notice) return nothing;
  return html`
    <div class="notice ${notice.tone}">
      <div>${notice.lines.map((line) => html`<p>${line}</p>`)}</div>
      ${iconButton('close', 'Dismiss', () => session.notify(undefined))}
    </div>`;
}

export const header = (session: Session): TemplateResult => html`
  <header>
    <h1>
      <svg viewBox="-12 -12 24 24" aria-hidden="true">
        <path d="M10.6-3A11 11 0 1 0 10.3 3.9L3.3 3A4.5 4.5 0 1 1 4.4-1Z" />
      </svg>
      flightcut
    </h1>
    <p class="tagline">Cutting files for screw flights</p>
    <nav aria-label="Job">
      ${gallery(session)} ${opener(session)}
      <button class="bare" title="Save the job as a file" @click=${() => session.save()}>${icon('save')}Save</button>
      <button class="bare" @click=${() => session.copyLink()}>${icon('link')}Copy link</button>
    </nav>
    ${unitSwitch(session)}
    <div class="notices" role="status">${notice(session)}</div>
  </header>
  ${orderReview(session)}`;
