"""Index arithmetic: from blocks of affine functions to one sparse program."""
