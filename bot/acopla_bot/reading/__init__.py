"""What people type, into typed values. `parse.py` runs the stages in order.

Every figure in a message is used, set aside by a named rule, or reported as unread.
"""
