"""The probabilities on which the pad's decisions rest."""

SURE = 0.9
LIKELY = 0.2
POSSIBLE = 0.05
REMOTE = 0.01
CONCEIVABLE = 0.002
SLIGHT = 0.0001  # The right character is hardly ever less likely, though it is among the first ten.
