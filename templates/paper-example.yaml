# The worked example of Ichikawa's paper: an exact, leaning flight from whole rings
version: 1
name: paper-example
units: mm
od: 150
root: 58
pitch: 52
flankAngle: 30
coils: 5
sheet: 600x400
