"""What the dictionaries say about a character or a word."""
