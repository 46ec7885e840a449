import { html, nothing, type TemplateResult } from 'lit-html';
import type { Session } from '../../session/session.js';
import { type NestPhase, problemsIn } from '../../session/state.js';

const WORDS: Readonly<Partial<Record<NestPhase, string>>> = {
  nesting: 'Nesting…',
  improving: 'Improving the nest…',
  'stopped early': 'Kept the quick nest',
  stopped: 'Stopped',
};

export function progress({ state, nester }: Session): TemplateResult | typeof nothing {
  const { phase } = state;
  const words = WORDS[phase];
  if (!words || problemsIn(state).length > 0) return nothing;
  const isBusy = phase === 'nesting' || phase === 'improving';
  // One button for both, so that it keeps the focus.
  return html`
    <div class="progress" data-phase=${phase}>
      <span>${words}</span>
      <button class="small" @click=${() => (isBusy ? nester.stop() : nester.start())}>
        ${isBusy ? 'Stop' : 'Nest again'}
      </button>
      ${isBusy ? html`<progress aria-label=${words} .value=${state.progress}></progress>` : nothing}
    </div>`;
}
