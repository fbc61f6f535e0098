last(_, winner).
