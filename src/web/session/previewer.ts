import { shownEntry } from '../draft/draft.js';
import { problemsOf } from '../worker/protocol.js';
import { Remote } from './remote.js';
import type { Store } from './state.js';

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
    const { draft, selected, blankRoom } = this.store.state;
    const entry = shownEntry(draft, selected);
    const scale = Math.min(PIXELS_PER_MM, blankRoom.width / LEAST_WIDTH);
    const size = { width: blankRoom.width / scale, height: blankRoom.height / scale };
    const { fontFamily } = getComputedStyle(document.body);
    try {
      await this.remote.free(signal);
      const preview = await this.remote.call('preview', { draft, entry, size, fontFamily }, { signal });
      this.store.set({ checked: draft, problems: [], preview });
      onSound();
      await new Promise((resolve) => setTimeout(resolve, MESH_DELAY));
      await this.mesher.free(signal);
      this.store.set({ formed: await this.mesher.call('formed', { draft, entry }, { signal }) });
    } catch (error) {
      if (!signal.aborted) this.store.set({ checked: draft, problems: problemsOf(error) });
    }
  }
}
