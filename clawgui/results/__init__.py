"""What solvers and recognisers return: plain data, and its independent checkers."""
