"""The third stage: records become one note tree, numbered and in one language."""
