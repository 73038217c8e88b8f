"""The steps of a friction pile: its shaft, its tip, its capacity, its detailing and its drawing."""
