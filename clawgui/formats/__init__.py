"""File formats, one a file, and their detection."""
