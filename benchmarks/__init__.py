"""Speed measurements and the paper's studies.

``python -m benchmarks`` times the five workloads; run the others with ``python -m benchmarks.<name>``.
"""
