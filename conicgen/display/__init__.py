"""Labels, tables, plots and progress bars. They take plain numbers, and import their extras on first use."""
