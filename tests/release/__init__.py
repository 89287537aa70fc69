"""What version 0.1.0 (commit 69eeff0) promised its users. Later versions may add to it, and nothing else.

These tests reach conicgen only through ``import conicgen as cg``. When one fails, mend the library.
"""
