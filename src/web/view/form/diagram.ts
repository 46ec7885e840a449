import { html, svg, type TemplateResult } from 'lit-html';
import type { Carrier } from './wording.js';

// What each essential field means. The style sheet lights the dimension whose field has the focus.

const AXIS = 50;
const TIP = 32;
const SHAFT = 11;
const PITCH = 56;
const FIRST = 76;
const COILS = 3;

/** Half a turn, between the helix of the tip and that of the root. It starts on top if `side` is -1. */
function halfTurn(x: number, side: number): string {
  const edge = (radius: number): string[] =>
    Array.from({ length: 17 }, (_, step) => {
      const y = AXIS + side * radius * Math.cos((Math.PI * step) / 16);
      return `${x + (PITCH * step) / 32} ${y.toFixed(1)}`;
    });
  return `M${[...edge(TIP), ...edge(SHAFT).reverse()].join('L')}Z`;
}

const turns = (shift: number, side: number): string =>
  Array.from({ length: COILS }, (_, coil) => halfTurn(FIRST + PITCH * (coil + shift), side)).join('');

const LAST = FIRST + COILS * PITCH;

const dimension = (key: string, path: string, text: string, x: number, y: number): TemplateResult =>
  svg`<g class="dimension" data-for=${key}><path d=${path} /><text x=${x} y=${y}>${text}</text></g>`;

const upright = (x: number, half: number): string =>
  `M${x - 3} ${AXIS - half + 5}l3 -5l3 5M${x} ${AXIS - half}v${2 * half}m-3 -5l3 5l3 -5`;
const level = (from: number, to: number, y: number): string =>
  `M${from + 5} ${y - 3}l-5 3l5 3M${from} ${y}H${to}m-5 -3l5 3l-5 3`;

const LEFT = FIRST - 10;
const WIDTH = COILS * PITCH + 22;
const WALL = 3;

const bar = (top: number, height: number): TemplateResult =>
  svg`<rect class="shaft" x=${LEFT} y=${top} width=${WIDTH} height=${height} />`;

const screwDiagram = (carrier: unknown, outer: string, inner: string, label: string): TemplateResult => html`
  <svg class="diagram" viewBox="0 0 336 104" role="img" aria-label="${label}, and the pitch is one turn along it.">
    <path class="far" d=${turns(0.5, 1)} />
    ${carrier}
    <path class="near" d=${turns(0, -1)} />
    ${dimension('od', `${upright(54, TIP)}M50 ${AXIS - TIP}h22M50 ${AXIS + TIP}h50`, outer, 25, AXIS + 4)}
    ${dimension('root', `${upright(272, SHAFT)}M247 ${AXIS - SHAFT}h29M247 ${AXIS + SHAFT}h29`, inner, 282 + 2.8 * inner.length, AXIS + 4)}
    ${dimension('pitch', `${level(FIRST + PITCH, FIRST + 2 * PITCH, 8)}M${FIRST + PITCH} 4v11m${PITCH} 0v-11`, 'Pitch', FIRST + 2 * PITCH + 20, 11)}
    ${dimension('length', `${level(FIRST, LAST, 94)}M${FIRST} 64v34M${LAST} 64v34`, 'Length', LAST + 24, 98)}
  </svg>`;

const SHAFT_BAR = bar(AXIS - SHAFT, 2 * SHAFT);
const DRUM_WALLS = [bar(AXIS - TIP - WALL, WALL), bar(AXIS + TIP, WALL)];
const ON_SHAFT = 'A screw from the side: the outside diameter spans the flight';
const IN_DRUM = 'A drum, cut open: the flight reaches from its wall to the free edge';

export const SCREW_DIAGRAMS: Readonly<Record<Carrier, TemplateResult>> = {
  shaft: screwDiagram(SHAFT_BAR, 'Outside', 'Shaft', ON_SHAFT),
  square: screwDiagram(SHAFT_BAR, 'Outside', 'Flats', ON_SHAFT),
  drum: screwDiagram(DRUM_WALLS, 'Drum', 'Free edge', IN_DRUM),
};

export const SECTOR_DIAGRAM = html`
  <svg class="diagram" viewBox="0 0 336 104" role="img"
    aria-label="A ring part: its two radii, and the sweep between its ends.">
    <path class="near" d="M237.3 54A80 80 0 0 0 98.7 54L133.4 74A40 40 0 0 1 202.6 74Z" />
    ${dimension('innerRadius', 'M168 94L133.4 74m6.5 0h-6.5l3 5.5', 'Inner radius', 104, 94)}
    ${dimension('outerRadius', 'M168 94L237.3 54m-6.5 0h6.5l-3 5.5', 'Outer radius', 252, 78)}
    ${dimension('sweep', 'M244.2 50A88 88 0 0 0 91.8 50m0 -6.5v6.5l5.5 -3M244.2 43.5v6.5l-5.5 -3', 'Sweep', 256, 24)}
  </svg>`;
