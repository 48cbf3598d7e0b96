"""What the user keeps, each kind in an SQLite file of its own."""
