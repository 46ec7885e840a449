"""Runs Inkscape's DXF import on each file named, with its scale set to "Read from file", and writes FILE.svg.

Inkscape would start Python again for each one.
"""

import os
import sys

sys.path.insert(0, "/usr/share/inkscape/extensions")
from dxf_input import DxfInput

for name in sys.argv[1:]:
    # The import keeps its state in globals, so each file gets a copy of this process.
    if os.fork() == 0:
        DxfInput().run(["--scalemethod=file", f"--output={name}.svg", name])
        os._exit(0)
    if os.wait()[1] != 0:
        sys.exit(f"Inkscape could not import {name}.")
