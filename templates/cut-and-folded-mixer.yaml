# A mixing conveyor: plain flights at the inlet, then cut flights, then cut and folded ones
version: 1
name: cut-and-folded-mixer
units: mm
method: sectional
od: 300
root: 88.9
pitch: 300
clearance: 1
thickness: 4
material: mild steel
notchDepth: 45
notchWidth: 70
sections:
  - { coils: 1 }
  - { coils: 2, notches: 5 }
  - { coils: 2, notches: 5, notchFold: 90 }
sheet: 2000x1000
margin: 10
