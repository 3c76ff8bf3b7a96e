"""The bot around the engine. It exports nothing: its interface is the `acopla` command."""
