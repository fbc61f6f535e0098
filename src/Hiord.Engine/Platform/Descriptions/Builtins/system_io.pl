% Built-ins for streams, input and output. The format is in docs/contributing/libraries.md.
% A bound term that names no stream gives a domain or existence error, which is no part of a calls condition.

:- comp nl + det.
:- exact nl(Stream) : nonvar(Stream).
:- comp nl(Stream) + (det, reads(Stream)).
:- comp flush_output + det.
:- exact flush_output(Stream) : nonvar(Stream).
:- comp flush_output(Stream) + (det, reads(Stream)).
:- safe write(_).
:- comp write(Term) + (det, reads(Term)).
:- exact write(Stream, _) : nonvar(Stream).
:- comp write(Stream, Term) + (det, reads(Stream), reads(Term)).
:- safe writeq(_).
:- comp writeq(Term) + (det, reads(Term)).
:- exact writeq(Stream, _) : nonvar(Stream).
:- comp writeq(Stream, Term) + (det, reads(Stream), reads(Term)).
:- safe write_canonical(_).
:- comp write_canonical(Term) + (det, reads(Term)).
:- safe write_canonical(Stream, _) : nonvar(Stream).
:- comp write_canonical(Stream, Term) + (det, reads(Stream), reads(Term)).
:- comp write_term(Term, Options) + (semidet, reads(Term), reads(Options)).
:- comp write_term(Stream, Term, Options) + (semidet, reads(Stream), reads(Term), reads(Options)).

:- safe put_char(Char) : char(Char).
:- needs put_char(Char) : nonvar(Char).
:- comp put_char(Char) + (det, reads(Char)).
:- safe put_char(Stream, Char) : (nonvar(Stream), char(Char)).
:- comp put_char(Stream, Char) + (det, reads(Stream), reads(Char)).
:- safe put_code(Code) : byte(Code).
:- needs put_code(Code) : nonvar(Code).
:- comp put_code(Code) + (det, reads(Code)).
:- safe put_code(Stream, Code) : (nonvar(Stream), byte(Code)).
:- comp put_code(Stream, Code) + (det, reads(Stream), reads(Code)).
:- safe put_byte(Byte) : byte(Byte).
:- needs put_byte(Byte) : nonvar(Byte).
:- comp put_byte(Byte) + (det, reads(Byte)).
:- safe put_byte(Stream, Byte) : (nonvar(Stream), byte(Byte)).
:- comp put_byte(Stream, Byte) + (det, reads(Stream), reads(Byte)).

:- success get_char(Char) : var(Char) => atm(Char).
:- success get_char(Char) => gnd(Char).
:- comp get_char(_) + semidet.
:- comp get_char(Char) : var(Char) + det.
:- success get_char(_, Char) : var(Char) => atm(Char).
:- success get_char(_, Char) => gnd(Char).
:- comp get_char(Stream, _) + (semidet, reads(Stream)).
:- comp get_char(_, Char) : var(Char) + det.
:- success peek_char(Char) : var(Char) => atm(Char).
:- success peek_char(Char) => gnd(Char).
:- comp peek_char(_) + semidet.
:- comp peek_char(Char) : var(Char) + det.
:- success peek_char(_, Char) : var(Char) => atm(Char).
:- success peek_char(_, Char) => gnd(Char).
:- comp peek_char(Stream, _) + (semidet, reads(Stream)).
:- comp peek_char(_, Char) : var(Char) + det.
:- success get_code(Code) : var(Code) => in_code(Code).
:- success get_code(Code) => gnd(Code).
:- comp get_code(_) + semidet.
:- comp get_code(Code) : var(Code) + det.
:- success get_code(_, Code) : var(Code) => in_code(Code).
:- success get_code(_, Code) => gnd(Code).
:- comp get_code(Stream, _) + (semidet, reads(Stream)).
:- comp get_code(_, Code) : var(Code) + det.
:- success peek_code(Code) : var(Code) => in_code(Code).
:- success peek_code(Code) => gnd(Code).
:- comp peek_code(_) + semidet.
:- comp peek_code(Code) : var(Code) + det.
:- success peek_code(_, Code) : var(Code) => in_code(Code).
:- success peek_code(_, Code) => gnd(Code).
:- comp peek_code(Stream, _) + (semidet, reads(Stream)).
:- comp peek_code(_, Code) : var(Code) + det.
:- success get_byte(Byte) : var(Byte) => in_byte(Byte).
:- success get_byte(Byte) => gnd(Byte).
:- comp get_byte(_) + semidet.
:- comp get_byte(Byte) : var(Byte) + det.
:- success get_byte(_, Byte) : var(Byte) => in_byte(Byte).
:- success get_byte(_, Byte) => gnd(Byte).
:- comp get_byte(Stream, _) + (semidet, reads(Stream)).
:- comp get_byte(_, Byte) : var(Byte) + det.
:- success peek_byte(Byte) : var(Byte) => in_byte(Byte).
:- success peek_byte(Byte) => gnd(Byte).
:- comp peek_byte(_) + semidet.
:- comp peek_byte(Byte) : var(Byte) + det.
:- success peek_byte(_, Byte) : var(Byte) => in_byte(Byte).
:- success peek_byte(_, Byte) => gnd(Byte).
:- comp peek_byte(Stream, _) + (semidet, reads(Stream)).
:- comp peek_byte(_, Byte) : var(Byte) + det.
:- comp at_end_of_stream + semidet.
:- comp at_end_of_stream(Stream) + (semidet, reads(Stream)).
:- comp read(_) + semidet.
:- comp read(Stream, _) + (semidet, reads(Stream)).
:- comp read_term(_, _) + semidet.
:- comp read_term(Stream, _, _) + (semidet, reads(Stream)).

:- success open(_, Mode, Stream) => (atm(Mode), gnd(Stream)).
:- comp open(Source, _, _) + (semidet, reads(Source)).
:- success open(_, Mode, Stream, _) => (atm(Mode), gnd(Stream)).
:- comp open(Source, _, _, _) + (semidet, reads(Source)).
:- exact close(Stream) : nonvar(Stream).
:- comp close(Stream) + (det, reads(Stream)).
:- comp close(Stream, Options) + (semidet, reads(Stream), reads(Options)).
:- success current_input(Stream) => gnd(Stream).
:- comp current_input(_) + semidet.
:- comp current_input(Stream) : var(Stream) + det.
:- success current_output(Stream) => gnd(Stream).
:- comp current_output(_) + semidet.
:- comp current_output(Stream) : var(Stream) + det.
:- exact set_input(Stream) : nonvar(Stream).
:- comp set_input(Stream) + (det, reads(Stream)).
:- exact set_output(Stream) : nonvar(Stream).
:- comp set_output(Stream) + (det, reads(Stream)).
:- success stream_property(Stream, Property) => (gnd(Stream), nonvar(Property)).
:- comp set_stream_position(Stream, Position) + (semidet, reads(Stream), reads(Position)).

:- dialects(swi, ciao).

:- comp print(Term) + (semidet, reads(Term)).
:- comp print(Stream, Term) + (semidet, reads(Stream), reads(Term)).
:- comp tab(Count) + (semidet, reads(Count)).
:- comp tab(Count) : nnegint(Count) + det.
:- comp tab(Stream, Count) + (semidet, reads(Stream), reads(Count)).
:- comp format(Format, Arguments) + (semidet, reads(Format), reads(Arguments)).
:- comp format(_, Format, Arguments) + (semidet, reads(Format), reads(Arguments)).
:- success line_count(_, Count) => int(Count).
:- success line_position(_, Count) => int(Count).
:- success character_count(_, Count) => int(Count).
:- comp delete_file(File) + (semidet, reads(File)).

:- dialects(scryer).

:- comp format(Format, Arguments) + (reads(Format), reads(Arguments)).
:- comp format(Stream, Format, Arguments) + (reads(Stream), reads(Format), reads(Arguments)).
:- comp portray_clause(Term) + reads(Term).
:- comp portray_clause(Stream, Term) + (reads(Stream), reads(Term)).

:- dialects(ciao).

:- comp display(Term) + (det, reads(Term)).
:- comp display(Stream, Term) + (det, reads(Stream), reads(Term)).
:- comp displayq(Term) + (det, reads(Term)).
:- comp displayq(Stream, Term) + (det, reads(Stream), reads(Term)).
:- comp portray_clause(Clause) + reads(Clause).
:- comp portray_clause(Stream, Clause) + (reads(Stream), reads(Clause)).
:- success getenvstr(Name, Value) => (atm(Name), string(Value)).
:- comp file_exists(File) + (semidet, reads(File)).

:- dialects(swi).

:- safe writeln(_).
:- comp writeln(Term) + (det, reads(Term)).
:- exact writeln(Stream, _) : nonvar(Stream).
:- comp writeln(Stream, Term) + (det, reads(Stream), reads(Term)).
:- comp format(Format) + (det, reads(Format)).
:- comp format(Format, _) : format_without_goals(Format) + det.
:- comp format(Sink, Format, _) : (empty_sink(Sink), format_without_goals(Format)) + det.
:- success format(Sink, _, _) => filled_sink(Sink).
% The call of format/3 stands for whatever the goal writes.
:- comp with_output_to(_, _) + approximate.
with_output_to(Sink, Goal) :- once(Goal), format(Sink, '', []).
:- comp print_message(Kind, _) + (semidet, reads(Kind)).
:- comp ttyflush + det.

:- success read_string(_, _, String) => string(String).
:- comp read_string(Stream, _, _) + (semidet, reads(Stream)).
:- success read_string(_, _, _, Separator, String) => (in_code(Separator), string(String)).
:- comp read_string(Stream, _, _, _, _) + (semidet, reads(Stream)).
:- success open_string(_, Stream) => atomic(Stream).
:- comp open_string(Text, _) + (semidet, reads(Text)).
:- comp exists_file(File) + (semidet, reads(File)).
:- comp exists_directory(Folder) + (semidet, reads(Folder)).
:- success absolute_file_name(_, Path) : var(Path) => atm(Path).
:- success absolute_file_name(_, Path, _) : var(Path) => atm(Path).
:- success file_base_name(_, Name) => atm(Name).
:- comp file_base_name(File, _) + (semidet, reads(File)).
:- success file_directory_name(_, Folder) => atm(Folder).
:- comp file_directory_name(File, _) + (semidet, reads(File)).
:- success file_name_extension(Base, Extension, Name) => (gnd(Base), gnd(Extension), gnd(Name)).
:- comp file_name_extension(_, _, _) + semidet.
:- success directory_files(_, Names) => list(atm, Names).
:- success expand_file_name(_, Names) => list(atm, Names).
