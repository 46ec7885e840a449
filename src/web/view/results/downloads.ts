import { html, type TemplateResult } from 'lit-html';
import { plural, round } from '../../../job/format.js';
import type { Output, OutputFile } from '../../../pipeline/output.js';
import { saveFile } from '../../session/save-file.js';
import type { Session } from '../../session/session.js';
import { isSettled, problemsIn, type State } from '../../session/state.js';
import { icon } from '../icons.js';
import { panel } from './panel.js';
import { progress } from './progress.js';

/** The zip has the rest. */
const MOST_LISTED = 500;

const sizeOf = ({ length }: Uint8Array): string =>
  length < 1e6 ? `${Math.ceil(length / 1e3)} kB` : `${round(length / 1e6, 1)} MB`;

function whyNot(state: State): string {
  if (problemsIn(state).length > 0) return 'There are no files until the job is corrected.';
  if (state.phase === 'stopped') return 'Nesting was stopped before it had a nest. Nest again to get the files.';
  if (state.phase === 'improving')
    return 'The files are made when the nest is finished. Stop now to take the quick nest that is shown.';
  return isSettled(state) ? 'Making the files…' : 'The files are made after nesting.';
}

const fileRow = ({ name, bytes }: OutputFile): TemplateResult => html`
  <li>
    <button class="bare" aria-label="Download ${name}" title=${name} @click=${() => saveFile(name, bytes)}>
      <span class="stem">${name.slice(0, name.lastIndexOf('.'))}</span><strong>${name.slice(name.lastIndexOf('.'))}</strong>
    </button>
    <small>${sizeOf(bytes)}</small>
  </li>`;

const fileList = ({ files, warnings }: Output): TemplateResult => html`
  <ul class="files">
    ${warnings.map((warning) => html`<li class="note">${warning}</li>`)}
    ${files.slice(0, MOST_LISTED).map(fileRow)}
    ${files.length > MOST_LISTED ? html`<li class="help">The zip has ${files.length - MOST_LISTED} more.</li>` : ''}
  </ul>`;

export function downloads(session: Session): TemplateResult {
  const { state, nester } = session;
  const isReady = isSettled(state) && problemsIn(state).length === 0;
  const output = isReady && state.output !== 'making' ? state.output : undefined;
  const rest =
    isReady && !state.output
      ? html`<button @click=${() => nester.makeFiles()}>List the files</button>`
      : html`<p class="help">${whyNot(state)}</p>`;
  const caption =
    output && `${plural(output.files.length, 'file')}, 1:1 in ${state.nest?.units === 'in' ? 'inches' : 'mm'}`;
  return panel(
    { name: 'downloads', title: 'Files', caption },
    html`
      <button class="primary" ?disabled=${!isReady} @click=${() => nester.downloadZip()}>
        ${icon('download')}Download all as zip
      </button>
      ${progress(session)} ${output ? fileList(output) : rest}`,
  );
}
