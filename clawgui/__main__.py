"""`python -m clawgui`."""

import sys

from clawgui.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
