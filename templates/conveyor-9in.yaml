# Sectional flights for a 9 in conveyor, 10 ft long, on 2 7/8 in pipe
version: 1
name: conveyor-9in
units: in
method: sectional
od: 9
root: 2 7/8
pitch: 9
length: 10ft
clearance: 1/16
thickness: 3/16
material: mild steel
density: 7850
sheet: 4x8ft
gap: 1/4
margin: 1/2
