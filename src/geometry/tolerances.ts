/** Points closer than this (mm) are one point: far below any cutter, far above double rounding at 100 m. */
export const SAME_POINT = 1e-7;

/** A smaller bulge is a straight line: on a 100 m chord it strays 0.00005 mm. */
export const STRAIGHT_BULGE = 1e-9;

/** Angles (radians) and counts of coils closer than this are equal. */
export const SAME_ANGLE = 1e-9;

/** How far (mm) an arc or a Bézier may stray from the curve that it stands for: a fifth of the promised 0.01. */
export const CURVE_FIT = 0.002;

/** How far (mm) a nest may fall short of its gap or margin through rounding. */
export const NEST_SLACK = 1e-5;

/** A length of strip (mm) too small to be a part, or an opening too small to be cut as two lines. */
export const JOINT_SLACK = 0.002;
