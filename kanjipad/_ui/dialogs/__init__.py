"""The windows that open over the pad."""
