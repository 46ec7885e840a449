import { html, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { unbroken } from '../../job/format.js';
import { TEMPLATES, type Template } from '../session/embedded.js';
import type { Session } from '../session/session.js';
import { icon } from './icons.js';

const card = (session: Session, { name, summary, picture, job }: Template): TemplateResult => html`
  <li>
    <button class="bare" popovertarget="gallery" @click=${() => session.open(job)}>
      <img src=${picture} alt="" /><strong>${name}</strong> <span>${unbroken(summary)}</span>
    </button>
  </li>`;

/** The templates, to be chosen by sight. */
export const gallery = (session: Session): TemplateResult => html`
  <button class="bare" popovertarget="gallery">${icon('templates')}Templates</button>
  <div id="gallery" popover role="dialog" aria-labelledby="gallery-title">
    <div class="heading">
      <h2 id="gallery-title">Start from a template</h2>
      <button class="bare square" popovertarget="gallery" aria-label="Close" title="Close">${icon('close')}</button>
    </div>
    <ul>${guard([], () => TEMPLATES.map((template) => card(session, template)))}</ul>
  </div>`;
