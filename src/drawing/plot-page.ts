import { polyline, rectangle } from '../geometry/contour.js';
import type { Drawing, Item } from './model.js';
import { inked } from './pen.js';
import { type Chart, COLOURS, chartItems, typeset } from './plot.js';

type Section = readonly [title: string, rows: readonly (readonly [heading: string, text: string])[]];

export interface PlotPage {
  readonly title: string;
  /** Of the job, at the right of the title. */
  readonly name: string;
  /** Side by side, above the charts. */
  readonly sections: readonly Section[];
  /** Rows of charts, from the top. */
  readonly charts: readonly (readonly Chart[])[];
  /** One line at the foot. */
  readonly note: string;
}

/** As wide as US Letter and as tall as A4, both on their sides, so that it prints whole on either. */
const PAGE = { width: 279, height: 210 };
const MARGIN = 12;
const TEXT = 3;
const LINE = 4.5;
const HEADING_WIDTH = 31;
const GUTTER = 5;
const LONGEST_NAME = 50;

function sectionItems([title, rows]: Section, left: number, top: number): Item[] {
  return [
    typeset(title, left, top, 3.4),
    ...rows.flatMap(([heading, text], index) => {
      const y = top - 1 - LINE * (index + 1);
      return [
        typeset(heading, left, y, TEXT, { colour: COLOURS.grey.line }),
        typeset(text, left + HEADING_WIDTH, y, TEXT),
      ];
    }),
  ];
}

/** A page to read, not to cut: a title, some figures, and charts that fill the rest. */
export function plotPage({ title, name, sections, charts, note }: PlotPage): Drawing {
  const width = PAGE.width - 2 * MARGIN;
  const rule = PAGE.height - MARGIN - 8;
  const top = rule - 11 - LINE * Math.max(...sections.map(([, rows]) => rows.length));
  const height = (top - MARGIN - 4) / charts.length;
  const letters = [...name];
  const shown = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME).join('')}…` : name;
  const items = [
    inked([rectangle(0, 0, PAGE.width, PAGE.height)], { stroke: 'none', fill: COLOURS.ink.fill }),
    typeset(title, MARGIN, rule + 3, 5),
    typeset(shown, MARGIN + width, rule + 3, 3.4, { colour: COLOURS.grey.line, anchor: 'end' }),
    inked([polyline([MARGIN, MARGIN + width].map((x) => ({ x, y: rule })))], { stroke: COLOURS.ink.line, width: 0.3 }),
    ...sections.flatMap((section, index) =>
      sectionItems(section, MARGIN + (index * width) / sections.length, rule - 6),
    ),
    ...charts.flatMap((row, level) =>
      row.flatMap((chart, index) => {
        const step = (width + GUTTER) / row.length;
        const [minX, maxY] = [MARGIN + index * step, top - level * height];
        return chartItems(chart, { minX, maxX: minX + step - GUTTER, minY: maxY - height, maxY });
      }),
    ),
    typeset(note, MARGIN, MARGIN - 1, 2.7, { colour: COLOURS.grey.line }),
  ];
  return { title: `${title}: ${name}`, ...PAGE, items };
}
