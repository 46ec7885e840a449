import { html, nothing, type TemplateResult } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { quote } from '../../../errors.js';
import { plural, round } from '../../../job/format.js';
import { entriesIn } from '../../../job/lists.js';
import { isGiven, type Option, type OptionTable } from '../../../job/option-table.js';
import {
  ALL_OPTIONS,
  ENTRY_LISTS,
  ENTRY_OPTIONS,
  type EntryList,
  JOB_OPTIONS,
  NEST_OPTIONS,
  OPTION_GROUPS,
  SPACING_OPTIONS,
} from '../../../job/options.js';
import { fieldsAt, isOrder, itemsIn, shownEntry } from '../../draft/draft.js';
import type { Session } from '../../session/session.js';
import { SCREW_DIAGRAM, SECTOR_DIAGRAM } from './diagram.js';
import { type Dress, field } from './field.js';
import { methodChoice } from './method.js';
import { order } from './order.js';
import { otherProblems } from './problems.js';
import { isChanged, type Slot, slotAt, valueIn } from './slot.js';
import { stockList } from './stock.js';
import { strayKeys } from './strays.js';

type Key = keyof typeof ALL_OPTIONS;

/** These come first. Every other option folds away under its group. */
const ESSENTIALS: Readonly<Record<EntryList, readonly Key[]>> = {
  screws: [
    'od',
    'root',
    'pitch',
    'coils',
    'length',
    'hand',
    'method',
    'flankAngle',
    'thickness',
    'quantity',
    'name',
    'sheet',
  ],
  sectors: ['innerRadius', 'outerRadius', 'sweep', 'thickness', 'quantity', 'name', 'sheet'],
};

/** The group of that name holds the essentials too, so what is left of it needs a name of its own. */
const HEADINGS: Readonly<Record<string, string>> = {
  Screw: 'Starts, clearance and taper',
  'Material and quantity': 'Material and kerf',
};

/** A setting of the job stands at its top level, unless the entry has its own, as a report's gap may. */
function slotFor(session: Session, key: string, option: Option): Slot {
  const { draft, selected } = session.state;
  const isOwn = Object.hasOwn(SPACING_OPTIONS, key) && isGiven(fieldsAt(draft, selected)[key]);
  return slotAt(session, Object.hasOwn(JOB_OPTIONS, key) && !isOwn ? 'top' : selected, key, option);
}

/** What an empty field comes to, where the preview knows it. */
function worked({ state }: Session, key: Key): string | undefined {
  const screw = state.isPreviewStale ? undefined : state.preview?.screw;
  if (!screw || (state.selected === 'top' && isOrder(state.draft))) return undefined;
  if (key === 'coils' || key === 'length') return String(round(screw[key], 3));
  if (key !== 'flankAngle') return undefined;
  return screw.involute ? `min: ${round(screw.involute.limitFlankAngle, 2, 'up')}°` : 'not used';
}

function sheetDress({ state: { draft } }: Session): Dress {
  const isListed = itemsIn(draft, 'stock').length > 0;
  const placeholder = isListed ? 'from the stock list' : NEST_OPTIONS.sheet.otherwise;
  return { terse: true, placeholder, disabled: isListed && !isGiven(draft.sheet) };
}

function essential(session: Session, key: Key): TemplateResult {
  if (key === 'name') return nameField(session);
  const slot = slotFor(session, key, ALL_OPTIONS[key]);
  if (key === 'method') return methodChoice(slot);
  if (key === 'sheet') return field(slot, sheetDress(session));
  const isOpen = slot.fallback === undefined || slot.fallback === 'min';
  return field(slot, { terse: true, placeholder: isOpen ? worked(session, key) : undefined });
}

/** The entry's name in an order, and else the job's. */
function nameField(session: Session): TemplateResult {
  const { draft, selected } = session.state;
  if (selected === 'top') return field(slotAt(session, selected, 'name', ALL_OPTIONS.name), { terse: true });
  const placeholder = String(entriesIn(draft, selected.list)[selected.index]?.name);
  const option = { ...ALL_OPTIONS.name, help: 'Name on the labels of its parts' };
  return field(slotAt(session, selected, 'name', option), { terse: true, placeholder });
}

function sharedHelp({ state: { draft, selected } }: Session, list: EntryList): TemplateResult | typeof nothing {
  if (selected !== 'top' || !isOrder(draft)) return nothing;
  const name = quote(String(entriesIn(draft, list)[0]?.name));
  return html`<p class="help wide">These values are used wherever an entry leaves its own field empty. The drawings show ${name}.</p>`;
}

interface Group {
  readonly heading: string;
  /** What is set in it, since a folded value still changes the parts. */
  readonly digest: string;
  readonly content: unknown;
}

function optionGroup(heading: string, slots: readonly Slot[]): Group {
  const digest = slots.filter(isChanged).map(({ option }) => option.label.toLowerCase());
  return { heading, digest: digest.join(', '), content: slots.map((slot) => field(slot)) };
}

function stockGroup(session: Session): Group {
  const { length } = itemsIn(session.state.draft, 'stock');
  return { heading: 'Stock list', digest: length > 0 ? plural(length, 'item') : '', content: stockList(session) };
}

/** Only a sectional flight uses it. Once it has a value it stays, so that the value can be changed. */
function offersSettle(session: Session): boolean {
  const slot = slotFor(session, 'settle', ALL_OPTIONS.settle);
  return valueIn(slot) !== 0 || valueIn(slotFor(session, 'method', ALL_OPTIONS.method)) === 'sectional';
}

function groupsFor(session: Session, list: EntryList): Group[] {
  const { draft, selected } = session.state;
  const isShared = selected === 'top' && isOrder(draft);
  const lists = isShared ? ENTRY_LISTS.filter((each) => itemsIn(draft, each).length > 0) : [list];
  const offered: OptionTable = Object.assign({}, JOB_OPTIONS, ...lists.map((each) => ENTRY_OPTIONS[each]));
  // While an entry's name is among the essentials, the job's stays in its group.
  const shown = ESSENTIALS[list].filter((key) => key !== 'name' || selected === 'top');
  const elsewhere: readonly string[] = [...shown, 'units', ...(isShared || offersSettle(session) ? [] : ['settle'])];
  return Object.entries(OPTION_GROUPS).flatMap(([name, table]) => {
    const slots = Object.entries(table)
      .filter(([key]) => key in offered && !elsewhere.includes(key))
      .map(([key, option]) => slotFor(session, key, option));
    return [
      ...(slots.length > 0 ? [optionGroup(HEADINGS[name] ?? name, slots)] : []),
      ...(table === NEST_OPTIONS ? [stockGroup(session)] : []),
    ];
  });
}

const folded = ({ heading, digest, content }: Group): TemplateResult =>
  html`<details><summary>${heading} <small>${digest}</small></summary><div class="fields">${content}</div></details>`;

export function form(session: Session): TemplateResult {
  const { list } = shownEntry(session.state.draft, session.state.selected);
  return html`
    <section class="form" aria-label="Job">
      <div class="essentials">
        ${order(session)} ${otherProblems(session)} ${strayKeys(session)}
        ${list === 'screws' ? SCREW_DIAGRAM : SECTOR_DIAGRAM}
        <div class="fields">${sharedHelp(session, list)}${ESSENTIALS[list].map((key) => essential(session, key))}</div>
        <p class="help">Any length may carry its unit: 60,3 · 9" · 2 7/8 in · 4x8ft</p>
      </div>
      ${repeat(groupsFor(session, list), ({ heading }) => heading, folded)}
    </section>`;
}
