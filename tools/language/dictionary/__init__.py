"""Build the word dictionary and the names from the files of the EDRDG."""
