/**
 * One reading of a field. It is filled in place, since V8 boxes numbers that cross a call. Here and in other hot
 * classes the fields start at 0.5, so that V8 stores them as doubles from the first.
 */
export class Gauge {
  x = 0.5;
  y = 0.5;
  /** Past this distance the caller needs only a lower bound, and no direction. */
  within = 0.5;
  /** To the part's edge; negative in the material. */
  distance = 0.5;
  /** The unit vector along which the distance grows. */
  awayX = 0.5;
  awayY = 0.5;
}

/** The signed distance to a figure, in the figure's own frame. */
export interface Field {
  /** The work that one reading counts for. */
  readonly cost: number;
  read(gauge: Gauge): void;
}
