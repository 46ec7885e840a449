import { stackedDrawing } from '../../drawing/sheet.js';
import { quote } from '../../errors.js';
import { type Job, sectionsOf } from '../../job/model.js';
import { gaugeFor } from '../../parts/gauge.js';
import { type Part, type Plan, type SectionPlan, screwPlans, sectionsIn } from '../../parts/model.js';
import { wrapPanels } from '../../parts/wrap.js';
import { drawingFiles, type Output, together } from '../output.js';
import { type OutputKind, stemForScrew } from './kind.js';

/** A wrap or a gauge. It is made of other stuff than the flights, so it has files of its own and is not nested. */
export interface Aid {
  readonly stem: string;
  /** A wrap has a panel for each cylinder or cone. */
  readonly parts: readonly Part[];
}

/** A band would stand in the way of the gauge's shoulders. */
const takesGauge = ({ flight, band }: SectionPlan): boolean => flight.ring !== undefined && !band;

export function aidsOf(job: Job, plan: Plan): Aid[] {
  const screws = screwPlans(job, plan);
  return screws.flatMap((screw) => {
    const stemFor = (suffix: string): string => stemForScrew(job, suffix, screw.entry, screws.length);
    const gauges = screw.sections
      .filter((each) => each.member.gauge && takesGauge(each))
      .map((each) => {
        const { place } = each.member;
        return { stem: `${stemFor('-gauge')}${place ? `-section-${place}` : ''}`, parts: [gaugeFor(each)] };
      });
    return [...(screw.entry.wrap ? [{ stem: stemFor('-wrap'), parts: wrapPanels(screw) }] : []), ...gauges];
  });
}

/** `STEM-wrap` and `STEM-gauge`, in each flat format. */
export const AID_FILES: OutputKind = {
  isWanted: (job) => sectionsOf(job).some(({ wrap, gauge }) => wrap || gauge),
  async make({ job, layout: { plan } }) {
    const outputs: Output[] = [];
    for (const { stem, parts } of aidsOf(job, plan)) {
      // A wrap is nothing without its marks.
      const marked: Job = { ...job, cutOnly: false, layers: [...job.layers, 'mark'] };
      outputs.push(await drawingFiles(stem, stackedDrawing(parts, parts[0]?.role === 'wrap' ? marked : job), job));
    }
    const warnings = sectionsIn(plan)
      .filter((each) => each.member.gauge && !takesGauge(each))
      .map(({ member: { name, place }, band }) => {
        const what = `${quote(name)}${place ? `, section ${place},` : ''}`;
        return `${what} ${band ? 'has a band' : 'changes along its length'}, so no one gauge fits it and none is written.`;
      });
    return together([...outputs, { files: [], warnings }]);
  },
};
