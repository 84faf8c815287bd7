"""Requirements that do not belong to one society: IACS Unified Requirements, and MARPOL."""
