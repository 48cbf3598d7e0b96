"""Words with their readings, classes and costs, and the lattice of those that a text may hold."""
