"""A solved problem that can be worked again as a student might have worked it."""
