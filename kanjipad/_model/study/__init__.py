"""For learners: starred words, and practising a character."""
