"""Learning the user's hand."""
