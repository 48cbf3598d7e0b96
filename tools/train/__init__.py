"""Train templates/network.bin: `python -m tools.train`."""
