version: 1
name: stored
units: mm
effort: quick
format: [dxf]
thickness: 2
density: 7850
stock:
  - { size: 1000x500, count: 3, price: 40 }
  - { size: 400x400, remnant: true }
screws:
  - { name: lift, od: 150, root: 58, pitch: 52, flankAngle: 30°, coils: 1.5, overlap: 5, bendLines: 12 }
  - { name: feed, method: sectional, od: 6in, root: 2 3/8 in, pitch: 100, pitchEnd: 120, length: 220, hand: LH }
sectors:
  - { name: flange, innerRadius: 30, outerRadius: 60, sweep: 360, quantity: 2, kerf: 0.2 }
