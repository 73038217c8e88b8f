"""A single row of tubular piles as a beam on yielding springs: what the road wall and the abutment share."""
