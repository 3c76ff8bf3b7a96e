"""Slow work: pictures, documents and motor lists. The bot has it done in another process."""
