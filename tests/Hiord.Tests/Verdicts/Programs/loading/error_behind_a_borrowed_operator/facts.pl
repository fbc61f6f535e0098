% The operator is declared in the other file, so the fault is the missing comma.
friends(A, B) :-   %~ quiet
    call(A likes B),
    atom(A) atom(B).   %~ finding syntax-error
