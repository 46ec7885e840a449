# Strakes that stop a chimney from swaying: three starts, at a pitch of five diameters
version: 1
name: chimney-strakes
units: mm
method: sectional
od: 1200
root: 1000
pitch: 5000
coils: 1
starts: 3
split: 6
thickness: 5
material: mild steel
weldGap: 2
sheet: 2500x1250
margin: 10
