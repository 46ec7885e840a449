# A 60 mm ribbon for a mixer, in three parts per turn; root is the ribbon's inside diameter
version: 1
name: ribbon-flight
units: mm
method: sectional
od: 600
root: 480
pitch: 450
coils: 6
split: 3
weldGap: 2
thickness: 8
material: stainless steel
density: 7900
sheet: 2000x1000
margin: 10
