"""What the pad holds and does, with no widgets: the ink, the candidates, the text, the lessons."""
