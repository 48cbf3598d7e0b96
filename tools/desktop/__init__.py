"""Drives the real pad on a desktop of its own, for benchmarks, screenshots and tests."""
