import { html, type TemplateResult } from 'lit-html';
import { describeProblem } from '../../errors.js';
import { layoutSummary } from '../../report/layout-wording.js';
import type { Session } from '../session/session.js';
import { isSettled, problemsIn, type State } from '../session/state.js';
import { goTo, labelsFor } from './form/problems.js';
import { keyFigures } from './results/figures.js';

function announcement(state: State): string {
  const [problem] = problemsIn(state);
  if (problem) return describeProblem(problem, labelsFor(state, problem));
  const layout = isSettled(state) && state.nest?.layout;
  if (!layout) return '';
  return `Ready: ${layoutSummary(layout)}.`;
}

/** For those who cannot see form and results at once: a bar on a phone, and a line for a screen reader. */
export function status(session: Session): TemplateResult {
  const { state } = session;
  const [problem] = problemsIn(state);
  const figures = state.preview ? keyFigures(state.preview).slice(0, 2) : [];
  const toResults = (): void => document.querySelector('.results')?.scrollIntoView({ behavior: 'smooth' });
  const bar = problem
    ? html`<button class="wrong" @click=${() => goTo(session, problem)}>
        <span>${problem.option ? labelsFor(state, problem)(problem.option) : 'The job'} needs a change</span><strong>Show</strong>
      </button>`
    : html`<button @click=${toResults}>
        ${figures.map(([name, value, unit]) => html`<span><small>${name}</small> ${value} ${unit}</span>`)}
        <strong>Results</strong>
      </button>`;
  return html`<div class="bar">${bar}</div><p class="unseen" role="status">${announcement(state)}</p>`;
}
