"""An anomaly over a geological map: statistics per unit, shading and contour levels."""
