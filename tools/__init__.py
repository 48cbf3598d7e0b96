"""Building the shipped data, training and benchmarks. Not installed."""
