"""Copying. The keepers import this package at every copy, so it must not load Qt."""
