# A feeder whose pitch grows from 100 to 200 mm, so that it takes material from the whole hopper
version: 1
name: changing-pitch-feeder
units: mm
method: sectional
od: 200
root: 60.3
pitch: 100
pitchEnd: 200
length: 1200
clearance: 1
thickness: 4
material: mild steel
density: 7850
sheet: 2000x1000
gap: 5
margin: 10
