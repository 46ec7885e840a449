// An opened order list as a table, with a choice above each column and its questions.

import { html, nothing, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { ref } from 'lit-html/directives/ref.js';
import { repeat } from 'lit-html/directives/repeat.js';
import { plural } from '../../job/format.js';
import type { Choice, Question } from '../../read/order/findings.js';
import type { GridColumn, GridRow } from '../../read/order/grid.js';
import { columnLetter } from '../../read/table/model.js';
import type { Session } from '../session/session.js';
import type { OrderTable } from '../worker/job-file.js';
import { iconButton } from './icons.js';
import { table as rowList } from './results/numbers.js';

const PASSED_OVER = 'Passed over';

function labelIn({ meanings }: OrderTable, meaning: string): string {
  const [key, ...more] = meaning.split(' ');
  const label = meanings.flatMap(([, options]) => options).find(([option]) => option === key)?.[1] ?? key;
  return `${label}${more.length > 0 ? ` (${more.join(' ')})` : ''}`;
}

function wordingOf(choice: Choice, table: OrderTable): string {
  if ('option' in choice) {
    if (choice.option === 'units') return choice.value === 'in' ? 'They are inches' : 'They are mm';
    return `${labelIn(table, choice.option)} for all: ${choice.value}`;
  }
  if (choice.meaning === 'ignore') return `Pass over ${choice.subject}`;
  return choice.meaning === 'read' ? `Cut ${choice.subject} as it stands` : `Read as ${labelIn(table, choice.meaning)}`;
}

/** A button must not turn into another question's under the pointer. */
const keyOf = ({ spots: [spot], message }: Question): string => JSON.stringify([spot, message]);

function question(session: Session, table: OrderTable, { spots, message, choices }: Question): TemplateResult {
  const [{ row, column, name } = {}] = spots;
  const place = row ? `${column === undefined ? 'Row ' : columnLetter(column)}${row}` : name;
  return html`
    <li>
      <p>${place ? html`<strong>${place}</strong> ` : nothing}${message}</p>
      ${choices.map((choice) => html`<button class="small" @click=${() => session.answer(choice)}>${wordingOf(choice, table)}</button>`)}
      ${choices.length === 0 ? html`<small>Change a choice above the columns, or correct the file and open it again.</small>` : nothing}
    </li>`;
}

function chooser(session: Session, table: OrderTable, { subject, meaning }: GridColumn): TemplateResult {
  const option = ([value, label]: readonly [string, string]): TemplateResult =>
    html`<option value=${value} .selected=${live(value === meaning)}>${label}</option>`;
  return html`
    <select aria-label="Meaning of ${subject}" class=${meaning === 'ignore' ? 'unread' : ''}
      @change=${({ target }: { target: HTMLSelectElement }) => session.answer({ subject, meaning: target.value })}>
      ${option(['ignore', PASSED_OVER])}
      ${table.meanings.map(([name, options]) => html`<optgroup label=${name}>${options.map(option)}</optgroup>`)}
    </select>`;
}

function cells(session: Session, table: OrderTable): TemplateResult {
  const { rows, questions } = table.grid;
  const indices = Array.from({ length: Math.max(...rows.map((row) => row.cells.length)) }, (_, index) => index);
  const doubted = new Set(questions.flatMap(({ spots }) => spots.map(({ row, column }) => `${row} ${column}`)));
  const choices = (columns: readonly GridColumn[]): TemplateResult => html`
    <tr class="choices">
      <td></td>
      ${indices.map((index) => html`<td>${columns.filter((column) => column.index === index).map((column) => chooser(session, table, column))}</td>`)}
    </tr>`;
  const line = ({ number, cells: texts, role, columns }: GridRow): TemplateResult => {
    const listed = rows.findLast((row) => row.columns && row.number <= number)?.columns;
    const cell = (index: number): TemplateResult => {
      const isDoubted = doubted.has(`${number} ${index}`) || (doubted.has(`${number} undefined`) && texts[index]);
      const isUnread = listed?.some((column) => column.index === index && column.meaning === 'ignore');
      return isDoubted
        ? html`<td class="doubt"><mark>${texts[index]}</mark></td>`
        : html`<td class=${isUnread ? 'unread' : ''}>${texts[index]}</td>`;
    };
    return html`${columns ? choices(columns) : nothing}<tr class="is-${role}"><th scope="row">${number}</th>${indices.map(cell)}</tr>`;
  };
  return html`
    <table>
      <thead><tr><td></td>${indices.map((index) => html`<th scope="col">${columnLetter(index)}</th>`)}</tr></thead>
      <tbody>${rows.map(line)}</tbody>
    </table>`;
}

function showModal(dialog: Element | undefined): void {
  // It is not yet in the document when lit hands it over.
  queueMicrotask(() => dialog instanceof HTMLDialogElement && dialog.isConnected && !dialog.open && dialog.showModal());
}

export function orderReview(session: Session): TemplateResult | typeof nothing {
  const { review, order } = session.state;
  if (!review) return nothing;
  const { table, request } = review;
  const { questions, moreRows } = table.grid;
  const close = (): void => session.showReview(undefined);
  const restart =
    request.columns || request.flags
      ? html`<button @click=${() => session.reviewAgain({ file: request.file, units: request.units })}>Undo answers</button>`
      : nothing;
  const accept = html`
    ${order?.request.file === request.file ? html`<small>This replaces any changes that you made in the form.</small>` : nothing}
    <button class="primary" ?disabled=${questions.length > 0} @click=${() => session.acceptReview()}>Use this order</button>`;
  return html`
    <dialog class="order-table" aria-labelledby="order-table-title" ${ref(showModal)} @close=${close}>
      <div class="heading">
        <h2 id="order-table-title">${request.file.name}</h2>
        <small role="status">${questions.length > 0 ? `${plural(questions.length, 'question')} to answer` : 'No questions'}</small>
        ${iconButton('close', 'Close', close)}
      </div>
      ${questions.length > 0 ? html`<ul class="questions">${repeat(questions, keyOf, (each) => question(session, table, each))}</ul>` : nothing}
      <div class="cells" role="group" aria-label="Cells" tabindex="0">${cells(session, table)}</div>
      ${moreRows > 0 ? html`<p class="help">And ${plural(moreRows, 'more row')}.</p>` : nothing}
      ${
        questions.length > 0
          ? nothing
          : html`${rowList(table.account)}
            ${table.notes.map((note) => html`<p class="note">${note}</p>`)}`
      }
      <div class="actions">${restart}${review === order ? html`<button @click=${close}>Done</button>` : accept}</div>
    </dialog>`;
}

/** Leads from the form back to the table that it came from. */
export function orderOrigin(session: Session): TemplateResult | typeof nothing {
  const { order } = session.state;
  if (!order) return nothing;
  return html`<button class="small origin" @click=${() => session.showReview(order)}>
    <span>How ${order.request.file.name} was read</span>
  </button>`;
}
