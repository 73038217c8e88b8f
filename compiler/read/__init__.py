"""The first stage: a project file becomes a typed project that knows its lines."""
