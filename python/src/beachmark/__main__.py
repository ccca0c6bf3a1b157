"""`python -m beachmark` is the beachmark command."""

from _beachmark_tool import main

if __name__ == "__main__":
    main()
