% library(aggregate). The format is in docs/contributing/libraries.md.
% The engine implements aggregate_all/3 itself.

:- dialects(swi).

:- success aggregate(Template, _, Count) : oneof([count], Template) => positive_integer(Count).
:- success aggregate_all(Template, _, _, Count) : oneof([count], Template) => nnegint(Count).
