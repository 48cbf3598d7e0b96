"""Building the language model and the word dictionary."""
