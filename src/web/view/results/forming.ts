import { html, nothing, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { live } from 'lit-html/directives/live.js';
import { describeProblem, ProblemList } from '../../../errors.js';
import { MEASURED_OPTIONS, type PLACE_OPTIONS, TRIAL_OPTIONS } from '../../../inspect/trial/options.js';
import { trialReport } from '../../../inspect/trial/report.js';
import { trialRows } from '../../../inspect/trial/wording.js';
import type { Units } from '../../../job/model.js';
import type { OptionTable } from '../../../job/option-table.js';
import { lacksUnit } from '../../../job/quantity.js';
import { alone, type FieldPlace, isOrder, placeId, shownEntry } from '../../draft/draft.js';
import type { Session } from '../../session/session.js';
import { previewStanding, type State } from '../../session/state.js';
import { labelOf } from '../form/problems.js';
import { flightName, table } from './numbers.js';
import { panel } from './panel.js';
import { picture } from './picture.js';

const LABELLED: OptionTable = TRIAL_OPTIONS;

/** Of the flight that is drawn, where its settle belongs. */
function triedPlace({ draft, selected, preview }: State): FieldPlace {
  const screw = isOrder(draft) ? shownEntry(draft, selected) : 'top';
  return preview?.stretch ? { list: 'sections', index: preview.stretch.number - 1, screw } : screw;
}

/** The strain in a sectional screw, and its trial. What was measured is no part of the job, so it is kept here. */
export class FormingView {
  private measured: Readonly<Record<string, string>> = {};
  /** The flight and the unit that the measurements were typed for. */
  private subject = '';
  private readonly onChange: () => void;

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  view(session: Session): TemplateResult | typeof nothing {
    const { state } = session;
    const { flight, strain, units = 'mm' } = state.preview ?? {};
    const subject = flight?.sectional ? `${placeId(triedPlace(state))} ${units}` : '';
    if (subject !== this.subject) [this.subject, this.measured] = [subject, {}];
    if (!flight?.sectional) return nothing;
    const keys = [
      ...Object.keys(MEASURED_OPTIONS),
      ...(flight.end ? ['atCoil' satisfies keyof typeof PLACE_OPTIONS] : []),
    ];
    // The page is drawn again at each step of a nest, which must not solve the trial again.
    const asked = [state.draft, state.selected, state.preview, state.isPreviewStale, this.measured];
    const chart = strain && picture(strain, 'The strain across the flight. Its peak is under Numbers.');
    return panel(
      { name: 'forming', title: 'Forming', caption: flightName(state.preview), standing: previewStanding(state) },
      html`
        ${chart ? html`<div class="stage">${chart}</div>` : nothing}
        <details class="trial">
          <summary>Trial part <small>finds the settle for your press</small></summary>
          <p class="help">Cut and form one coil of this flight. Give its pitch, and its bore or its outside diameter or both. The shop sheet shows how to measure them.</p>
          <div class="fields">${keys.map((key) => this.field(key, units))}</div>
          <div role="status">${guard(asked, () => this.answer(session))}</div>
        </details>`,
    );
  }

  private field(key: string, units: Units): TemplateResult {
    const { label, help, kind } = LABELLED[key] ?? {};
    const text = this.measured[key] ?? '';
    const type = ({ target }: { target: HTMLInputElement }): void => {
      this.measured = { ...this.measured, [key]: target.value };
      this.onChange();
    };
    return html`
      <div class="field" title=${help}>
        <label for="trial-${key}">${label}</label>
        <span class="box">
          <input id="trial-${key}" .value=${live(text)} autocomplete="off" spellcheck="false" @input=${type} />
          <span class="unit">${kind?.measures === 'length' && (text === '' || lacksUnit(text)) ? units : ''}</span>
        </span>
      </div>`;
  }

  /** A trial takes a few milliseconds, so it needs no worker. */
  private answer(session: Session): TemplateResult | typeof nothing {
    const { draft, selected, preview, isPreviewStale } = session.state;
    const given = Object.fromEntries(Object.entries(this.measured).filter(([, text]) => text.trim() !== ''));
    if (isPreviewStale || !given.measuredPitch || !(given.measuredBore || given.measuredOd)) return nothing;
    const entry = shownEntry(draft, selected);
    const problems = new ProblemList();
    const trial = { ...given, section: preview?.stretch?.number };
    const report = problems.attempt({}, () => trialReport(alone(draft, entry), trial));
    if (!report) {
      const spell = (key: string): string => LABELLED[key]?.label ?? labelOf(key);
      return html`<div class="problem">${problems.found.map((problem) => html`<p>${describeProblem(problem, spell)}</p>`)}</div>`;
    }
    // The job is then no longer the one that was measured.
    const use = (): void => {
      this.measured = {};
      session.type(triedPlace(session.state), 'settle', String(report.settle));
    };
    return html`
      ${table(trialRows(report))}
      ${report.warnings.map((warning) => html`<p class="note">${warning}</p>`)}
      ${report.settle === undefined ? nothing : html`<button @click=${use}>Use settle ${report.settle}</button>`}`;
  }
}
