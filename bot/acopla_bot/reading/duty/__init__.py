"""A drive's duty: its figures, its machine and its conditions."""
