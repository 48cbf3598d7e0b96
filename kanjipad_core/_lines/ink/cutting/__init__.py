"""Where the characters of some ink may begin and end, judged by geometry alone."""
