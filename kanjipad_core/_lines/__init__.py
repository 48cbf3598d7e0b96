"""Reading a line of text: a lattice of the ways to cut it, and the search for the best."""
