"""Results become figures. A Sheet is the drawing model; `painting` puts it on paper with matplotlib."""
