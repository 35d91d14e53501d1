"""Run the command line as `python -m bstlib`."""

from bstlib.cli import main

if __name__ == "__main__":
    main(prog_name="bstlib")
