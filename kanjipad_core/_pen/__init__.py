"""The pen network, which reads ink as one movement, in the order in which it was written."""
