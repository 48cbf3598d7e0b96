"""Training the pen network."""
