"""Tables of stations: which columns hold their positions, and in what coordinate system."""
