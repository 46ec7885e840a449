version: 1
name: mixer
method: sectional
od: 300
root: 3 pipe
thickness: 10ga
material: mild steel
settle: 0.8
screws:
  - name: paddles
    sections:
      - { pitch: half, coils: 2, holes: 4, holeDiameter: 9 }
      - { pitch: 300, coils: 1.5, notches: 5, notchDepth: 40, notchWidth: 60, notchFold: 90 }
      - { bare: 200 }
      - { pitch: 200, coils: 0.5, hand: left, odEnd: 260 }
  - { name: pile, root: 40, rootShape: square, pitch: 75 }
  - { name: drum, mount: drum, root: 180, pitch: 200, band: 30 }
