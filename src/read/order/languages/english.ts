import type { Language } from './language.js';

/** Each option's own key and label are known too. Signs and abbreviations that all languages use stand here. */
export const ENGLISH: Language = {
  name: 'part, part name, part no, part number, item, item name, screw, screw name, job name, mark, tag, label, ?id',
  od: 'outside, outer, external, outer dia, outside dia, ?d, ?size',
  root: 'root dia, core, bore, ?id, ?flight id, ?d, ?hole',
  section: 'section no, section nr, section number, section #',
  bare: 'bare shaft, bare pipe, unflighted, unflighted length',
  pitch: 'lead, ?p, ?s',
  coils: 'turns, number of coils, no of coils, number of turns, no of turns, ?pitches, ?revolutions, ?revs, ?n',
  length: 'len, lgth, long, lg, oal, ?l',
  method: 'flight type, ?type, ?style, ?construction',
  hand: 'handedness, handing, l r, r l, ?rotation, ?direction',
  starts: 'number of starts, no of starts',
  quantity:
    'qty, qnty, quan, quant, count, no off, order qty, no req, no reqd, no required, number required, number off, no of screws, number of screws, how many, ?amount, ?no, ?number, ?q, ?n, ?required, ?reqd, ?ordered, ?screws',
  thickness: 'thk, thick, thkns, thck, sheet thickness, ?t, ?s, ?th, ?plate, ?stock, ?blade, ?flight, ?steel',
  material: '?alloy, ?metal, mat, matl, grade, moc, ?plate, ?steel',
  gauge: 'ga, gage, gge',
  rootEnd: 'pipe od end, shaft od end, ?end shaft, ?end shaft dia',
  bendLines: 'press lines',
  sheet: 'sheet size',
  price: 'sheet price',
  units: 'unit, uom, u m',
  diameter: 'dia, diam, diameter, diametre',
  inner: 'inside, inner, internal',
  shaft: 'shaft, axle, tube, tubing',
  pipe: 'pipe',
  nps: 'nps, nominal pipe, pipe nominal, pipe nom, nom pipe, pipe size, sch 10, sch 40, sch 80, schedule 40, schedule 80',
  dn: 'dn, ?nb, pipe nb, nb pipe, shaft nb, nominal bore',
  end: 'end, at the end',
  flights: 'flights, segments, sectionals, blanks',
  pieces: 'pcs, pc, pce, pieces, piece, off, ea, each, nos, set, sets',
  total: 'total, totals, subtotal, grand total, sum',
  left: 'lh, left hand, left handed, lhs, ?left',
  right: 'rh, right hand, right handed, rhs, ?right',
  rotation: 'cw, ccw, acw, clockwise, anticlockwise, counterclockwise',
  sectional: 'sectional, segmental',
  involute: 'involute',
  mm: 'mm, millimetre, millimetres, millimeter, millimeters',
  cm: 'cm, centimetre, centimetres, centimeter, centimeters',
  m: 'metre, metres, meter, meters, mtr, mtrs, ?m',
  in: 'inch, inches, imperial, ?in, ?ins, ?"',
  ft: "feet, foot, ft, ?'",
  ditto: 'ditto, do, same, as above, same as above, idem, ", 〃',
  cancelled:
    'not ordered, for reference only, for information only, for info only, ?e g, already cut, already made, already supplied, do not order, cancelled, canceled, cancel, void, deleted, on hold, do not cut, do not make, dont cut, dont make, not required, not needed, no longer, superseded, obsolete, withdrawn, quote only, ?hold, ?delete, ?omit, ?skip, ?example',
  tapered: 'taper, tapered, tapers, tapering, conical, cone, variable pitch, progressive pitch, increasing pitch',
  multiStart:
    'double flight, double flighted, double flighting, double start, twin start, two start, two starts, 2 start, 3 start, triple flight, triple start, double helix',
  special:
    'half pitch, short pitch, half flight, ribbon, notched, cut and folded, cut flight, paddle, paddles, helicoid, spare flights',
  dimensions: 'dimension, dimensions, dim, dims, sizes, measurements, measures',
  all: 'all, every, throughout',
  plate: 'plate, t, s, th',
  document: 'order, po, customer, client, job, quote',
  notes: 'note, notes, comment, comments, remark, remarks, description, desc',
  aside:
    'hard, hold for pickup, hold for collection, prices, costs, info, status, date, due, cert, certificate, price, cost, value, rate, discount, tax, vat, gst, usd, eur, gbp, weight, wt, mass, kg, lb, lbs, paint, colour, color, finish, coating, time, lead time, days, weeks, wks, week, hours, delivery, delivered, shipped, in stock, on hand, tolerance, tol, rpm, speed, capacity, power, kw, hp, area, phone, tel, fax, email, address, priority, hardness, $, €, £, ¥, %',
  reference:
    'ref, reference, drawing, dwg, drg, customer, client, order, po, job, project, quote, rev, revision, pos, position, line, no, number, nr, sr, sl, sn, serial, #, batch, lot, heat, site, code, sku, location, bay, bin, zone, shelf, machine, plant, supplier, contact, by, page, account, invoice, year, designation, load',
  component:
    'coupling, cplg, cpl, journal, trough, casing, housing, bearing, hanger, bolt, bolts, wall, sch, schedule, stub, motor',
  filler:
    'to be, now, #, approx, nominal, flight, flights, flighting, flighted, screw, screws, auger, augers, spiral, helix, blade, plate, steel, part, item, of, the, per screw, to, be, are, is, make, each, ea, piece, set, order, ordered, req, reqd, required, size, overall, finished, centre, center, central, start, type, spec, wound, deg, degs, degree, degrees, kg m3, unless noted, unless stated, unless otherwise noted, unless otherwise stated, uno, please',
  opposite: 'opposite, opp hand, other hand, mirror, mirrored, reverse, reversed, handed pair',
  multiplied:
    'pair, pairs, per machine, per conveyor, per unit, per set, per assembly, number of conveyors, no of conveyors, number of machines, no of machines, number of sets, no of sets, number of units, no of units, conveyors required, machines required, sets required, units required',
  spares: 'outstanding, to make, to cut, spare, spares, extra, extras',
  negation: 'false, ?n, not, no, non, instead, was, except, replaces',
  yes: 'yes, y, x, true, ✓, ✔, √',
  wanted: 'include, cut, make, order, required, needed, wanted',
  changed:
    'changed to, change to, increase to, increased to, reduce to, reduced to, amended to, revised to, should be, to be, now, make it',
  split: 'parts per coil, parts per turn, pieces per turn, segments per turn, segments per coil',
};
