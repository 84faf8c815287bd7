"""DNV Rules for Classification of Ships, Part 3: one module for each subject."""
