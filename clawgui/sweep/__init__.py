"""One condition over many graphs."""
