scores([1, 2]).
last(_, winner).
