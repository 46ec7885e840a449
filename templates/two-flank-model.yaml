# Ichikawa's two-flank model: six rings that make a closed thread, on A4 card
version: 1
name: two-flank-model
units: mm
od: 148
root: 58
pitch: 52
flankAngle: 30
coils: 3.496 # three whole rings for each flank
flanks: 2
paste: 4
wrap: true
sheet: a4
