:- module(main, [area/2, broken/1]).   %~ quiet

:- op(700, xfx, by).

square(Side, Area) :- Area is Side * Side.

% The option names this very module, so the file's own header is skipped, and it has our operators and predicates.
:- load_files(shapes, [module(main)]).

/*@ :- pred area(Shape, Area) => num(Area). */   %~ success checked
area(Shape, Area) :- shape_area(Shape, Area).

broken(Area) :- shape_area(Area).   %~ finding undefined-predicate
