"""The only code that knows Telegram. `service.py` puts it together."""
