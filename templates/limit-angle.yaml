# Ichikawa's model at the limit flank angle, 13°16′, where the ends touch the bore
version: 1
name: limit-angle
units: mm
od: 148
root: 58
pitch: 52
flankAngle: min
coils: 3
sheet: 600x400
