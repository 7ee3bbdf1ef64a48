"""Hempel and Kratsch, "On claw-free asteroidal triple-free graphs": solvers on 2LexBFS levels."""
