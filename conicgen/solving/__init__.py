"""From a call to a result: reduce, rescale, route, and pass the gate. Start reading at `pipeline`."""
