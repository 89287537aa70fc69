"""Speed measurements and the paper's studies. Run each module with ``python -m benchmarks.<name>``."""
