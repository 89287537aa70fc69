"""Array types, sparse tensors and the one exception."""
