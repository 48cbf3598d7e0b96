"""What the window shows while a character is practised or checked."""
