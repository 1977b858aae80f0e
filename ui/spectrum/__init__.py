"""The spectrum window: breaks to drag, and a live preview of the regional and the residual."""
