import { WIRES_OPTIONS } from '../inspect/options.js';
import { readSettings } from '../inspect/settings.js';
import { measure } from '../inspect/wires/measure.js';
import { wiresPlot } from '../inspect/wires/plot.js';
import { type WiresReport, wiresReport } from '../inspect/wires/report.js';
import { specimenOf } from '../inspect/wires/thread.js';
import type { Units } from '../job/model.js';
import { isGiven, type Written } from '../job/option-table.js';
import { stemOf } from '../job/stem.js';
import { type PointSource, type Points, readPoints } from '../read/points/points.js';
import { type OutputFile, plotFiles, withReport } from './output.js';

/** A flank in a plane through the axis: a table's bytes or text, or a list of `[radius, z]`. */
type ProfileSource = PointSource<'radius' | 'z'>;

export type WiresInput = Written<typeof WIRES_OPTIONS> & {
  readonly profile?: ProfileSource;
  readonly secondProfile?: ProfileSource;
};

export interface WiresResult {
  readonly report: WiresReport;
  /** Empty unless `plot` is set; then the report is the last of them. */
  readonly files: readonly OutputFile[];
}

export const PROFILE_KEYS = ['profile', 'secondProfile'] as const;
type ProfileKey = (typeof PROFILE_KEYS)[number];

async function readProfile(
  source: ProfileSource | undefined,
  fileName: string,
  units: Units,
): Promise<Points | undefined> {
  if (source === undefined || !isGiven(source)) return undefined;
  return readPoints(
    source,
    [
      ['radius', 'r'],
      ['z', 'axial'],
    ],
    { fileName, units },
  );
}

/** The best wire for a worm or a thread, the measurement over wires, and the pitch diameter that a measurement gives. */
export async function wires(
  input: WiresInput,
  fileNames: Readonly<Partial<Record<ProfileKey, string>>> = {},
): Promise<WiresResult> {
  const settings = readSettings(WIRES_OPTIONS, input, PROFILE_KEYS);
  const { units } = settings;
  const [first, second] = await Promise.all(
    PROFILE_KEYS.map((key) => readProfile(input[key], fileNames[key] ?? key, units)),
  );
  const specimen = specimenOf(settings, { profile: first?.coordinates, secondProfile: second?.coordinates });
  const measuring = measure(specimen, settings);
  const warnings = [first, second, measuring].flatMap((step) => step?.warnings ?? []);
  const report = wiresReport(specimen, { ...measuring, warnings }, settings);
  if (!settings.plot) return { report, files: [] };
  const stem = stemOf(settings.name);
  return withReport(stem, report, await plotFiles(`${stem}-section`, wiresPlot(specimen, measuring, report), settings));
}
