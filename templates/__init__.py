"""What the engines load: stroke templates and network weights."""
