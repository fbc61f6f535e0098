% library(gensym). The format is in docs/contributing/libraries.md.

:- dialects(swi, scryer).

:- success gensym(_, Unique) : var(Unique) => atm(Unique).
:- comp gensym(Base, _) + (semidet, reads(Base)).
:- comp gensym(Base, Unique) : (atm(Base), var(Unique)) + det.
