# Flights inside a drum made of a cone, a cylinder and a cone, with drain holes
version: 1
name: mixer-drum
units: mm
method: sectional
mount: drum
od: 500
root: 300
pitch: 400
clearance: 2
thickness: 4
material: mild steel
split: 3
weldGap: 1
holes: 6
holeDiameter: 25
sections:
  - { coils: 1, odEnd: 800, rootEnd: 540 }
  - { coils: 2 }
  - { coils: 2, odEnd: 440, rootEnd: 280 }
wrap: true
sheet: 2000x1000
margin: 10
