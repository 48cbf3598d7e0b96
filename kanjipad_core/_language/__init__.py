"""What is known of Japanese text: the character language model and the word dictionary."""
