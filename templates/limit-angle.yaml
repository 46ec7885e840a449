# Ichikawa's model at the smallest flank angle, 13°16′, where the ends are tangent to the hole
version: 1
name: limit-angle
units: mm
od: 148
root: 58
pitch: 52
flankAngle: min
coils: 3
sheet: 600x400
