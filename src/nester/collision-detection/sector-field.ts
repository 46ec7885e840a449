import { type Edge, faces } from '../figure/edge.js';
import type { DistanceField, DistanceQuery } from './distance-field.js';

/** The fast path: two concentric arcs and at most two straight ends. */
export class SectorField implements DistanceField {
  readonly cost = 1;
  private readonly rim: Edge;
  private readonly bore: Edge;
  /** For each end: its first point, its direction and its length. */
  private readonly ends: Float64Array;

  constructor(edges: readonly Edge[]) {
    this.rim = edges.find((edge) => edge.bend > 0)!;
    this.bore = edges.find((edge) => edge.bend < 0)!;
    this.ends = Float64Array.from(
      edges
        .filter((edge) => edge.bend === 0)
        .flatMap(({ fromX, fromY, toX, toY, leaveX, leaveY }) => [
          fromX,
          fromY,
          leaveX,
          leaveY,
          (toX - fromX) * leaveX + (toY - fromY) * leaveY,
        ]),
    );
  }

  read(query: DistanceQuery): void {
    const { rim, bore, ends } = this;
    const { x, y } = query;
    const outX = x - rim.centreX;
    const outY = y - rim.centreY;
    const radius = Math.sqrt(outX * outX + outY * outY) + 1e-12;
    const pastRim = radius - rim.radius;
    const pastBore = bore.radius - radius;

    let nearest = Infinity;
    let distance = 0;
    let outward = 0;
    if (ends.length === 0 || faces(rim, x, y)) {
      distance = pastRim;
      nearest = pastRim * pastRim;
      outward = 1;
    }
    if (pastBore * pastBore < nearest && (ends.length === 0 || faces(bore, x, y))) {
      distance = pastBore;
      nearest = pastBore * pastBore;
      outward = -1;
    }
    let awayX = (outX * outward) / radius;
    let awayY = (outY * outward) / radius;
    // Outside the whole ring, an arc that faces the point from that side is nearer than any end.
    const settled = outward > 0 ? pastRim > 0 : outward < 0 && pastBore > 0;
    for (let at = 0; !settled && at < ends.length; at += 5) {
      const alongX = ends[at + 2]!;
      const alongY = ends[at + 3]!;
      const fromX = x - ends[at]!;
      const fromY = y - ends[at + 1]!;
      const along = fromX * alongX + fromY * alongY;
      const beside = fromX * alongY - fromY * alongX;
      const beyond = along < 0 ? along : along > ends[at + 4]! ? along - ends[at + 4]! : 0;
      const squared = beside * beside + beyond * beyond;
      if (squared >= nearest) continue;
      nearest = squared;
      if (beyond === 0) {
        distance = beside;
        awayX = alongY;
        awayY = -alongX;
      } else {
        // Every corner is convex, so a point nearest to one is outside.
        distance = Math.sqrt(squared);
        awayX = (beyond * alongX + beside * alongY) / distance;
        awayY = (beyond * alongY - beside * alongX) / distance;
      }
    }
    query.distance = distance;
    query.awayX = awayX;
    query.awayY = awayY;
  }
}
