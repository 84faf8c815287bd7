"""Midship-section scantlings and their booklet. The public interface is `cuaderna.api`."""

__version__ = "0.1.0"
