import { html, nothing, type TemplateResult } from 'lit-html';
import { describeProblem, type Problem } from '../../../errors.js';
import type { OptionTable } from '../../../job/option-table.js';
import { ALL_OPTIONS, BARE_OPTIONS, JOB_OPTIONS, STOCK_OPTIONS } from '../../../job/options.js';
import { type FieldPlace, fieldId, fieldsAt, placeId, type SectionPlace } from '../../draft/draft.js';
import { heldAt, optionsOf } from '../../draft/sections.js';
import { editedPlace, placeOf } from '../../draft/selection.js';
import { unitsIn } from '../../draft/units.js';
import type { Session } from '../../session/session.js';
import { problemsIn, type State } from '../../session/state.js';
import { focusSoon } from '../focus.js';
import { wordsFor } from './wording.js';

const LABELLED: OptionTable = { ...STOCK_OPTIONS, ...BARE_OPTIONS, ...ALL_OPTIONS };

export const labelOf = (key: string): string => LABELLED[key]?.label ?? key;

/** The labels as they stand for the screw that the problem is in. */
export function labelsFor({ draft }: State, { entry }: Problem): (key: string) => string {
  const held = heldAt(draft, entry ?? 'top');
  return (key) => wordsFor(key, held)?.label ?? labelOf(key);
}

const placeFor = (state: State, problem: Problem, option = problem.option): FieldPlace =>
  placeOf(problem, option, state);

const isSection = (place: FieldPlace): place is SectionPlace => place !== 'top' && place.list === 'sections';

/** A fault in a shared value comes once for each entry or section, and is shown once. */
export function problemsAt(state: State, id: string): Problem[] {
  const own = problemsIn(state).filter(
    (problem) => problem.option && fieldId(placeFor(state, problem), problem.option) === id,
  );
  return own.flatMap((problem) => {
    const [first, ...same] = own.filter(({ message }) => message === problem.message);
    if (problem !== first) return [];
    const namesSection = problem.section && same.length === 0 && !isSection(placeFor(state, problem));
    return namesSection ? { ...problem, message: `Section ${problem.section}: ${problem.message}` } : problem;
  });
}

/** The unit switch is no field, and nor is a key that its section cannot have. */
const hasField = ({ draft }: State, place: FieldPlace, option: string | undefined): option is string =>
  option !== undefined && option !== 'units' && (!isSection(place) || option in optionsOf(fieldsAt(draft, place)));

function isOnShow(state: State, place: FieldPlace, option = ''): boolean {
  if (place === 'top' ? Object.hasOwn(JOB_OPTIONS, option) : place.list === 'stock') return true;
  return placeId(place) === placeId(editedPlace(state));
}

function hasFieldOnShow(state: State, problem: Problem): boolean {
  const place = placeFor(state, problem);
  return hasField(state, place, problem.option) && isOnShow(state, place, problem.option);
}

/** Brings the field of a problem into view. */
export function goTo(session: Session, problem: Problem, option = problem.option): void {
  const { state } = session;
  const place = placeFor(state, problem, option);
  if (isSection(place)) session.select(place.screw, place.index);
  else if (place === 'top') {
    if (option && !isOnShow(state, place, option)) session.select(place);
  } else if (place.list !== 'stock') session.select({ list: place.list, index: place.index });
  focusSoon(hasField(state, place, option) ? `#${fieldId(place, option)}` : '#other-problems');
}

function fixButton(session: Session, problem: Problem): TemplateResult | typeof nothing {
  const { fix } = problem;
  if (!fix) return nothing;
  const apply = (): void => {
    session.type(placeFor(session.state, problem, fix.option), fix.option, fix.value);
    goTo(session, problem, fix.option);
  };
  const measures = /^[\d.]+$/.test(fix.value) && LABELLED[fix.option]?.kind.measures;
  const unit = measures === 'angle' ? '°' : measures === 'length' ? ` ${unitsIn(session.state.draft)}` : '';
  const words =
    fix.option === problem.option ? 'Use' : `Set ${labelsFor(session.state, problem)(fix.option).toLowerCase()} to`;
  return html`<button @click=${apply}>${words} ${fix.value}${unit}</button>`;
}

export function fieldProblems(session: Session, id: string): TemplateResult | typeof nothing {
  const problems = problemsAt(session.state, id);
  if (problems.length === 0) return nothing;
  return html`
    <div class="problem" id="${id}-problem">
      ${problems.map((problem) => html`<p>${problem.message}</p>${fixButton(session, problem)}`)}
    </div>`;
}

function wayOut(session: Session, problem: Problem): TemplateResult | typeof nothing {
  const { state } = session;
  const place = placeFor(state, problem);
  const isElsewhere = (place !== 'top' || problem.option) && !isOnShow(state, place, problem.option);
  return isElsewhere
    ? html`<button @click=${() => goTo(session, problem)}>Show it</button>`
    : fixButton(session, problem);
}

/** The problems of other entries and sections, and those of no one field. */
export function otherProblems(session: Session): TemplateResult | typeof nothing {
  const problems = problemsIn(session.state).filter((problem) => !hasFieldOnShow(session.state, problem));
  if (problems.length === 0) return nothing;
  return html`
    <div class="problem" id="other-problems" tabindex="0" role="group" aria-label="Problems">
      ${problems.map(
        (problem) => html`
          <p>${describeProblem({ ...problem, fix: undefined }, labelsFor(session.state, problem))}</p>
          ${wayOut(session, problem)}`,
      )}
    </div>`;
}
