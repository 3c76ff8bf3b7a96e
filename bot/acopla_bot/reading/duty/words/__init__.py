"""What is said with no figure: the machine, a gearbox's side, the driver and the conditions."""
