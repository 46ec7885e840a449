// Forms one coil of a written blank in CalculiX: solid elements, large strain and incremental plasticity.
// The mid-plane slides without friction on the helicoid's tangent planes, which converges far faster than contact
// with meshed dies. Half a turn about its middle radius maps the coil onto itself, so only one half is meshed.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Vector3 } from 'three';
import { trial } from '../../src/index.js';
import { edgesOf, sum, written } from './written.js';

export const hasCalculix = () => spawnSync('ccx', ['-v']).error === undefined;

/** Hollomon's law, σ = strength · (offset + ε)^hardening, in MPa. */
export const MILD_STEEL = { yieldStress: 275, strength: 750, hardening: 0.2 };
/** Bricks across the flight and along half a coil. Each run lays its tangent planes where the last came to rest. */
export const MESHES = [
  { across: 2, along: 3 },
  { across: 6, along: 8 },
];

/** Corners, then the middles of the edges, in the order of a C3D20R. Each is across, along and through. */
const BRICK = '000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221 021'
  .split(' ')
  .map((digits) => [...digits].map(Number));
const PLASTIC_STRAINS = [0, 0.002, 0.005, 0.01, 0.02, 0.035, 0.05, 0.08, 0.12, 0.2, 0.5];
/** Spare nodes carry the right-hand sides of the equations. */
const SPARE = 5000;

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
const line = (...values: (number | string)[]) =>
  values.map((value) => (typeof value === 'number' && !Number.isInteger(value) ? value.toFixed(8) : value)).join(',');
const equation = (...terms: number[][]) => [terms.length, line(...terms.flat())];
const polar = (radius: number, angle: number, z: number) =>
  new Vector3(radius * Math.cos(angle), radius * Math.sin(angle), z);

/** The end of the half coil may pass half a turn. */
const azimuthOf = ({ x, y }: Vector3) => Math.PI / 2 + Math.atan2(-x, y);

/** The ring of a job's one part, as its DXF has it. */
export async function writtenBlank(job) {
  const [part] = (await written(job)).on('CUT');
  const arcs = edgesOf(part).filter(({ sweep }) => sweep !== 0);
  const [inner, outer] = [Math.min, Math.max].map((pick) => pick(...arcs.map(({ radius }) => radius)));
  return { inner, outer, sweep: sum(arcs.map(({ sweep }) => Math.abs(sweep))) / 2 };
}

function meshOf({ inner, outer, sweep }, thickness: number, { across, along }) {
  const id = (i: number, j: number, k: number) => 1 + k + 3 * (j + (2 * along + 1) * i);
  const nodes = new Map<number, Vector3>();
  const radiusAt = (i: number) => inner * (outer / inner) ** (i / 2 / across);
  const angleAt = (j: number) => (sweep * j) / 4 / along;
  const bricks = upTo(across).flatMap((i) =>
    upTo(along).map((j) =>
      BRICK.map(([a, b, k]) => {
        const node = id(2 * i + a, 2 * j + b, k);
        nodes.set(node, polar(radiusAt(2 * i + a), angleAt(2 * j + b), (thickness * (k - 1)) / 2));
        return node;
      }),
    ),
  );
  const midPlane = upTo(across + 1).map((i) =>
    upTo(along + 1).map((j) => ({ node: id(2 * i, 2 * j, 1), rho: radiusAt(2 * i), phi: angleAt(2 * j) })),
  );
  const mirrored = upTo(2 * across + 1).map((i) => [id(i, 0, 2), id(i, 0, 0)]);
  return { nodes, bricks, midPlane, mirrored };
}

/** `rest` has the radius and the azimuth at which each node of the mid-plane is expected. Given the dies' `forces`, it opens them. */
function deckFor({ nodes, bricks, mirrored }, rest, pitch: number, metal, forces?: Map<number, Vector3>) {
  const c = pitch / 2 / Math.PI;
  const driven = rest.flatMap((row) => row.slice(1));
  const normal = ({ r, psi }) => new Vector3(c * Math.sin(psi), -c * Math.cos(psi), r).normalize();
  const shift = ({ node, r, psi }) => polar(r, psi, c * psi).sub(nodes.get(node));
  const [middle, end] = [rest[0][0], rest[0].at(-1)];
  const boreRadius = sum(rest[0].map(({ r }) => r)) / rest[0].length;
  const onMirror = rest.map(([{ node }]) => line(node, 2, 3));
  const pilot = line(SPARE, 1, 1, sum([middle, end].map((each) => shift({ ...each, r: boreRadius }).x)));
  const drive = (each) => line(SPARE + each.node, 1, 1, normal(each).dot(shift(each)));
  const step = (...cards: string[]) => [
    '*STEP,NLGEOM,INC=500',
    '*STATIC',
    '0.02,1,0.0001,0.1',
    ...cards,
    '*NODE PRINT,NSET=MID,FREQUENCY=1000',
    'U,RF',
    '*END STEP',
  ];
  // CalculiX drops a constraint at once and then diverges, so the dies' forces take its place and fade.
  const release = () => {
    // One node stays on its plane, so that the free part cannot roll.
    const kept = rest.at(-1)[rest[0].length >> 1];
    const loads = driven
      .filter((each) => each !== kept)
      .map((each) => line(SPARE + each.node, 1, forces.get(each.node).z / normal(each).z));
    return step('*BOUNDARY,OP=NEW', ...onMirror, pilot, drive(kept), '*CLOAD,AMPLITUDE=FADE', ...loads);
  };
  const offset = (metal.yieldStress / metal.strength) ** (1 / metal.hardening);
  return [
    '*NODE',
    ...[...nodes].map(([node, { x, y, z }]) => line(node, x, y, z)),
    ...[{ node: 0 }, ...driven].map(({ node }) => line(SPARE + node, 0, 0, 0)),
    '*ELEMENT,TYPE=C3D20R,ELSET=PLATE',
    ...bricks.flatMap((brick, index) => [line(index + 1, ...brick.slice(0, 15), ''), line(...brick.slice(15))]),
    '*NSET,NSET=MID',
    ...rest.flat().map(({ node }) => node),
    '*EQUATION',
    ...driven.flatMap((each) => {
      const [{ node }, { x, y, z }] = [each, normal(each)];
      return equation([node, 3, z], [node, 1, x], [node, 2, y], [SPARE + node, 1, -1]);
    }),
    ...mirrored.flatMap(([top, bottom]) =>
      [-1, 1, 1].flatMap((sign, axis) => equation([top, axis + 1, 1], [bottom, axis + 1, sign])),
    ),
    // A pilot in the bore keeps the part on the axis.
    ...equation([middle.node, 1, 1], [end.node, 1, 1], [SPARE, 1, -1]),
    '*AMPLITUDE,NAME=FADE',
    '0,1,1,0',
    '*MATERIAL,NAME=METAL',
    '*ELASTIC',
    '205000,0.3',
    '*PLASTIC',
    ...PLASTIC_STRAINS.map((strain) => line(metal.strength * (offset + strain) ** metal.hardening, strain)),
    '*SOLID SECTION,ELSET=PLATE,MATERIAL=METAL',
    '*BOUNDARY',
    ...onMirror,
    ...step('*BOUNDARY', pilot, ...driven.map(drive)),
    ...(forces ? release() : []),
    '',
  ].join('\n');
}

/** The displacements and the forces at the end of the last step. */
function solve(deck: string): Map<number, Vector3>[] {
  const cwd = mkdtempSync(join(tmpdir(), 'flightcut-ccx-'));
  try {
    writeFileSync(join(cwd, 'coil.inp'), deck);
    execFileSync('ccx', ['coil'], { cwd, stdio: 'ignore', env: { ...process.env, OMP_NUM_THREADS: '1' } });
    const tables = readFileSync(join(cwd, 'coil.dat'), 'utf8')
      .split(/displacements|forces/)
      .slice(-2);
    const rows = tables.map((table) =>
      table
        .trim()
        .split(/\n+/)
        .map((row) => row.trim().split(/\s+/).map(Number)),
    );
    if (rows.at(-1)?.[0].at(-1) !== deck.split('*STEP').length - 1) throw new Error('CalculiX stopped early.');
    return rows.map((table) => new Map(table.slice(1).map(([node, x, y, z]) => [node, new Vector3(x, y, z)])));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const meanAlong = (values: number[]) => (sum(values) - (values[0] + values.at(-1)) / 2) / (values.length - 1);

/** `guess` lays the tangent planes: the radius of the root, and the coils that the blank makes. */
function formOnce(blank, { pitch, thickness }, guess, { mesh, metal, release }) {
  const model = meshOf(blank, thickness, mesh);
  const rest = model.midPlane.map((row) =>
    row.map((each) => ({
      ...each,
      r: each.rho - blank.inner + guess.bore / 2,
      psi: (2 * Math.PI * guess.coils * each.phi) / blank.sweep,
    })),
  );
  const edgesAfter = (moved: Map<number, Vector3>) => {
    const [inner, outer] = [rest[0], rest.at(-1)].map((row) =>
      row.map(({ node }) => moved.get(node).add(model.nodes.get(node))),
    );
    return { inner, outer };
  };
  const [moved, forces] = solve(deckFor(model, rest, pitch, metal));
  const pressed = edgesAfter(moved);
  const released = release ? edgesAfter(solve(deckFor(model, rest, pitch, metal, forces))[0]) : undefined;
  const edges = [pressed.inner, pressed.outer];
  const [bore, od] = edges.map((edge) => 2 * meanAlong(edge.map(({ x, y }) => Math.hypot(x, y))));
  return { bore, od, coils: sum(edges.map((edge) => azimuthOf(edge.at(-1)))) / 2 / Math.PI, pressed, released };
}

/** The mean bore and outside diameter in the dies; and the edges of the half coil, there and released. */
export function formInCalculix(blank, screw, { meshes = MESHES, metal = MILD_STEEL, release = false } = {}) {
  // The first planes are those of the ordered screw, so nothing comes from the model that is being checked.
  return meshes.reduce(
    (guess, mesh, round) =>
      formOnce(blank, screw, guess, { mesh, metal, release: release && round === meshes.length - 1 }),
    { bore: screw.root, coils: 1 },
  );
}

/** What the trial card asks for: the mean of the two diameters at 45° from the joint, to 0.1 mm. */
export function onTheDiagonals(edge: Vector3[]): number {
  const radiusAt = (psi: number) => {
    const next = edge.findIndex((point) => azimuthOf(point) > psi);
    const [from, to] = [edge[next - 1], edge[next]];
    const share = (psi - azimuthOf(from)) / (azimuthOf(to) - azimuthOf(from));
    return Math.hypot(from.x, from.y) * (1 - share) + Math.hypot(to.x, to.y) * share;
  };
  return Math.round(10 * (radiusAt(Math.PI / 4) + radiusAt((3 * Math.PI) / 4))) / 10;
}

/** Forms a screw's textbook and balanced blanks, and then the blank for the settle that the first one shows. */
export async function formAndTry(screw, options = {}) {
  const job = { ...screw, method: 'sectional' };
  const formedAt = async (settle: number) => formInCalculix(await writtenBlank({ ...job, settle }), screw, options);
  const [textbook, balanced] = [await formedAt(0), await formedAt(1)];
  const [measuredBore, measuredOd] = [textbook.pressed.inner, textbook.pressed.outer].map(onTheDiagonals);
  const { settle } = await trial(job, { measuredBore, measuredOd, measuredPitch: screw.pitch });
  return { textbook, balanced, settle, corrected: settle === undefined ? textbook : await formedAt(settle) };
}
