# A feeder with a short pitch under the inlet, then full pitch, and a reversed half flight past the outlet
version: 1
name: stepped-feeder
units: mm
method: sectional
od: 300
root: 114.3
clearance: 1
thickness: 5
material: mild steel
weldGap: 1
sections:
  - { pitch: 150, length: 600 }
  - { pitch: 300, length: 1500 }
  - { bare: 250 }
  - { pitch: 200, coils: 0.5, hand: left }
wrap: true
sheet: 2000x1000
margin: 10
