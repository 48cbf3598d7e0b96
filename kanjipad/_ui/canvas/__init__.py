"""The writing surface, and the mouse, pen and fingers on it."""
