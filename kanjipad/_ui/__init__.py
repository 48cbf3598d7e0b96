"""The widgets. They show the model, and report what the user does."""
