"""Reading the canvas, and what is offered for it."""
