"""Training the network that says which pixels of a picture are text."""
