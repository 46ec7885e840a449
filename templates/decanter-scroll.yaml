# The scroll of a decanter centrifuge: a cylinder, then a cone, with holes for bolted wear tiles
version: 1
name: decanter-scroll
units: mm
method: sectional
od: 350
root: 200
pitch: 110
thickness: 6
material: stainless steel
holes: 12
holeDiameter: 9
sections:
  - { coils: 6 }
  - { coils: 4, odEnd: 220, rootEnd: 120 }
wrap: true
sheet: 2000x1000
margin: 10
