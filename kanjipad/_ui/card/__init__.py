"""The card, which tells about a text, its words and its kanji."""
