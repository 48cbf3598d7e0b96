"""Build the lexicon from Mozc's dictionary."""
