"""Ways to solve a problem that take more than one program. They work in the units of `scaled`."""
