import { html, nothing, type TemplateResult } from 'lit-html';
import { describeProblem, type Problem } from '../../../errors.js';
import type { OptionTable } from '../../../job/option-table.js';
import { ALL_OPTIONS, JOB_OPTIONS, STOCK_OPTIONS } from '../../../job/options.js';
import { fieldId, type Place, placeId, placeOf } from '../../draft/draft.js';
import { unitsIn } from '../../draft/units.js';
import type { Session } from '../../session/session.js';
import { problemsIn, type State } from '../../session/state.js';
import { focusSoon } from '../focus.js';

const LABELLED: OptionTable = { ...STOCK_OPTIONS, ...ALL_OPTIONS };

export const labelOf = (key: string): string => LABELLED[key]?.label ?? key;

const placeFor = ({ draft, selected }: State, problem: Problem, option = problem.option ?? 'name'): Place =>
  placeOf(problem, option, draft, selected);

/** A fault in a shared value comes once for each entry, and is shown once. */
export function problemsAt(state: State, id: string): Problem[] {
  const own = problemsIn(state).filter(
    (problem) => problem.option && fieldId(placeFor(state, problem), problem.option) === id,
  );
  return own.filter(({ message }, index) => own.findIndex((other) => other.message === message) === index);
}

function hasFieldOnShow(state: State, problem: Problem): boolean {
  const place = placeFor(state, problem);
  if (!problem.option || problem.option === 'units') return false;
  if (place === 'top') return state.selected === 'top' || Object.hasOwn(JOB_OPTIONS, problem.option);
  return place.list === 'stock' || placeId(place) === placeId(state.selected);
}

/** Brings the field of a problem into view. */
export function goTo(session: Session, problem: Problem, option = problem.option): void {
  const place = placeFor(session.state, problem, option);
  if (place !== 'top' && place.list !== 'stock') session.select({ list: place.list, index: place.index });
  focusSoon(option && option !== 'units' ? `#${fieldId(place, option)}` : '#other-problems');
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
  const words = fix.option === problem.option ? 'Use' : `Set ${labelOf(fix.option).toLowerCase()} to`;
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

/** The problems of other entries, and those of no one field. */
export function otherProblems(session: Session): TemplateResult | typeof nothing {
  const problems = problemsIn(session.state).filter((problem) => !hasFieldOnShow(session.state, problem));
  if (problems.length === 0) return nothing;
  return html`
    <div class="problem" id="other-problems" tabindex="0" role="group" aria-label="Problems">
      ${problems.map(
        (problem) => html`
          <p>${describeProblem({ ...problem, fix: undefined }, labelOf)}</p>
          ${problem.entry ? html`<button @click=${() => goTo(session, problem)}>Show it</button>` : fixButton(session, problem)}`,
      )}
    </div>`;
}
