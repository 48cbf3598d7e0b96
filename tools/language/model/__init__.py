"""Building the character language model."""
