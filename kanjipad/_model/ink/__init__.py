"""What is on the canvas, and how it gets there from files and pictures."""
