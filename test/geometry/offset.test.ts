import { describe, expect, it } from 'vitest';
import { contourOf } from '../../src/geometry/contour.js';
import { fitArcs } from '../../src/geometry/fit-arcs.js';
import { growShape } from '../../src/geometry/offset.js';
import { areaOf, checkedGrowth } from './offset-check.js';
import { type Draw, forSeeded } from './seeded.js';
import {
  backwards,
  comb,
  cos,
  disc,
  hypot,
  keyhole,
  notchedCircle,
  PI,
  polygon,
  region,
  roundHole,
  sector,
  sin,
  slitRing,
  sqrt,
  tabbedCircle,
  tangentSector,
  times,
  vertex,
} from './shapes.js';

const SQUARE = polygon(0, 0, 30, 0, 30, 30, 0, 30);
const grownBox = (width: number, height: number, by: number) =>
  (width + 2 * by) * (height + 2 * by) - (4 - PI) * by ** 2;
/** What the two round corners at the mouth of a closed notch leave open. */
const dimple = (width: number, by: number) =>
  width * by - (width / 2) * sqrt(by ** 2 - width ** 2 / 4) - by ** 2 * Math.asin(width / 2 / by);

/** Both ends of the range of kerfs matter, so half the kerf is drawn evenly by ratio. */
const halfKerf = (draw: Draw) => 10 ** draw(-1.7, 0.3);

describe('an offset has the area of its closed form', () => {
  it('for no kerf', () => expect(growShape(region(SQUARE), 0)).toEqual(region(SQUARE)));

  it('for a square', () => expect(areaOf(checkedGrowth(region(SQUARE), 2))).toBeCloseTo(grownBox(30, 30, 2), 6));

  it('for a square with a repeated vertex', () => {
    const repeated = region([...SQUARE.slice(0, 2), ...SQUARE.slice(1), SQUARE[0]]);
    expect(areaOf(growShape(repeated, 2))).toBeCloseTo(grownBox(30, 30, 2), 6);
  });

  it('for a ring', () => {
    expect(areaOf(checkedGrowth(region(disc(50), roundHole(20)), 1))).toBeCloseTo(PI * (51 ** 2 - 19 ** 2), 6);
  });

  it('for sectors with radial ends', () =>
    forSeeded(15, (draw) => {
      const [inner, width, angle, by] = [draw(10, 900), draw(3, 400), draw(0.05, 5.5), halfKerf(draw)];
      const length = angle * (inner + width / 2);
      const grown = checkedGrowth(region(sector(inner, inner + width, angle)), by, draw(0, 1));
      expect(areaOf(grown)).toBeCloseTo(grownBox(length, width, by), 4);
    }));

  it.each([0, 1e-6, 0.01, 0.5, 0.999, 0.999999, 1, 1.001, 1.5, 6])('for notches %d kerfs wide', (kerfs) => {
    for (const by of [0.1, 0.75]) {
      const width = 2 * by * kerfs;
      const grown = checkedGrowth(region(comb([width, width])), by);
      const open = kerfs > 1 ? (width - 2 * by) * 8 + (2 - PI / 2) * by ** 2 : dimple(width, by);
      // A floor too short to keep is bridged by leaning a wall, by less than 0.002 mm over its 8 mm.
      expect(Math.abs(areaOf(grown) - grownBox(30 + 2 * width, 20, by) + 2 * open)).toBeLessThan(0.002 * 8);
      expect(grown.holes).toEqual([]);
    }
  });

  it('for round holes, of which those no wider than the kerf close', () => {
    const radii = [0.2, 0.5, 0.55, 1, 2];
    const grown = checkedGrowth(region(SQUARE, ...radii.map((r, i) => roundHole(r, 5 + 5 * i, 15))), 0.5);
    expect(grown.holes).toHaveLength(3);
    expect(areaOf(grown)).toBeCloseTo(grownBox(30, 30, 0.5) - PI * (0.05 ** 2 + 0.5 ** 2 + 1.5 ** 2), 6);
  });

  it.each([0.5, 1, 1.2, 8])('for a rectangular hole %d kerfs wide', (width) => {
    const hole = backwards(polygon(5, 5, 25, 5, 25, 5 + width, 5, 5 + width));
    const grown = checkedGrowth(region(SQUARE, hole), 0.5);
    expect(grown.holes).toHaveLength(width > 1 ? 1 : 0);
    expect(areaOf(grown)).toBeCloseTo(grownBox(30, 30, 0.5) - 19 * Math.max(0, width - 1), 6);
  });

  it.each([0.2, 1.9, 2])('for a chamber behind a neck of %d mm, which becomes a hole', (neck) => {
    const grown = checkedGrowth(region(keyhole(neck)), 1);
    expect(grown.holes).toHaveLength(1);
    expect(areaOf(grown)).toBeCloseTo(grownBox(30, 30, 1) - 64 - 2 * dimple(neck, 1), 2);
  });
});

describe('an offset keeps its distance from', () => {
  it('sectors with tangent ends', () =>
    forSeeded(20, (draw) => {
      const inner = draw(10, 600);
      checkedGrowth(region(tangentSector(inner, inner * draw(1.1, 4), draw(0.2, 6.2))), halfKerf(draw), draw(0, 1));
    }));

  it('a hole that ends in a cusp', () =>
    forSeeded(10, (draw) => {
      const hole = backwards(tangentSector(draw(10, 45), 50, draw(1, 4)));
      // Off centre, so that the cusp lies between an arc of the outline and its chord.
      expect(checkedGrowth(region(disc(210, 155), hole), halfKerf(draw), draw(0, 1)).holes).toHaveLength(1);
    }));

  it('two points that face each other exactly one kerf apart', () => {
    const outline = polygon(0, 0, 10, 0, 14, 5, 5, 20, 25, 20, 16, 5, 20, 0, 30, 0, 30, 30, 0, 30);
    expect(checkedGrowth(region(outline), 1).holes).toHaveLength(1);
  });

  it('sectors whose ends all but meet', () =>
    forSeeded(30, (draw) => {
      const [inner, by] = [draw(10, 300), halfKerf(draw)];
      const outline = (draw(0, 1) < 0.5 ? sector : tangentSector)(
        inner,
        inner * draw(1.2, 4),
        2 * PI - (draw(0.1, 3) * by) / inner,
      );
      checkedGrowth(region(outline), by, draw(0, 1));
    }));

  it('a sector whose bore is narrower than the kerf', () => {
    for (const inner of [0.3, 1]) checkedGrowth(region(sector(inner, 20, 4)), 1);
  });

  it.each([0, 0.5, 1, 1.01, 3])('a ring with a slit %d kerfs wide', (kerfs) =>
    forSeeded(3, (draw) => {
      const [inner, by] = [draw(15, 300), halfKerf(draw)];
      const grown = checkedGrowth(region(slitRing(inner, inner * draw(1.2, 3), 2 * by * kerfs)), by, draw(0, 1));
      expect(grown.holes).toHaveLength(kerfs > 1 ? 0 : 1);
    }),
  );

  it('rings with tabs on both edges', () =>
    forSeeded(6, (draw) => {
      const count = Math.floor(draw(5, 14));
      const bore = backwards(tabbedCircle(30, draw(18, 26), count, draw(0.01, 0.4)));
      const grown = checkedGrowth(
        region(tabbedCircle(60, draw(66, 75), count, draw(0.005, 0.3)), bore),
        halfKerf(draw),
        draw(0, 1),
      );
      expect(grown.holes).toHaveLength(1);
    }));

  it('a ring with many notches', () => {
    checkedGrowth(region(notchedCircle(150, 36, 10, 130), roundHole(40)), 0.4);
  });

  it.each([0.4, 1, 1.2, 4])('notches %d kerfs wide in both edges of a ring', (kerfs) =>
    forSeeded(3, (draw) => {
      const by = halfKerf(draw);
      const bore = backwards(notchedCircle(40, 3, 2 * by * kerfs, 40 + draw(0.1, 9)));
      const grown = checkedGrowth(
        region(notchedCircle(100, 4, 2 * by * kerfs, 99 - draw(0, 30)), bore),
        by,
        draw(0, 1),
      );
      expect(grown.holes).toHaveLength(1);
    }),
  );

  it.each([0.5, 1, 2])('a curved slot %d kerfs wide', (kerfs) => {
    const grown = checkedGrowth(region(disc(50), backwards(sector(30, 30 + kerfs, 2))), 0.5);
    expect(grown.holes).toHaveLength(kerfs > 1 ? 1 : 0);
  });

  it.each([0.5, 1, 1.5])('a notch with a round floor, %d kerfs wide', (kerfs) => {
    const outline = comb([kerfs]).map((v, i) => (i === 2 ? vertex(v.x, v.y, -PI) : v));
    expect(checkedGrowth(region(outline), 0.5).holes).toEqual([]);
  });

  it('a sector with a row of holes, some close to its edge', () =>
    forSeeded(5, (draw) => {
      const holes = times(6, (i) => {
        const radius = draw(2.1, 8);
        const out = 100 - radius - 10 ** draw(-1, 1);
        return roundHole(radius, out * cos(0.3 + i / 2), out * sin(0.3 + i / 2));
      });
      expect(checkedGrowth(region(sector(40, 100, 3.2), ...holes), halfKerf(draw), draw(0, 1)).holes).toHaveLength(6);
    }));

  it('the bore for a square shaft: four fitted curves that meet at corners', () =>
    forSeeded(8, (draw) => {
      const [half, stretch] = [draw(10, 50), draw(0.5, 30)];
      const sides = times(4, (side) =>
        fitArcs(
          (t) => {
            const [radius, angle] = [hypot(half / cos(t), stretch) + stretch, t + (side * PI) / 2];
            return { x: 1.1 * radius * cos(angle), y: radius * sin(angle) };
          },
          -PI / 4,
          PI / 4,
        ),
      );
      const bore = backwards(contourOf(sides.flat(), true).vertices);
      expect(checkedGrowth(region(disc(200), bore), halfKerf(draw), draw(0, 1)).holes).toHaveLength(1);
    }));

  it('a fitted ellipse whose ends are sharper than the kerf', () => {
    const ellipse = contourOf(
      fitArcs((t) => ({ x: 12 * cos(t), y: 2 * sin(t) }), 0, 2 * PI),
      true,
    );
    expect(
      checkedGrowth(
        region(
          SQUARE.map((v) => vertex(v.x - 15, v.y - 15)),
          backwards(ellipse.vertices),
        ),
        1,
      ).holes,
    ).toHaveLength(1);
  });

  it('corners that are all but straight, and steps far smaller than the kerf', () =>
    forSeeded(30, (draw) => {
      const rise = 10 ** draw(-5, -1) * Math.sign(draw(-1, 1));
      const outline = polygon(0, 0, 10, rise, 20, 0, 20, rise, 30, rise, 30, 30, 0, 30);
      expect(checkedGrowth(region(outline), halfKerf(draw), draw(0, 1)).holes).toEqual([]);
    }));
});
