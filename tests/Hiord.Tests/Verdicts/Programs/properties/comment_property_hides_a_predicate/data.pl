color(red).
color(blue).
/*@ :- pred shade(S) : atm(S). */   %~ calls check
shade(_).
