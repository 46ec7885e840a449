import { quote } from '../errors.js';
import { entriesOf, writtenSections } from '../job/lists.js';
import type { Job } from '../job/model.js';
import { isGiven } from '../job/option-table.js';
import type { JobInput } from '../job/options.js';
import { restate } from '../job/restate.js';
import { notesOf } from '../job/source.js';
import { type Plan, screwPlans } from '../parts/model.js';
import { meetingWarnings } from '../parts/screw-plan.js';
import { spacingFor } from '../parts/spacing.js';
import type { Layout } from '../sheets/model.js';
import { VERSION } from '../version.js';
import type { Drawn } from './cutting.js';
import { doubtsAbout } from './doubts.js';
import { layoutReport } from './layout.js';
import type { Report } from './model.js';
import { orderReport } from './order.js';
import { screwReport, sectorReport } from './screw.js';
import { strainWarnings } from './sectional.js';
import { stockWordsReport } from './trade-words.js';
import { unusedSizes } from './unused-sizes.js';

export function warningsOf(input: JobInput, job: Job, plan: Plan): string[] {
  const written = entriesOf(input);
  const names = job.entries.map(({ name }) => name);
  const seen = new Set<string>();
  const repeated = new Set(names.filter((name) => seen.has(name) || !seen.add(name)));
  return [
    ...notesOf(input),
    ...screwPlans(job, plan).flatMap((screw) => {
      const fields = writtenSections(written[screw.entry.number - 1]?.fields ?? {});
      return screw.sections.flatMap(({ member: section, flight, warnings }, index) => {
        const where = [names.length > 1 && quote(section.name), section.place && `section ${section.place}`].filter(
          Boolean,
        );
        const lead = where.length > 0 ? `${where.join(', ').replace(/^s/, 'S')}: ` : '';
        return [
          ...doubtsAbout(flight, fields[(section.place ?? 1) - 1]?.fields ?? {}, isGiven(input.units)),
          ...meetingWarnings(screw, index),
          ...warnings,
          ...strainWarnings(section),
        ].map((warning) => `${lead}${warning}`);
      });
    }),
    ...unusedSizes(input, written, job),
    ...[...repeated].map(
      (name) => `More than one entry is named ${quote(name)}, so their labels cannot be told apart.`,
    ),
  ];
}

/** As it reads back from JSON: keys that do not apply are gone. */
export const asStored = <T>(report: T): T => JSON.parse(JSON.stringify(report));

/** Without `drawn`, it has no figures of the cutting and no layout. */
export function reportOf(input: JobInput, job: Job, plan: Plan, drawn?: Drawn, layout?: Layout): Report {
  return asStored({
    flightcut: VERSION,
    kind: 'job',
    name: job.name,
    units: job.units,
    screws: screwPlans(job, plan).map((planned) => screwReport(planned, drawn)),
    sectors: plan.filter((planned) => planned.kind === 'sector').map((planned) => sectorReport(planned, drawn)),
    layout: drawn &&
      layout && { ...layoutReport(layout, drawn, job.units), tradeWords: stockWordsReport(input, job.units) },
    order: orderReport(input),
    warnings: warningsOf(input, job, plan),
    files: [],
    job: restate(
      input,
      plan.map(({ member }) => ({ ...member, ...spacingFor(job, member) })),
    ),
  });
}
