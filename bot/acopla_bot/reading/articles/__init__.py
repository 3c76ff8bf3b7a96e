"""Amounts of money, articles as shops name them, and price lists."""
