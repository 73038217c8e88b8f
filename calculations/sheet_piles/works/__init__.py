"""What lies around the wall itself: bearing on the soil, driving, detailing and the control of the works."""
