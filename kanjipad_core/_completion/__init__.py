"""Characters of which the ink is only a part."""
