# Ichikawa's two-flank model: six boards that close into a thread, on A4 card
version: 1
name: two-flank-model
units: mm
od: 148
root: 58
pitch: 52
flankAngle: 30
coils: 3.496 # three boards a flank
flanks: 2
paste: 4
wrap: true
sheet: a4
