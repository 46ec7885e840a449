// Sectional blanks from the written DXF, formed in CalculiX (Debian's calculix-ccx). It takes about three minutes.
// `mesh` checks the mesh instead, and `spring-back` releases the balanced blanks from the dies.
import { fitHelix } from '../src/index.js';
import { formAndTry, formInCalculix, hasCalculix, MESHES, MILD_STEEL, writtenBlank } from '../test/support/calculix.js';

const SCREWS = [
  [100, 33.7, 100, 2],
  [152.4, 60.325, 152.4, 3.42],
  [200, 48.3, 160, 4],
  [250, 88.9, 125, 5],
  [304.8, 88.9, 304.8, 6.35],
  [350, 168.3, 350, 8],
  [250, 101.6, 375, 5],
  [500, 139.7, 400, 10],
  [600, 219.1, 500, 8],
].map(([od, root, pitch, thickness]) => ({ method: 'sectional', od, root, pitch, thickness }));
/** A law like that of a 400 HB plate; no maker's data. */
const WEAR_PLATE = { yieldStress: 1000, strength: 1500, hardening: 0.07 };

type Screw = (typeof SCREWS)[number];

const nameOf = ({ od, root, pitch, thickness }: Screw): string => `${od} / ${root} / ${pitch} / ${thickness}`;
const signed = (value: number): string => `${value < 0 ? '−' : '+'}${Math.abs(value).toFixed(2)}`;
const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);

/** The largest pipe that passes: the half coil is mirrored in the x axis, so the pipe's centre lies on it. */
function tightest(edge: { x: number; y: number }[]): number {
  const centres = Array.from({ length: 1001 }, (_, step) => (step - 500) / 100);
  return 2 * Math.max(...centres.map((centre) => Math.min(...edge.map(({ x, y }) => Math.hypot(x - centre, y)))));
}

async function bores(): Promise<void> {
  row('screw', 'textbook', 'settle 1', 'limit', 'trial’s settle', 'after it', 'tightest place', 'aim');
  for (const screw of SCREWS) {
    const { textbook, balanced, settle, corrected } = await formAndTry(screw);
    const [plain, full, tried] = [textbook, balanced, corrected].map(({ bore }) => bore - screw.root);
    const limit = Math.max(Math.abs(plain) / 5, 0.3);
    const passes = Math.abs(full) <= limit && Math.abs(tried) <= 0.6;
    const under = signed(tightest(corrected.pressed.inner) - corrected.bore);
    row(
      nameOf(screw),
      signed(plain),
      signed(full),
      limit.toFixed(2),
      settle ?? 'none',
      signed(tried),
      under,
      passes ? 'met' : 'missed',
    );
  }
}

async function meshes(): Promise<void> {
  // The screw that the model suits least.
  const screw = { method: 'sectional', od: 350, root: 168.3, pitch: 350, thickness: 8, settle: 1 };
  const blank = await writtenBlank(screw);
  const [first, usual] = MESHES;
  row('bricks across × along, in each run', `bore of ${nameOf(screw)}`);
  for (const later of [
    [usual],
    [{ across: 4, along: 8 }],
    [{ across: 9, along: 8 }],
    [{ across: 6, along: 16 }],
    [usual, usual],
  ]) {
    const { bore } = formInCalculix(blank, screw, { meshes: [first, ...later] });
    row([first, ...later].map(({ across, along }) => `${across} × ${along}`).join(', '), bore.toFixed(2));
  }
}

async function springBack(): Promise<void> {
  row('screw', 'pitch lost, mild steel', 'bore gained', 'pitch lost, wear plate', 'bore gained');
  for (const screw of SCREWS.filter((_, index) => index % 2 === 0)) {
    const blank = await writtenBlank({ ...screw, settle: 1 });
    const cells: string[] = [];
    for (const metal of [MILD_STEEL, WEAR_PLATE]) {
      const { pressed, released } = formInCalculix(blank, screw, { metal, release: true });
      const helixOf = async (half: { x: number; y: number; z: number }[]) => {
        const mirrored = half.slice(1).map(({ x, y, z }) => [x, -y, -z]);
        const points = [...mirrored.reverse(), ...half.map(({ x, y, z }) => [x, y, z])];
        return (await fitHelix(points, { lead: screw.pitch, format: 'svg' })).report;
      };
      const [before, after] = [await helixOf(pressed.inner), await helixOf(released.inner)];
      cells.push(`${(100 * (1 - after.lead / before.lead)).toFixed(1)} %`, signed(after.diameter - before.diameter));
    }
    row(nameOf(screw), ...cells);
  }
}

const MODES: Record<string, () => Promise<void>> = { bores, mesh: meshes, 'spring-back': springBack };
const run = MODES[process.argv[2] ?? 'bores'];
if (!hasCalculix()) console.log('Skipped: install calculix-ccx.');
else if (run) await run();
else throw new Error(`Choose from ${Object.keys(MODES).join(', ')}.`);
