"""SQLite, through aiosqlite. Each module is one table; `database` owns the connection."""
