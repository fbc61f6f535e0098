% library(readutil). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- success read_line_to_codes(_, Line) : var(Line) => (codes(Line) ; oneof([end_of_file], Line)).
:- comp read_line_to_codes(Stream, _) + (semidet, reads(Stream)).
:- comp read_line_to_codes(_, Line) : var(Line) + det.
:- success read_line_to_string(_, Line) : var(Line) => (string(Line) ; oneof([end_of_file], Line)).
:- comp read_line_to_string(Stream, _) + (semidet, reads(Stream)).
:- comp read_line_to_string(_, Line) : var(Line) + det.
:- success read_stream_to_codes(_, Codes) => codes(Codes).
:- comp read_stream_to_codes(Stream, _) + (semidet, reads(Stream)).
:- success read_file_to_string(_, String, _) => string(String).
:- comp read_file_to_string(_, _, _) + semidet.

% The option tail(Tail) would leave the list open.
:- success read_file_to_codes(_, Codes, Options) : oneof([[]], Options) => codes(Codes).
:- success read_file_to_terms(_, Terms, Options) : oneof([[]], Options) => list(Terms).
