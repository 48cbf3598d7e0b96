"""The limit of the language model's say."""

# In nats. No character costs more, so that clear ink or print wins after any text.
MOST_SURPRISE = 12.0
