"""One module a contract, its parameters beside its rule, and the mechanisms they share."""
