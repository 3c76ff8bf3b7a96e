"""This feature's own buttons. Old messages carry these values for ever."""

ANSWER, BACK, CANCEL, QUICK = "a", "back", "cancel", "quick"
MACHINES, CLASSES, CONDITION, EXAMPLE = "machines", "classes", "condition", "example"
SHARPEN, DRIVE, QUESTION = "sharpen", "drive", "question"
OTHERS, CALCULATION, EDIT, MORE = "others", "calculation", "edit", "more"
