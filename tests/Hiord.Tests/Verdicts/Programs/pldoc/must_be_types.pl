% The types of must_be/2, and pairs.
:- module(must_be_types, [first_value/2, first_key/2, defaults/1, out/1, some_stream/1, open_list/1, closed/1, one/1, zero/1, mixed/1,
                          unmixed/1, half/1, named/1, code_page/1]).

%!  first_value(+Ps:list(pair(atom,integer)), -V:integer) is semidet. %~ success checked
first_value([_-V|_], V).

%!  first_key(+Ps:list(atom-integer), -V:integer) is semidet. %~ success false
first_key([K-_|_], K).

%!  defaults(-Options:dict) is det. %~ success false
defaults([]).

%!  out(-S:stream). %~ success false
out(file(name)).

%!  some_stream(-S:stream). %~ success check
some_stream(perhaps_an_alias).

%!  open_list(--L:list_or_partial_list(integer)). %~ success checked
open_list([1, 2|_]).

%!  closed(-L:list_or_partial_list(integer)). %~ success false
closed([1|end]).

%!  one(-N:between(1,inf)). %~ success checked
one(1).

%!  zero(-N:between(1,inf)). %~ success false
zero(0).

%!  mixed(-L:list(atom|integer)). %~ success checked
mixed([a, 1]).

%!  unmixed(-L:list(atom|integer)). %~ success false
unmixed([a, 1.5]).

%!  half(-X:between(0.0,1.0)). %~ success false
half(half).

%!  named(-X:oneof([a,b])). %~ success false
named(c).

%!  code_page(-E:encoding). %~ success false
code_page(1252).
