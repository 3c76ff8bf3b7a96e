"""The conversation, as a pure state machine: no clock, no I/O and no Telegram.

`step.py` takes an event, `router/` decides what a text means, and `feature.py` says what a feature is.
"""
