"""Reads a JSON list of DXF texts on stdin, and prints for each the list of what ezdxf objects to."""

import io
import json
import sys

import ezdxf
from ezdxf import recover


def findings(text):
    # The strict reader refuses what the recovering one would mend in silence.
    try:
        strict = ezdxf.read(io.StringIO(text)).audit()
        _, recovering = recover.read(io.BytesIO(text.encode()))
    except Exception as error:
        return [f"unreadable: {error!r}"]
    return sorted({entry.message for audit in (strict, recovering) for entry in audit.errors + audit.fixes})


json.dump([findings(text) for text in json.load(sys.stdin)], sys.stdout)
