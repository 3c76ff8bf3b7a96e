"""Typed text and spreadsheets into fields. A wrong reading is worse than a question."""
