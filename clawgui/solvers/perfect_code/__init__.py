"""Weighted independent perfect domination, after Chang, Pandu Rangan and Coorg."""
