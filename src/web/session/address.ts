import type { Fields } from '../../job/option-table.js';
import { linkTo } from '../draft/link.js';

/** ms. Safari throws if the address changes more than 100 times in 30 s. */
const PAUSE = 350;

/** Keeps the job in the address bar. A job too large for a link is kept with its step of the history instead. */
export class Address {
  private timer: number | undefined;
  private unwritten: Fields | undefined;

  /** For a small edit, which is no step of its own in the history. */
  amend(draft: Fields): void {
    this.forget();
    this.unwritten = draft;
    this.timer = window.setTimeout(() => this.flush(), PAUSE);
  }

  /** For a change that loses something, so that Back undoes it. */
  advance(draft: Fields): void {
    this.flush();
    this.write('pushState', draft);
  }

  flush(): void {
    if (this.unwritten) this.write('replaceState', this.unwritten);
    this.forget();
  }

  forget(): void {
    clearTimeout(this.timer);
    this.unwritten = undefined;
  }

  private write(how: 'pushState' | 'replaceState', draft: Fields): void {
    const link = linkTo(draft);
    history[how](link ? null : draft, '', link ?? '#');
  }
}
