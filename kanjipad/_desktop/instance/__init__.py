"""One pad for each data folder and display: a later launch hands over to it."""
