% A cut starts a clean-up that is still pending, and its bindings stay.
:- module(clean_up_at_a_cut, [cut/1, arrow/1, closed/1]).
/*@ :- pred cut(R) : var(R) => var(R). */ %~ success false (today check)
cut(Done) :- call_cleanup(member(_, [1, 2]), Done = true), var(Done), !.
/*@ :- pred arrow(R) : var(R) => var(R). */ %~ success false (today check)
arrow(Done) :- ( pending(Done), var(Done) -> true ).
pending(Done) :- setup_call_cleanup(true, member(_, [1, 2]), Done = true).
/*@ :- pred closed(R) : var(R) => var(R). */ %~ success checked
closed(_) :- call_cleanup(member(_, [1, 2]), nl), !.
