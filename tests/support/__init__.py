"""What the tests and the benchmark stand on: a local Bot API server, and ways to act as a user."""
