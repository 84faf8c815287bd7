"""Bureau Veritas NR600, July 2015: cargo ships under 65 m. Scantlings are as built; s and l are in m."""
