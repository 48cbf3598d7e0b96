"""Build the word dictionary from JMdict."""
