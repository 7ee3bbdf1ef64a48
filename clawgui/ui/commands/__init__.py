"""What the menus do, one menu a file. Each command is a function of the editor."""
