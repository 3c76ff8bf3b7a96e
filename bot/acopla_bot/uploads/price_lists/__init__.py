"""A shop's price list into the prices of our articles."""
