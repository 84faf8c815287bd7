"""DNV Rules for Ships Pt.3 Ch.1, before 2016: ships of 100 m and over. Scantlings are as built; s and l are in m."""
