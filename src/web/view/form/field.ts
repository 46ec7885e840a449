import { html, nothing, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { LIMITS } from '../../../job/limits.js';
import { lacksUnit } from '../../../job/quantity.js';
import { echoOf } from '../../draft/units.js';
import { fieldProblems, problemsAt } from './problems.js';
import { type Slot, valueIn } from './slot.js';

export interface Dress {
  /** Shown while the field is empty, in place of the default. */
  readonly placeholder?: string;
  /** The help is then left to screen readers and the tooltip. */
  readonly terse?: boolean;
  readonly wide?: boolean;
  readonly disabled?: boolean;
}

type InputEvent = { readonly target: HTMLInputElement };

/** A longer default in words goes into the help, where there is room. */
const LONGEST_PLACEHOLDER = 25;

const isWrong = ({ session, id }: Slot): boolean => problemsAt(session.state, id).length > 0;
const describers = (slot: Slot): string => `${isWrong(slot) ? `${slot.id}-problem ` : ''}${slot.id}-help`;

function helpFor({ option }: Slot): string {
  const { help, kind, otherwise = '' } = option;
  const other = kind.measures === 'size' ? 'width x height' : 'a number';
  const words = kind.open && kind.measures ? ` Type ${kind.choices?.join(', ')} or ${other}.` : '';
  return `${help}.${words}${otherwise.length > LONGEST_PLACEHOLDER ? ` If empty: ${otherwise}.` : ''}`;
}

function unitAfter({ option: { kind }, text, units }: Slot, placeholder: string): string {
  const shown = text || placeholder;
  const isBare = shown === '' || (/\d/.test(shown) && shown.length <= LIMITS.quantityText && lacksUnit(shown));
  if (kind.measures === 'angle') return isBare && !shown.includes('°') ? '°' : '';
  return isBare && (kind.measures === 'length' || (kind.measures === 'size' && !/^a\d$/i.test(shown))) ? units : '';
}

function textBox(slot: Slot, dress: Dress): TemplateResult {
  const { id, option, text, units } = slot;
  const { kind, otherwise = '' } = option;
  const placeholder =
    dress.placeholder ?? slot.fallback ?? (otherwise.length > LONGEST_PLACEHOLDER ? 'automatic' : otherwise);
  const unit = unitAfter(slot, placeholder);
  // A value in words or in a unit of its own is echoed in the job's unit, which shows how it was understood.
  const echo = text ? echoOf(text, kind, units, slot.beside) : undefined;
  // A phone's number pad has no fractions, which inches need, and no letters.
  const isDecimal =
    !kind.open && !kind.words && (kind.measures === 'number' || (kind.measures === 'length' && units === 'mm'));
  return html`
    <span class="box">
      <input id=${id} .value=${live(text)} placeholder=${placeholder || nothing} ?disabled=${dress.disabled}
        inputmode=${isDecimal ? 'decimal' : 'text'} autocomplete="off" autocapitalize="off" spellcheck="false"
        aria-invalid=${isWrong(slot)} aria-describedby=${describers(slot)}
        @input=${({ target }: InputEvent) => slot.set(target.value)} />
      <span class="unit">${unit}</span>
    </span>
    ${echo ? html`<span class="echo">= ${echo} ${units}</span>` : nothing}`;
}

function menu(slot: Slot): TemplateResult {
  const { id, option, text, fallback } = slot;
  const value = String(valueIn(slot) ?? (text || fallback) ?? '');
  const choices = new Set([...(fallback ? [] : ['']), ...(option.kind.choices ?? []), value]);
  return html`
    <select id=${id} aria-invalid=${isWrong(slot)} aria-describedby=${describers(slot)}
      @change=${({ target }: InputEvent) => slot.set(target.value)}>
      ${[...choices].map(
        (choice) => html`<option value=${choice} .selected=${live(choice === value)}>${choice || 'none'}</option>`,
      )}
    </select>`;
}

function tickBox(slot: Slot): TemplateResult {
  return html`
    <label class="tick">
      <input id=${slot.id} type="checkbox" .checked=${live(valueIn(slot) === true)} aria-describedby=${describers(slot)}
        @change=${({ target }: InputEvent) => slot.set(String(target.checked))} />${slot.option.label}
    </label>`;
}

function tickList(slot: Slot): TemplateResult {
  const { choices = [] } = slot.option.kind;
  const ticked = (valueIn(slot) ?? []) as readonly string[];
  // The last one stays: an empty list would mean the default.
  const toggle = (choice: string): void =>
    slot.set(choices.filter((other) => ticked.includes(other) !== (other === choice)).join(',') || choice);
  return html`
    <fieldset id=${slot.id} tabindex="-1" aria-describedby=${describers(slot)}>
      <legend>${slot.option.label}</legend>
      ${choices.map(
        (choice) => html`
          <label class="tick">
            <input type="checkbox" .checked=${live(ticked.includes(choice))} @change=${() => toggle(choice)} />
            ${choice.toUpperCase()}
          </label>`,
      )}
    </fieldset>`;
}

/** The control that suits the option's kind, with its label, its help and its problems. */
export function field(slot: Slot, dress: Dress = {}): TemplateResult {
  const { id, option } = slot;
  const isList = 'items' in option.kind.schema;
  const control = (): TemplateResult => {
    if (isList) return tickList(slot);
    if (option.kind.measures === 'switch') return tickBox(slot);
    const isMenu = option.kind.choices && !option.kind.open;
    return html`<label for=${id}>${option.label}</label>${isMenu ? menu(slot) : textBox(slot, dress)}`;
  };
  return html`
    <div class="field ${dress.wide || isList ? 'wide' : ''}" title=${dress.terse ? helpFor(slot) : nothing}>
      ${control()}
      <p class="help" id="${id}-help" ?hidden=${dress.terse}>${helpFor(slot)}</p>
    </div>
    ${fieldProblems(slot.session, id)}`;
}
