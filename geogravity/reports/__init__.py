"""How results are presented: layers with their styles, figures and HTML reports."""
