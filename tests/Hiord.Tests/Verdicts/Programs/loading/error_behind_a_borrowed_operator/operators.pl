:- op(700, xfx, likes).
