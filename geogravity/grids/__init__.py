"""Regular grids: gridding, spectrum, separation, derivatives and Euler deconvolution."""
