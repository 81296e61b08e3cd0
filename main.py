"""Start Pensioenweger from a checkout or as the packaged program."""

import sys

from cli.main import main

if __name__ == "__main__":
    sys.exit(main())
