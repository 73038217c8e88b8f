"""Many documents at once: the workers, what need not be made again, and the files over all of them."""
