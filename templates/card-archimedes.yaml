# A card Archimedes screw for a 42 mm tube, with glue tabs and a shaft wrap
version: 1
name: card-archimedes
units: mm
od: 100
root: 42
clearance: 0.6 # for the wrap and the tabs
pitch: 50
flankAngle: 20
coils: 4
split: coil
overlap: 6
paste: 6
wrap: true
sheet: a4
paper: a4
