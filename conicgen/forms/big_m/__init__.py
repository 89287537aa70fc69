"""The constants of the integer forms, each derived from the problem."""
