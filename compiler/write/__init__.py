"""The fourth stage: thin writers that spell the note tree in one format each."""
