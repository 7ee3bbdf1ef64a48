"""clawgui and its peers on the same seeded graphs. `./run benchmark` writes docs/performance.md."""
