% The hook takes this term, if the runner loads the file. It does not take the number.
greeting: "hello".

greeting: 42.   %~ finding syntax-error
