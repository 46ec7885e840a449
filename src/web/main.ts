import { html, render } from 'lit-html';
import { VERSION } from '../version.js';
import { Session } from './session/session.js';
import { unfold } from './view/focus.js';
import { form } from './view/form/form.js';
import { header } from './view/header.js';
import { downloads } from './view/results/downloads.js';
import { blank, formedScrew } from './view/results/drawings.js';
import { figures } from './view/results/figures.js';
import { FormingView } from './view/results/forming.js';
import { notes, numbers } from './view/results/numbers.js';
import { SheetView } from './view/results/sheet-view.js';
import { sheets } from './view/results/sheets.js';
import { ScrewView } from './view/screw/screw-view.js';
import { status } from './view/status.js';

const session = new Session(draw);
const screwView = new ScrewView();
const formingView = new FormingView(draw);
const sheetView = new SheetView();

function draw(): void {
  const { state } = session;
  const page = html`
    ${header(session)}
    <main>
      <div class="side">${form(session)}${status(session)}</div>
      <div class="results">
        <div class="board">
          ${figures(state)}
          ${notes(state)}
          ${blank(state)} ${formedScrew(session, screwView)} ${sheets(session, sheetView)} ${downloads(session)}
        </div>
        ${numbers(state, formingView.view(session))}
        <p class="colophon">flightcut ${VERSION}. Everything is worked out in this page, and nothing is sent anywhere.</p>
      </div>
    </main>`;
  render(page, document.body);
  for (const problem of document.querySelectorAll('details .problem')) unfold(problem);
}

draw();
session.followAddress();
addEventListener('popstate', () => session.followAddress());

const blankStage = document.querySelector('.blank .stage');
if (blankStage) {
  const measure = (): void => {
    const { clientWidth: width, clientHeight: height } = blankStage;
    if (width > 0 && height > 0) session.resizeBlank({ width, height });
  };
  new ResizeObserver(measure).observe(blankStage);
}

addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  void session.openFile(file);
});
