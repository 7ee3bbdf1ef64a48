"""The tables of problems and classes, and the functions that read them."""
