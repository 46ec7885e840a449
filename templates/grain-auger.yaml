# Sectional flights for a 150 mm grain auger, 6 m long
version: 1
name: grain-auger
units: mm
method: sectional
od: 150
root: 42.4
pitch: 150
length: 6m
clearance: 1
thickness: 3
material: mild steel
density: 7850
sheet: 2000x1000
gap: 5
margin: 10
