import { html, nothing, type TemplateResult } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { quote } from '../../../errors.js';
import { plural, round } from '../../../job/format.js';
import { entriesIn } from '../../../job/lists.js';
import { isGiven, type Option, type OptionTable } from '../../../job/option-table.js';
import {
  ALL_OPTIONS,
  BARE_OPTIONS,
  ENTRY_LISTS,
  ENTRY_OPTIONS,
  type EntryList,
  JOB_OPTIONS,
  NEST_OPTIONS,
  OPTION_GROUPS,
  SPACING_OPTIONS,
} from '../../../job/options.js';
import { fieldsAt, isSharedAt, itemsIn, shownEntry } from '../../draft/draft.js';
import { heldAt, isBare, optionsOf, type SectionKind } from '../../draft/sections.js';
import { editedPlace } from '../../draft/selection.js';
import type { Session } from '../../session/session.js';
import { SCREW_DIAGRAMS, SECTOR_DIAGRAM } from './diagram.js';
import { type Dress, field } from './field.js';
import { methodChoice } from './method.js';
import { isOffered } from './offered.js';
import { order } from './order.js';
import { otherProblems } from './problems.js';
import { sectionList, sectionOffer } from './sections.js';
import { isChanged, type Slot, slotAt } from './slot.js';
import { stockList } from './stock.js';
import { strayKeys } from './strays.js';
import { carrierOf } from './wording.js';

const OPTIONS = { ...ALL_OPTIONS, bare: BARE_OPTIONS.bare } as const;

type Key = keyof typeof OPTIONS;

/** What the form is for at the moment. */
type Topic = EntryList | SectionKind;

/** These come first. Every other option folds away under its group. */
const ESSENTIALS: Readonly<Record<Topic, readonly Key[]>> = {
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
  flight: ['od', 'root', 'pitch', 'coils', 'length', 'hand', 'method', 'flankAngle', 'thickness'],
  bare: ['bare', 'od', 'root'],
};

/** The group of that name holds the essentials too, so what is left of it needs a name of its own. */
const HEADINGS: Readonly<Record<string, string>> = {
  Screw: 'Starts, clearance and taper',
  'Material and quantity': 'Material and kerf',
};

/** A setting of the job stands at its top level, unless the entry has its own, as a report's gap may. */
function slotFor(session: Session, key: string, option: Option): Slot {
  const place = editedPlace(session.state);
  const isOwn = Object.hasOwn(SPACING_OPTIONS, key) && isGiven(fieldsAt(session.state.draft, place)[key]);
  return slotAt(session, Object.hasOwn(JOB_OPTIONS, key) && !isOwn ? 'top' : place, key, option);
}

/** What an empty field comes to, where the preview knows it. */
function worked({ state }: Session, key: Key): string | undefined {
  const { flight, stretch } = (!state.isPreviewStale && state.preview) || {};
  const isEdited = (stretch && stretch.number - 1) === state.section;
  if (!flight || !isEdited || isSharedAt(state.draft, state.selected)) return undefined;
  if (key === 'coils' || key === 'length') return String(round(flight[key], 3));
  if (key !== 'flankAngle') return undefined;
  return flight.involute ? `min: ${round(flight.involute.limitFlankAngle, 2, 'up')}°` : 'not used';
}

function sheetDress({ state: { draft } }: Session): Dress {
  const isListed = itemsIn(draft, 'stock').length > 0;
  const placeholder = isListed ? 'from the stock list' : NEST_OPTIONS.sheet.otherwise;
  return { terse: true, placeholder, disabled: isListed && !isGiven(draft.sheet) };
}

function essential(session: Session, key: Key): TemplateResult {
  if (key === 'name') return nameField(session);
  const slot = slotFor(session, key, OPTIONS[key]);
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
  if (!isSharedAt(draft, selected)) return nothing;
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

function optionsFor({ state }: Session, topic: Topic): OptionTable {
  const { draft, selected } = state;
  if (topic === 'flight' || topic === 'bare') return optionsOf(fieldsAt(draft, editedPlace(state)));
  const isShared = isSharedAt(draft, selected);
  const lists = isShared ? ENTRY_LISTS.filter((each) => itemsIn(draft, each).length > 0) : [topic];
  return Object.assign({}, ...lists.map((each) => ENTRY_OPTIONS[each]));
}

function groupsFor(session: Session, topic: Topic): Group[] {
  const options = { ...JOB_OPTIONS, ...optionsFor(session, topic) };
  // While an entry's name is among the essentials, the job's stays in its group.
  const shown = ESSENTIALS[topic].filter((key) => key !== 'name' || session.state.selected === 'top');
  const elsewhere: readonly string[] = [...shown, 'units'];
  return Object.entries(OPTION_GROUPS).flatMap(([name, table]) => {
    const slots = Object.entries(table)
      .filter(([key]) => key in options && !elsewhere.includes(key))
      .flatMap(([key, option]) => {
        const slot = slotFor(session, key, option);
        return isOffered(key, slot) ? slot : [];
      });
    const heading = topic === 'bare' && name === 'Screw' ? 'Taper' : (HEADINGS[name] ?? name);
    return [
      ...(slots.length > 0 ? [optionGroup(heading, slots)] : []),
      ...(table === NEST_OPTIONS ? [stockGroup(session)] : []),
    ];
  });
}

const folded = ({ heading, digest, content }: Group): TemplateResult =>
  html`<details><summary>${heading} <small>${digest}</small></summary><div class="fields">${content}</div></details>`;

export function form(session: Session): TemplateResult {
  const { draft, selected, section } = session.state;
  const { list } = shownEntry(draft, selected);
  const held = heldAt(draft, editedPlace(session.state));
  const topic: Topic = section === undefined ? list : isBare(held) ? 'bare' : 'flight';
  const diagram = list === 'screws' ? SCREW_DIAGRAMS[carrierOf(held)] : SECTOR_DIAGRAM;
  return html`
    <section class="form" aria-label="Job">
      <div class="essentials">
        ${order(session)} ${sectionList(session)} ${otherProblems(session)} ${strayKeys(session)}
        ${topic === 'bare' ? nothing : diagram}
        <div class="fields">${sharedHelp(session, list)}${ESSENTIALS[topic].map((key) => essential(session, key))}</div>
        <p class="help">Any length may carry its unit: 60,3 · 9" · 2 7/8 in · 4x8ft</p>
        ${sectionOffer(session)}
      </div>
      ${repeat(groupsFor(session, topic), ({ heading }) => heading, folded)}
    </section>`;
}
