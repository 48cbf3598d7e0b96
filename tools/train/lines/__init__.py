"""Training the network that judges how the pieces of a line lie."""
