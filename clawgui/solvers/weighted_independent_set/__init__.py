"""Maximum weight independent sets of claw-free graphs.

Nakamura and Tamura, "A revision of Minty's algorithm for finding a maximum weight stable set
of a claw-free graph". The vertices of the set at hand, S, are black and the others white. The
gain of a path is the weight of its white vertices less that of its black ones.
"""
