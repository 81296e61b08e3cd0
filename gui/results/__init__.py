"""The right of the window: the cards, and pages of exhibits."""
