# A two-start Archimedes screw, formed on a press brake with no stretching
version: 1
name: archimedes-screw
units: mm
od: 600
root: 323.9
pitch: 600
starts: 2
length: 2400
split: 2
bendLines: 24
bendMarks: ticks
thickness: 3
material: mild steel
density: 7850
sheet: 2500x1250
gap: 5
margin: 10
