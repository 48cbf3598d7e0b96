"""The desktop around the pad: the clipboard, typing into other programs, and launching."""
