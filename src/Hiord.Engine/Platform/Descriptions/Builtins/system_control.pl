% Built-ins for control, delayed goals and global state. The engine implements the control constructs, the
% all-solutions predicates, apply/2 and the database itself. The format is in docs/contributing/libraries.md.

:- comp repeat + multi.
:- comp throw(_) + raises.
:- comp halt + raises.
:- safe halt(Status) : int(Status).
:- needs halt(Status) : nonvar(Status).
:- comp halt(_) + raises.

:- comp set_prolog_flag(Flag, Value) + (semidet, reads(Flag), reads(Value)).
:- success current_prolog_flag(Flag, _) => nonvar(Flag).
:- comp current_prolog_flag(Flag, _) : atm(Flag) + semidet.
:- comp op(Priority, Type, Names) + (semidet, reads(Priority), reads(Type), reads(Names)).
:- success current_op(Priority, Type, _) => (nnegint(Priority), operator_specifier(Type)).
:- comp abolish(Indicator) + (semidet, reads(Indicator)).
:- success current_predicate(Indicator) => struct(Indicator).

:- dialects(iso).

:- success char_conversion(From, To) => (gnd(From), gnd(To)).
:- comp char_conversion(_, _) + semidet.

:- dialects(swi, ciao).

:- comp abort + raises.
:- comp garbage_collect + det.
:- comp setarg(_, Term, _) + (semidet, mutates(Term)).
:- comp attvar(X) + (semidet, reads(X)).
:- comp attvar(X) : nonvar(X) + fails.
:- success statistics(Key, Value) => (atm(Key), nonvar(Value)).

:- dialects(ciao).

otherwise.
'C'([X|Rest], X, Rest).
:- comp if(_, _, _) + approximate.
if(Condition, Then, _) :- call(Condition), call(Then).
if(Condition, _, Else) :- \+ call(Condition), call(Else).
time(Goal) :- call(Goal).
:- success findnsols(_, _, _, Solutions) => list(Solutions).

:- comp update_mutable(_, Mutable) + (semidet, mutates(Mutable)).

:- dialects(scryer).

:- comp abort + raises.
:- comp error(_, _) + raises.
:- comp nb_setarg(_, Term, _) + mutates(Term).

:- comp bb_put(_, _) + semidet.
:- comp bb_b_put(_, _) + semidet.
:- comp bb_get(_, _) + semidet.

:- dialects(swi, scryer).

% The clean-up runs when the goal exits for the last time, and then its bindings stay; or else with the goal undone.
:- comp setup_call_cleanup(_, _, _) + approximate.
setup_call_cleanup(Setup, Goal, Cleanup) :- once(Setup), call_cleanup(Goal, Cleanup).
:- comp call_cleanup(_, _) + approximate.
call_cleanup(Goal, Cleanup) :- call(Goal), ( ignore(Cleanup) ; true ).
call_cleanup(_, Cleanup) :- call(Cleanup), fail.

:- dialects(swi).

catch_with_backtrace(Goal, Ball, Recovery) :- catch(Goal, Ball, Recovery).
notrace(Goal) :- once(Goal).
sig_atomic(Goal) :- once(Goal).
:- comp with_mutex(_, _) + approximate.
with_mutex(_, Goal) :- once(Goal).
:- comp snapshot(_) + approximate.
snapshot(Goal) :- once(Goal).
:- comp transaction(_) + approximate.
transaction(Goal) :- once(Goal).
:- comp '$'(_) + (det, approximate).
'$'(Goal) :- once(Goal).

% Each answer is some run of the solutions.
:- comp findnsols(_, _, _, _) + approximate.
findnsols(_, Template, Goal, Solutions) :- findall(Template, Goal, All), append(_, Later, All), append(Run, _, Later), Solutions = Run.

:- comp nb_setarg(_, Term, _) + (semidet, mutates(Term)).
:- comp nb_linkarg(_, Term, _) + (semidet, mutates(Term)).
:- comp b_set_dict(_, Dict, _) + (semidet, mutates(Dict)).
:- comp nb_set_dict(_, Dict, _) + (semidet, mutates(Dict)).
:- comp nb_link_dict(_, Dict, _) + (semidet, mutates(Dict)).

:- safe b_setval(Key, _) : atm(Key).
:- needs b_setval(Key, _) : atomic(Key).
:- comp b_setval(_, _) + det.
:- safe nb_linkval(Key, _) : atm(Key).
:- needs nb_linkval(Key, _) : atomic(Key).
:- comp nb_linkval(_, _) + det.
:- safe nb_setval(Key, _) : atm(Key).
:- needs nb_setval(Key, _) : atomic(Key).
:- comp nb_setval(Key, Value) + (det, reads(Key), reads(Value)).

% These give out the stored term itself, so a later call can see and bind its variables.
:- safe b_getval(Key, _) : atm(Key).
:- needs b_getval(Key, _) : atomic(Key).
:- comp b_getval(_, _) + semidet.
:- safe nb_getval(Key, _) : atm(Key).
:- needs nb_getval(Key, _) : atomic(Key).
:- comp nb_getval(_, _) + semidet.

:- success flag(_, Old, _) => atomic(Old).
:- comp flag(_, _, _) + semidet.
:- comp recorda(Key, Value) + (det, reads(Key), reads(Value)).
:- comp recordz(Key, Value) + (det, reads(Key), reads(Value)).
:- comp get_attr(_, _, _) + semidet.
:- comp get_attr(X, _, _) : nonvar(X) + fails.
:- comp del_attr(X, _) + (det, reads(X)).
:- success term_attvars(_, Variables) => list(Variables).
:- comp term_attvars(_, _) + semidet.

:- success get_time(Stamp) => flt(Stamp).
:- comp get_time(Stamp) : var(Stamp) + det.
:- comp statistics(_, _) + semidet.
:- success thread_self(Thread) => atomic(Thread).
:- comp thread_self(_) + semidet.
:- comp thread_send_message(Queue, Message) + (semidet, reads(Queue), reads(Message)).
:- success getenv(_, Value) => atomic(Value).
:- comp getenv(_, _) + semidet.
:- comp abolish_all_tables + det.
