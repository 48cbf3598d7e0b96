"""Recognition methods. Private: choose one with `Recognizer(engine=...)`."""
