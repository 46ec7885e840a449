# A spiral chute with a rolled band along its edge
version: 1
name: spiral-chute
units: mm
method: sectional
od: 1000
root: 273
pitch: 700
coils: 2
band: 150
split: 4
thickness: 3
material: stainless steel
sheet: 2500x1250
margin: 10
