# A screw press: a conical shaft and a pitch that gets shorter, formed only by bending
version: 1
name: screw-press
units: mm
od: 250
root: 100
rootEnd: 180
pitch: 200
pitchEnd: 120
coils: 6
split: coil
weldGap: 1.5
bendLines: 18
bendMarks: ticks
thickness: 4
material: stainless steel
density: 7900
wrap: true
format: [svg, pdf, dxf, stl]
sheet: 2000x1000
margin: 10
