"""Trains templates/network.bin and templates/judge.bin."""
