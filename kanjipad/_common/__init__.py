"""What the rest of the application shares: files, settings, the worker and translations."""
