import { alone, placeId } from '../draft/draft.js';
import { subjectOf } from '../draft/selection.js';
import type { PreviewRequest } from '../worker/preview.js';
import { problemsOf } from '../worker/protocol.js';
import { Remote } from './remote.js';
import type { State, Store } from './state.js';

/** The scale of the blank's drawing on the screen, which sets the size of its lettering. */
const PIXELS_PER_MM = 4.3;
/** mm. On a phone the lettering shrinks a little, to leave the ring some room. */
const LEAST_WIDTH = 92;
/** ms without a keystroke before the mesh is made. */
const MESH_DELAY = 40;

/** Keeps the numbers, the blank and the formed screw up with the draft. No job can freeze the page from here. */
export class Previewer {
  private readonly remote = new Remote();
  /** A worker of its own, so that the next keystroke does not wait for this one's mesh. */
  private readonly mesher = new Remote();
  private readonly store: Store;
  private run = new AbortController();

  constructor(store: Store) {
    this.store = store;
  }

  /** `onSound` is called if the draft can be made and is still the current one. */
  async refresh(onSound: () => void): Promise<void> {
    this.run.abort();
    this.run = new AbortController();
    const { signal } = this.run;
    const { blankRoom } = this.store.state;
    const subject = subjectOf(this.store.state);
    const scale = Math.min(PIXELS_PER_MM, blankRoom.width / LEAST_WIDTH);
    const size = { width: blankRoom.width / scale, height: blankRoom.height / scale };
    const { fontFamily } = getComputedStyle(document.body);
    const whole = { ...subject, size, fontFamily };
    try {
      const drawn = await this.draw(whole, signal);
      if (drawn === whole) onSound();
      await new Promise((resolve) => setTimeout(resolve, MESH_DELAY));
      await this.mesher.free(signal);
      if (drawn) this.store.set({ solid: await this.mesher.call('solid', drawn, { signal }) });
      this.store.set({ costs: await this.mesher.call('costs', subject, { signal }) });
    } catch (error) {
      if (signal.aborted) return;
      const { problems } = this.store.state;
      this.store.set({ problems: problems.length > 0 ? problems : problemsOf(error), isPreviewStale: true });
    }
  }

  /** Gives what was drawn: the job, or the entry alone if the fault lies in others, or nothing. */
  private async draw(whole: PreviewRequest, signal: AbortSignal): Promise<PreviewRequest | undefined> {
    const { draft, entry } = whole;
    const attempt = async (request: PreviewRequest): Promise<Pick<State, 'preview' | 'problems'>> => {
      try {
        await this.remote.free(signal);
        return { preview: await this.remote.call('preview', request, { signal }), problems: [] };
      } catch (error) {
        signal.throwIfAborted();
        return { problems: problemsOf(error) };
      }
    };
    const { preview: ofWhole, problems } = await attempt(whole);
    const wrong = problems.flatMap((problem) => (problem.entry ? placeId(problem.entry) : []));
    const isOthersFault = wrong.length > 0 && !wrong.includes(placeId(entry));
    const request = isOthersFault ? { ...whole, draft: alone(draft, entry), entry: { ...entry, index: 0 } } : whole;
    const preview = isOthersFault ? (await attempt(request)).preview : ofWhole;
    this.store.set({ checked: draft, problems, isPreviewStale: !preview, ...(preview && { preview }) });
    return preview && request;
  }
}
