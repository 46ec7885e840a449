import { TURN } from '../../geometry/point.js';

// A flat ring is pressed onto the helicoid z = cψ. Its radius ρ goes to r(ρ) and its angle φ to ψ = kφ, and it takes
// the r and k of least plastic work. See docs/maths.md.

/** Rings across the plate. Each is wider than the last by one ratio, so they are finest at the root. */
const STRIPS = 32;
/** Work goes as the strain to the power 1.2, which is 1 plus the hardening exponent. This is for its square. */
const POWER = 0.6;
/** About the yield strain: below it the plate is elastic, and the work has no corner at zero. */
const YIELD_STRAIN = 0.002;
/** Gauss's three points from the mid-plane to the face, squared, and their weights. */
const DEPTHS = [-1, 0, 1].map((side) => ((1 + side * Math.sqrt(0.6)) / 2) ** 2);
const WEIGHTS = [5 / 18, 8 / 18, 5 / 18];
/** Newton's method has converged when a step changes no strain by more than this. */
const STRAIN_PRECISION = 1e-6;
const MOST_STEPS = 60;
const LEAST_STEP = 1e-6;

/** A ring in the dies, with its inner edge held at `rootRadius`. */
export interface Setup {
  readonly innerRadius: number;
  readonly width: number;
  readonly rootRadius: number;
  readonly pitch: number;
  readonly thickness: number;
}

/** The plate at the edges of the strips, from root to tip. */
export interface Pressed {
  /** The angle of ring that makes one coil. */
  readonly sweep: number;
  /** From the root edge. */
  readonly flat: readonly number[];
  readonly formed: readonly number[];
  /** Von Mises, at the faces of the plate. */
  readonly strain: readonly number[];
}

const nodes = (): number[] => new Array<number>(STRIPS + 1).fill(0);

/** Presses one ring after another. Each starts from the strains of the last, so a search takes few steps. */
export class Press {
  private setup: Setup = { innerRadius: 1, width: 1, rootRadius: 1, pitch: 1, thickness: 0 };
  private readonly flat = nodes();
  /** The unknowns: ln k in place 0, where the held root would be, and then each edge's distance from the root. */
  private unknowns = nodes();
  private tried = nodes();
  private readonly radial = nodes();
  private readonly hoop = nodes();
  private readonly gradient = nodes();
  /** The Hessian is tridiagonal, with a border for ln k. */
  private readonly diagonal = nodes();
  private readonly upper = nodes();
  private readonly border = nodes();
  private readonly step = nodes();
  private readonly borderStep = nodes();
  private force = 0;

  /** The force that holds the root at its radius, outward positive, in no unit. NaN if the plate does not come to rest. */
  holdingForce(setup: Setup): number {
    this.startFrom(setup);
    let work = this.workAt(this.unknowns);
    for (let count = 0; count < MOST_STEPS; count++) {
      const slope = this.findStep();
      if (this.strainInStep() < STRAIN_PRECISION) return this.force;
      // The work is nearly a cone, so a whole step can overshoot.
      for (let share = 1; ; share /= 2) {
        if (share < LEAST_STEP) return NaN;
        for (let node = 0; node <= STRIPS; node++)
          this.tried[node] = (this.unknowns[node] as number) + share * (this.step[node] as number);
        const less = this.workAt(this.tried);
        if (!(less <= work * (1 + 1e-13) + (share * slope) / 4)) continue;
        work = less;
        break;
      }
      [this.unknowns, this.tried] = [this.tried, this.unknowns];
    }
    return NaN;
  }

  /** Of the last ring. */
  get formedWidth(): number {
    return this.unknowns[STRIPS] as number;
  }

  /** The last ring. */
  get pressed(): Pressed {
    const { innerRadius, rootRadius, pitch, thickness } = this.setup;
    const [logK = 0, ...edges] = this.unknowns;
    const [c, formed] = [pitch / TURN, [0, ...edges]];
    const strain = formed.map((offset, node) => {
      const square = (rootRadius + offset) ** 2 + c * c;
      const hoop = logK + Math.log(Math.sqrt(square) / (innerRadius + (this.flat[node] as number)));
      // A free edge is in plain tension or compression.
      const isEdge = node === 0 || node === STRIPS;
      const radial = isEdge ? -hoop / 2 : ((this.radial[node - 1] as number) + (this.radial[node] as number)) / 2;
      return Math.sqrt((4 / 3) * (radial ** 2 + hoop ** 2 + radial * hoop + ((thickness * c) / 2 / square) ** 2));
    });
    return { sweep: TURN / Math.exp(logK), flat: [...this.flat], formed, strain };
  }

  private startFrom(setup: Setup): void {
    const { innerRadius, width, rootRadius, pitch } = setup;
    const { flat, unknowns, radial } = this;
    if (!radial.every(Number.isFinite)) radial.fill(0);
    this.setup = setup;
    const growth = Math.expm1(Math.log1p(width / innerRadius) / STRIPS);
    const middle = STRIPS / 2;
    for (let strip = 0, formed = 0; strip < STRIPS; strip++) {
      const flatWidth = (innerRadius + (flat[strip] as number)) * growth;
      flat[strip + 1] = (flat[strip] as number) + flatWidth;
      formed += flatWidth * Math.exp(radial[strip] as number);
      unknowns[strip + 1] = formed;
    }
    const halfway = (edges: readonly number[]): number =>
      ((edges[middle] as number) + (edges[middle + 1] as number)) / 2;
    const stretched = Math.hypot(rootRadius + halfway(unknowns), pitch / TURN) / (innerRadius + halfway(flat));
    unknowns[0] = (this.hoop[middle] || 0) - Math.log(stretched);
  }

  /** Also leaves its gradient and its Hessian. The strains count as linear in the Hessian, which keeps it positive. */
  private workAt(unknowns: readonly number[]): number {
    const { innerRadius, rootRadius, pitch, thickness } = this.setup;
    const { flat, gradient, diagonal, upper, border } = this;
    const [c, logK] = [pitch / TURN, unknowns[0] as number];
    let work = 0;
    let force = 0;
    let byK = 0;
    let byKK = 0;
    let meanSpread = 0;
    for (let strip = 0; strip < STRIPS; strip++) {
      const from = strip === 0 ? 0 : (unknowns[strip] as number);
      const formedWidth = (unknowns[strip + 1] as number) - from;
      const flatWidth = (flat[strip + 1] as number) - (flat[strip] as number);
      const flatRadius = innerRadius + (flat[strip] as number) + flatWidth / 2;
      const radius = rootRadius + from + formedWidth / 2;
      const square = radius * radius + c * c;
      const radial = Math.log(formedWidth / flatWidth);
      const hoop = logK + Math.log(Math.sqrt(square) / flatRadius);
      const twist = (thickness * c) / 2 / square;
      const inPlane = (4 / 3) * (radial * radial + hoop * hoop + radial * hoop) + YIELD_STRAIN * YIELD_STRAIN;
      const inTwist = (4 / 3) * twist * twist;
      this.radial[strip] = radial;
      this.hoop[strip] = hoop;

      // The work's first and second derivatives by `inPlane`, and its first by `inTwist`.
      let first = 0;
      let second = 0;
      let byTwist = 0;
      for (let layer = 0; layer < DEPTHS.length; layer++) {
        const depth = DEPTHS[layer] as number;
        const strainSquared = inPlane + inTwist * depth;
        const term = flatRadius * flatWidth * (WEIGHTS[layer] as number) * Math.exp(POWER * Math.log(strainSquared));
        const rate = (POWER * term) / strainSquared;
        work += term;
        first += rate;
        second += ((POWER - 1) * rate) / strainSquared;
        byTwist += rate * depth;
      }

      const alongRadial = (4 / 3) * (2 * radial + hoop);
      const alongHoop = (4 / 3) * (2 * hoop + radial);
      // How the hoop strain grows with the radius.
      const spread = radius / square;
      const byRadius = (first * alongHoop - 4 * byTwist * inTwist) * spread;
      const byWidth = (first * alongRadial) / formedWidth;
      const widthWidth = ((8 / 3) * first + second * alongRadial * alongRadial) / (formedWidth * formedWidth);
      const widthHoop = ((4 / 3) * first + second * alongRadial * alongHoop) / formedWidth;
      const hoopHoop = (8 / 3) * first + second * alongHoop * alongHoop;
      const radiusRadius = (hoopHoop * spread * spread) / 4;
      gradient[strip] = (gradient[strip] as number) + byRadius / 2 - byWidth;
      gradient[strip + 1] = byRadius / 2 + byWidth;
      diagonal[strip] = (diagonal[strip] as number) + widthWidth - widthHoop * spread + radiusRadius;
      diagonal[strip + 1] = widthWidth + widthHoop * spread + radiusRadius;
      upper[strip] = radiusRadius - widthWidth;
      border[strip] = (border[strip] as number) + (hoopHoop * spread) / 2 - widthHoop;
      border[strip + 1] = (hoopHoop * spread) / 2 + widthHoop;
      byK += first * alongHoop;
      byKK += hoopHoop;
      force += byRadius;
      meanSpread += spread / STRIPS;
    }
    gradient[0] = byK;
    diagonal[0] = byKK;
    // `byK` is zero at rest. What is left of it would swamp the small force of a ribbon.
    this.force = force - byK * meanSpread;
    return work;
  }

  /** Newton's step, by elimination down the diagonal. Gives the slope of the work along it. */
  private findStep(): number {
    const { gradient, diagonal, upper, border, step, borderStep } = this;
    for (let node = 1; node <= STRIPS; node++) {
      const factor = node === 1 ? 0 : (upper[node - 1] as number) / (diagonal[node - 1] as number);
      diagonal[node] = (diagonal[node] as number) - factor * (upper[node - 1] as number);
      step[node] = -(gradient[node] as number) - (node === 1 ? 0 : factor * (step[node - 1] as number));
      borderStep[node] = (border[node] as number) - factor * (borderStep[node - 1] as number);
    }
    let [pull, stiffness] = [-(gradient[0] as number), diagonal[0] as number];
    for (let node = STRIPS, after = 0, borderAfter = 0; node >= 1; node--) {
      after = ((step[node] as number) - (upper[node] as number) * after) / (diagonal[node] as number);
      borderAfter = ((borderStep[node] as number) - (upper[node] as number) * borderAfter) / (diagonal[node] as number);
      step[node] = after;
      borderStep[node] = borderAfter;
      pull -= (border[node] as number) * after;
      stiffness -= (border[node] as number) * borderAfter;
    }
    const inK = pull / stiffness;
    let slope = inK * (gradient[0] as number);
    step[0] = inK;
    for (let node = 1; node <= STRIPS; node++) {
      step[node] = (step[node] as number) - inK * (borderStep[node] as number);
      slope += (step[node] as number) * (gradient[node] as number);
    }
    return slope;
  }

  private strainInStep(): number {
    const { step, flat } = this;
    let most = Math.abs(step[0] as number);
    for (let strip = 0; strip < STRIPS; strip++) {
      const change = (step[strip + 1] as number) - (strip === 0 ? 0 : (step[strip] as number));
      most = Math.max(most, Math.abs(change) / ((flat[strip + 1] as number) - (flat[strip] as number)));
    }
    return most;
  }
}
