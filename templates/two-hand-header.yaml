# A header auger whose right and left hands bring the crop to the middle
version: 1
name: two-hand-header
units: mm
method: sectional
od: 500
root: 300
pitch: 450
clearance: 1
thickness: 4
material: mild steel
split: 2
sections:
  - { coils: 2.5, hand: right }
  - { bare: 450 }
  - { coils: 2.5, hand: left }
sheet: 2000x1000
margin: 10
