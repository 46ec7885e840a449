# A card model of a gear hob's thread, module 12 and 20°, with a flat crest
version: 1
name: gear-hob
units: mm
od: 150
root: 90 # 1.25 modules on each side of the pitch diameter
pitch: 37.699 # π × module
flankAngle: 20
crestWidth: 7.85 # makes the thread half a pitch thick at the pitch diameter
coils: 3
split: coil
flanks: 2
paste: 5
wrap: true
gauge: true
sheet: a4
