"""Results into screens, pictures and documents, in the person's language. `t` is a `Voice`."""
