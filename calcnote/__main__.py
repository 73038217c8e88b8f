"""`python -m calcnote`, for a system where the script is not on the path."""

from calcnote.compiler.cli import main

if __name__ == "__main__":
    main()
