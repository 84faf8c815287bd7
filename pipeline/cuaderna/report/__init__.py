"""Results become LaTeX, and then a PDF."""
