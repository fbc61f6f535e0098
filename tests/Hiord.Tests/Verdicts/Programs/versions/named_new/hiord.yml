swi-version: 10.1
