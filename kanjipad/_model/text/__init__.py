"""The text line, and where its text goes."""
