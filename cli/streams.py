"""Standard output and error, wherever they lead."""

import io
import os
import sys
from pathlib import Path


def mend_streams() -> None:
    """A windowed build has no streams, and a console may not know the euro sign."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
