"""Graphs as arrays, searches on them, and the kernel decorator."""
