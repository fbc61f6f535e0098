swi-version: "9.0"
