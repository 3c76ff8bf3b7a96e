"""A customer's order, from a spreadsheet or a PDF, into quantities and descriptions.

What a description names is left to the reader of typed orders.
"""
