"""Reading a written line: where it may be cut, and what each piece may be."""
