size(1).
