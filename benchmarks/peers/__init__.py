"""What a user would run instead. Each function returns rivals for one graph."""
