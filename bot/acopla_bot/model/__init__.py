"""The values that every layer of the bot shares, and that the database keeps as JSON."""
