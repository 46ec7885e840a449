# A helical pile: three plates of 8, 10 and 12 in on one helix, on a square bar
version: 1
name: helical-pile
units: in
method: sectional
rootShape: square
root: 1 1/2
pitch: 3
coils: 1
clearance: 1/16
thickness: 3/8
material: A36
sections:
  - { bare: 4, od: 8 }
  - { od: 8 }
  - { bare: 21 }
  - { od: 10 }
  - { bare: 27 }
  - { od: 12 }
  - { bare: 6 }
sheet: 48x24
