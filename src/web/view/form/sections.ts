import { html, nothing, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { unlessRefused } from '../../../errors.js';
import { LIMITS } from '../../../job/limits.js';
import type { Units } from '../../../job/model.js';
import { type Fields, isGiven } from '../../../job/option-table.js';
import { SECTION_OPTIONS } from '../../../job/options.js';
import { fieldId, isSharedAt, placeId, sectionsAt, shownEntry } from '../../draft/draft.js';
import { isBare, listedAt, type SectionKind } from '../../draft/sections.js';
import { editedPlace, sectionOf } from '../../draft/selection.js';
import { shownText, unitsIn } from '../../draft/units.js';
import type { Session } from '../../session/session.js';
import { problemsIn } from '../../session/state.js';
import { focusSoon } from '../focus.js';
import { icon, iconButton } from '../icons.js';

/** A few words that tell a section from its neighbours. */
function sketchOf(section: Fields, units: Units): string {
  if (isBare(section)) return 'bare';
  const read = (key: 'hand' | 'notches' | 'notchFold'): unknown =>
    isGiven(section[key]) && unlessRefused(() => SECTION_OPTIONS[key].kind.read(String(section[key]), units));
  const words = [
    `pitch ${shownText(String(section.pitch ?? '?'), SECTION_OPTIONS.pitch.kind, units)}`,
    read('hand') === 'left' && 'left',
    [section.odEnd, section.rootEnd].some(isGiven) && 'cone',
    read('notches') && (read('notchFold') ? 'tongues' : 'notches'),
  ];
  return words.filter(Boolean).join(', ');
}

function adder(session: Session, kind: SectionKind): TemplateResult {
  const { draft, selected } = session.state;
  const add = (): void => {
    session.addSection(kind);
    focusSoon(`#${fieldId(editedPlace(session.state), kind === 'bare' ? 'bare' : 'pitch')}`);
  };
  const [noun, label] = kind === 'bare' ? ['Bare', 'Add a bare stretch'] : ['Section', 'Add a section'];
  const isFull = sectionsAt(draft, selected).length >= LIMITS.sections;
  return html`<button class="bare small" aria-label=${label} ?disabled=${isFull} @click=${add}>${icon('plus')}${noun}</button>`;
}

function tools(session: Session): TemplateResult | typeof nothing {
  const { draft, selected, section } = session.state;
  if (section === undefined) return nothing;
  const sections = sectionsAt(draft, selected);
  const remove = (): void => {
    session.removeSection();
    focusSoon(`input[name="section"]:checked, #${fieldId(selected, 'od')}`);
  };
  const leavesFlight = sections.some((other, index) => index !== section && !isBare(other));
  return html`
    ${iconButton('previous', 'Move towards the start', () => session.moveSection(section - 1), section > 0)}
    ${iconButton('next', 'Move towards the end', () => session.moveSection(section + 1), section < sections.length - 1)}
    ${iconButton('close', `Remove section ${section + 1}`, remove, leavesFlight)}`;
}

/** Chooses, adds, moves and removes the sections of a screw that has them. */
export function sectionList(session: Session): TemplateResult | typeof nothing {
  const { state } = session;
  const { draft, selected } = state;
  const sections = listedAt(draft, selected);
  if (sections.length === 0) return nothing;
  const units = unitsIn(draft);
  const wrong = new Set(
    problemsIn(state).flatMap((problem) => {
      const place = sectionOf(problem, state);
      return place && placeId(place.screw) === placeId(selected) ? place.index : [];
    }),
  );
  const tab = (section: number | undefined, words: TemplateResult): TemplateResult => html`
    <label class=${section === undefined ? 'shared' : wrong.has(section) ? 'wrong' : ''}>
      <input type="radio" name="section" .checked=${live(section === state.section)}
        @change=${() => session.select(selected, section)} />${words}
    </label>`;
  return html`
    <div class="sections">
      <div class="heading">
        <h3>Sections</h3>${adder(session, 'flight')}${adder(session, 'bare')}${tools(session)}
      </div>
      <div class="tabs" role="radiogroup" aria-label="Sections">
        ${tab(undefined, html`<span>Whole screw</span>`)}
        ${sections.map(({ fields }, index) => tab(index, html`<b>${index + 1}</b> <span>${sketchOf(fields, units)}</span>`))}
      </div>
      <p class="help">${
        state.section === undefined
          ? 'These values hold wherever a section leaves its own field empty. For a taper, select a section.'
          : `For section ${state.section + 1}. A grey value comes from the whole screw, and a grey diameter from the section before.`
      }</p>
    </div>`;
}

/** All that a plain screw shows of sections. */
export function sectionOffer(session: Session): TemplateResult | typeof nothing {
  const { draft, selected } = session.state;
  const isScrew = shownEntry(draft, selected).list === 'screws' && !isSharedAt(draft, selected);
  if (!isScrew || sectionsAt(draft, selected).length > 0) return nothing;
  return html`<div class="offer">${adder(session, 'flight')}<span class="help">for another pitch or hand further on</span></div>`;
}
