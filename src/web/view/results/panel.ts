import { html, nothing, type TemplateResult } from 'lit-html';
import type { Standing } from '../../session/state.js';

export interface Panel {
  /** Its class, and the stem of its heading's id. */
  readonly name: string;
  readonly title: string;
  readonly caption?: unknown;
  readonly tools?: unknown;
  readonly standing?: Standing;
}

export const panel = ({ name, title, caption, tools, standing }: Panel, body: unknown): TemplateResult => html`
  <section class="panel ${name}" aria-labelledby="${name}-title" data-standing=${standing ?? nothing}>
    <div class="heading">
      <h2 id="${name}-title">${title}</h2>
      ${standing === 'out of date' ? html`<span class="badge">Out of date</span>` : nothing}
      <p class="caption">${caption}</p>
      ${tools}
    </div>
    ${body}
  </section>`;
