"""A spreadsheet, as people save it and lay it out, into tables. It knows no motors and no prices.

`files/` gives each sheet's lines, `headers` says which lines head a table, and `tables` walks the
sheet. What a header's words mean is the caller's `Vocabulary`.
"""
