"""Files and pictures into values: sheets, motor lists, price lists and nameplates."""
