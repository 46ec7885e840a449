// Everything that a program may rely on, found by asking the product itself.
import { readFileSync } from 'node:fs';
import { COMMANDS } from '../../src/cli/commands/table.js';
import * as library from '../../src/index.js';
import { jobSchema } from '../../src/job/json-schema.js';
import { flagOf } from '../../src/job/option-table.js';
import { PAPER } from '../support/written.js';

function keyPaths(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keyPaths(item, `${path}[]`));
  if (typeof value !== 'object' || value === null) return [path];
  return Object.entries(value).flatMap(([key, inner]) =>
    key === 'job' ? [`${path}.job`] : keyPaths(inner, `${path}.${key}`),
  );
}

const schemaKeys = (schema, path: string): string[] =>
  Object.entries<{ items?: { properties?: object } }>(schema.properties).flatMap(([key, inner]) =>
    inner.items?.properties ? schemaKeys(inner.items, `${path}.${key}[]`) : [`${path}.${key}`],
  );

/** Between them, these give every key that is left out where it does not apply. */
async function sampleReports() {
  const plate = { thickness: 1, material: 'steel', density: 7850, effort: 'quick', format: 'dxf' };
  const screws = [
    { ...PAPER, od: 130, flanks: 2, bendLines: 6, split: 'auto' },
    { ...PAPER, method: 'sectional', pitchEnd: 60 },
  ];
  const sectors = [{ innerRadius: 20, outerRadius: 95, sweep: 360, quantity: 4, thickness: 2 }];
  const stock = [
    { size: '200x200', price: 5, thickness: 2 },
    { size: '600x400', remnant: true, thickness: 1 },
  ];
  const worm = { module: 4, pitchDiameter: 45, starts: 2, measured: 53.5, wire: 6.5, plot: true, format: 'svg' };
  const regular = Array.from({ length: 40 }, (_, step) => [
    50 * Math.cos(step * 2.1),
    50 * Math.sin(step * 2.1),
    step * 4,
  ]);
  const results = await Promise.all([
    library.cut({ ...plate, screws, sectors, stock }),
    library.wires({ ...worm, form: 'involute' }),
    library.wires({ ...worm, form: 'archimedean' }),
    library.wires({ units: 'in', pitch: 0.5, lead: 1, pitchDiameter: 2.75, normalAngle: 14.5, measured: 3.07 }),
    library.wires({
      pitch: 6,
      pitchDiameter: 40,
      axialAngle: 30,
      secondAngle: 20,
      flankRadius: 30,
      secondFlankRadius: 40,
      taper: 2,
      position: 1,
    }),
    library.fitHelix(readFileSync('templates/measured-points.csv'), {
      diameter: 150,
      lead: 52,
      hand: 'right',
      tolerance: 1,
      format: 'svg',
    }),
    library.fitHelix([...regular, [70, 0, 20]], { format: 'svg' }),
    library.fitHelix(regular, { format: 'svg' }),
    library.starWheel({
      wheelRadius: 45,
      wheelRootRadius: 40,
      width: 20,
      toothAngle: 30,
      wormRootRadius: 30,
      lead: 10,
      format: 'svg',
    }),
  ]);
  const conveyor = { method: 'sectional', od: 230, root: 73, pitch: 230, pitchEnd: 240 };
  const tried = [
    await library.calc(conveyor),
    await library.trial(conveyor, { measuredBore: 82, measuredOd: 239, measuredPitch: 235 }),
  ];
  const notched = {
    notches: 4,
    notchDepth: 20,
    notchWidth: 30,
    notchFold: 90,
    holes: 4,
    holeDiameter: 6,
    holeCircle: 150,
  };
  const flights = [{ ...notched, method: 'involute', bendLines: 12 }, { band: 30, pitchEnd: 240 }, { band: 30 }];
  const tube = { root: '88.9x4', od: 300, pitch: 230, thickness: 3, material: 'S235', method: 'sectional', coils: 2 };
  const order = 'Material: steel\nName,OD (mm),Shaft,Pitch,Sectional qty (LH),Thickness,Bay\nA,230,73,230,2,3,north\n';
  const whole = [
    await library.calc({
      ...tube,
      eachPart: true,
      screws: [
        { sections: [...flights, { bare: 100 }] },
        { mount: 'drum', root: 150, sections: [{ method: 'involute' }] },
        { mount: 'drum', root: 100, sections: [{}] },
        { mount: 'drum', root: 100 },
        { rootShape: 'square', sections: [{}] },
        { ...flights[0] },
        { ...flights[1] },
      ],
      sectors: [{ ...sectors[0], thickness: '10ga' }],
    }),
    await library.calc({
      ...conveyor,
      effort: 'quick',
      stock: [{ size: '900x900', thickness: '10ga', material: 'steel' }],
      thickness: '10ga',
      material: 'steel',
    }),
    await library.calc(await library.readJob(order, 'order.csv')),
  ];
  return [...results.map(({ report }) => report), ...tried, ...whole].map((report) =>
    JSON.parse(JSON.stringify(report)),
  );
}

export async function publicSurface(): Promise<string[]> {
  const flags = COMMANDS.flatMap(({ name, groups }) =>
    Object.values(groups)
      .flatMap(Object.entries)
      .map(([key, { kind, default: fallback }]) =>
        ['flag', name, flagOf(key), kind.choices?.join('|'), fallback !== undefined && `= ${fallback}`]
          .filter(Boolean)
          .join(' '),
      ),
  );
  const exported = [...readFileSync('src/index.ts', 'utf8').matchAll(/\b[A-Z]\w+(?=[^;]*\})/g)].map(([name]) => name);
  const surface = [
    ...[...Object.keys(library), ...exported].map((name) => `export ${name}`),
    ...flags,
    ...schemaKeys(jobSchema(), 'key job'),
    ...(await sampleReports()).flatMap((report) => keyPaths(report, `report ${report.kind}`)),
  ];
  return [...new Set(surface)].sort();
}
