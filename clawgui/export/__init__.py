"""Figures as SVG, PDF, PNG and TikZ, and the painter that the canvas shares."""
