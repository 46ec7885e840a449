import { describeProblem } from '../../errors.js';
import type { Size } from '../../geometry/bounds.js';
import type { Units } from '../../job/model.js';
import type { Fields } from '../../job/option-table.js';
import { COMMON_OPTIONS, type EntryList } from '../../job/options.js';
import { stemOf } from '../../job/stem.js';
import type { Choice } from '../../read/order/findings.js';
import { admit } from '../draft/admit.js';
import {
  entryPlaces,
  type FieldPlace,
  fieldId,
  type Item,
  itemsIn,
  type Place,
  sectionsAt,
  withEntry,
  withoutItem,
  withStockItem,
  withValue,
} from '../draft/draft.js';
import { linkTo, readLink } from '../draft/link.js';
import { type SectionKind, withoutSection, withSection, withSectionMoved } from '../draft/sections.js';
import { inUnits, unitsIn } from '../draft/units.js';
import type { OpenedJob, OpenRequest } from '../worker/job-file.js';
import { problemsOf } from '../worker/protocol.js';
import { Address } from './address.js';
import { EXAMPLE } from './embedded.js';
import { Nester } from './nester.js';
import { Previewer } from './previewer.js';
import { Remote } from './remote.js';
import { saveFile } from './save-file.js';
import { type Notice, type OrderView, type State, Store } from './state.js';

type Origin = Pick<State, 'source' | 'order'>;

const failure = (heading: string, error: unknown): Notice => ({
  tone: 'error',
  lines: [heading, ...problemsOf(error).map((problem) => describeProblem(problem))],
});

/** Everything that the user can do to the job. */
export class Session {
  readonly nester: Nester;
  private readonly store: Store;
  private readonly previewer: Previewer;
  private readonly address = new Address();
  /** Opens and saves, so that neither waits for a nest. */
  private readonly clerk = new Remote();

  constructor(onChange: () => void) {
    const start = { draft: EXAMPLE, selected: 'top', blankRoom: { width: 480, height: 320 } } as const;
    const results = { problems: [], phase: 'nesting', progress: 0, nestProblems: [] } as const;
    this.store = new Store({ ...start, ...results, typed: new Map() }, onChange);
    this.previewer = new Previewer(this.store);
    this.nester = new Nester(this.store);
  }

  get state(): State {
    return this.store.state;
  }

  followAddress(): void {
    this.address.forget();
    try {
      this.load(location.hash ? readLink(location.hash) : admit(history.state ?? EXAMPLE));
    } catch (error) {
      this.change({ notice: failure('This link cannot be opened, so the job below is not the one in it.', error) });
    }
  }

  type(place: FieldPlace, key: string, text: string): void {
    const { typed } = this.state;
    const id = fieldId(place, key);
    const { draft, displaced } = withValue(this.state.draft, place, key, text, typed.get(id));
    this.edit(draft, { typed: new Map(typed).set(id, displaced) });
  }

  switchUnits(units: Units): void {
    this.edit(inUnits(this.state.draft, units), { typed: new Map() });
  }

  select(selected: Place<EntryList>, section?: number): void {
    this.store.set({ selected, section });
    this.refresh();
  }

  addEntry(list: EntryList): void {
    const draft = withEntry(this.state.draft, list, this.state.selected);
    const selected = { list, index: itemsIn(draft, list).length - 1 };
    this.edit(draft, { selected, section: undefined, typed: new Map() });
  }

  addSection(kind: SectionKind): void {
    const { draft, section } = withSection(this.state.draft, this.state.selected, kind, this.state.section);
    this.edit(draft, { section, typed: new Map() });
  }

  moveSection(to: number): void {
    const { draft, selected: screw, section: index } = this.state;
    if (index === undefined) return;
    this.edit(withSectionMoved(draft, { list: 'sections', index, screw }, to), { section: to, typed: new Map() });
  }

  removeSection(): void {
    const { selected: screw, section: index } = this.state;
    if (index === undefined) return;
    const draft = withoutSection(this.state.draft, { list: 'sections', index, screw });
    const { length } = sectionsAt(draft, screw);
    this.address.advance(draft);
    this.change({ draft, section: length > 0 ? Math.min(index, length - 1) : undefined, typed: new Map() });
  }

  addStock(): void {
    this.edit(withStockItem(this.state.draft), { typed: new Map() });
  }

  remove(item: Item): void {
    const draft = withoutItem(this.state.draft, item);
    const entries = entryPlaces(draft);
    const neighbour = entries.findLast(({ list, index }) => list === item.list && index <= item.index) ?? entries[0];
    this.address.advance(draft);
    const selection = item.list !== 'stock' && { selected: neighbour ?? ('top' as const), section: undefined };
    this.change({ draft, ...selection, typed: new Map() });
  }

  open(draft: Fields, notes: readonly string[] = [], origin: Origin = {}): void {
    this.address.advance(draft);
    this.load(draft, notes.length > 0 ? { tone: 'info', lines: notes } : undefined, origin);
  }

  /** An order list that raises a question is shown as a table first. */
  openFile(file: File): Promise<void> {
    return this.opening(async () => {
      const request = { file, units: unitsIn(this.state.draft) };
      const { table, opened } = await this.clerk.call('openFile', request);
      const order = table && { request, table };
      if (opened) this.take(opened, order);
      else this.store.set({ review: order, notice: undefined });
    });
  }

  showReview(review: OrderView | undefined): void {
    this.store.set({ review });
  }

  /** Reads the order under review again, with one more thing said of it. */
  async answer(choice: Choice): Promise<void> {
    const request = this.state.review?.request;
    if (!request) return;
    await this.reviewAgain(
      'option' in choice
        ? { ...request, flags: { ...request.flags, [choice.option]: choice.value } }
        : { ...request, columns: { ...request.columns, [choice.subject]: choice.meaning } },
    );
  }

  reviewAgain(request: OpenRequest): Promise<void> {
    return this.opening(async () => {
      // Kept at once, so that a second answer that comes before the table builds on this one.
      this.showReview(this.state.review && { ...this.state.review, request });
      const table = await this.clerk.call('orderTable', request);
      if (table && this.state.review?.request === request) this.showReview({ request, table });
    });
  }

  acceptReview(): Promise<void> {
    const { review } = this.state;
    return this.opening(async () => review && this.take(await this.clerk.call('openJob', review.request), review));
  }

  async save(): Promise<void> {
    const { draft } = this.state;
    try {
      const name = `${stemOf(String(draft.name ?? COMMON_OPTIONS.name.default))}.yaml`;
      saveFile(name, await this.clerk.call('saveJob', draft));
    } catch (error) {
      this.notify(failure('The job could not be saved.', error));
    }
  }

  async copyLink(): Promise<void> {
    this.address.amend(this.state.draft);
    this.address.flush();
    if (!linkTo(this.state.draft)) {
      this.notify({ tone: 'error', lines: ['This job is too large for a link. Save it, and send the file.'] });
      return;
    }
    const isPrivate = location.protocol === 'file:' || location.hostname === '127.0.0.1';
    const reach = isPrivate ? ['It points to this computer. To pass the job to someone else, save it as a file.'] : [];
    try {
      await navigator.clipboard.writeText(location.href);
      this.notify({ tone: 'info', lines: ['The link is copied. It holds the whole job.', ...reach] });
    } catch {
      this.notify({ tone: 'info', lines: ['Copy the link from the address bar. It holds the whole job.', ...reach] });
    }
  }

  notify(notice: Notice | undefined): void {
    this.store.set({ notice });
  }

  toggleCloseUp(): void {
    this.store.set({ isCloseUp: !this.state.isCloseUp });
  }

  resizeBlank(blankRoom: Size): void {
    this.store.set({ blankRoom });
    this.refresh();
  }

  private async opening(step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      this.store.set({
        review: undefined,
        notice: failure('The file cannot be opened, so your job is as it was.', error),
      });
    }
  }

  private take({ draft, notes, source }: OpenedJob, order: OrderView | undefined): void {
    this.open(draft, notes, { source, order });
  }

  /** Nothing of the job before stays on show, where it might be taken for this one's. */
  private load(draft: Fields, notice?: Notice, { source, order }: Origin = {}): void {
    this.store.set({ source, order, review: undefined, section: undefined });
    const wiped = { preview: undefined, solid: undefined, costs: undefined, nest: undefined, sheet: undefined };
    this.change({ ...wiped, problems: [], draft, notice, selected: entryPlaces(draft)[0] ?? 'top', typed: new Map() });
  }

  private edit(draft: Fields, more: Partial<State>): void {
    this.address.amend(draft);
    this.change({ draft, notice: undefined, ...more });
  }

  private change(change: Partial<State>): void {
    this.store.set(change);
    this.nester.discard();
    this.refresh();
  }

  private refresh(): void {
    void this.previewer.refresh(() => this.nester.ensureStarted());
  }
}
