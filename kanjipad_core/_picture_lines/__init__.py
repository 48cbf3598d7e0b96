"""Reading a row, a column or a block of a few from a picture."""
