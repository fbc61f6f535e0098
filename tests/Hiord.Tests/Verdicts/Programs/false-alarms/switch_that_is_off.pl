:- module(switch_that_is_off, [log/1, warn/1]).   %~ quiet

verbose(false).

log(Text) :- verbose(true), print(Text).
warn(Text) :- verbose(flase), print(Text).   %~ finding never-succeeds
