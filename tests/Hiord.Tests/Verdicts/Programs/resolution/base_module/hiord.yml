entries: [run/1, go/0]
