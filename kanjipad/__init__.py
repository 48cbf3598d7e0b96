"""The Kanjipad application. Only `kanjipad.__main__.main` is public."""
