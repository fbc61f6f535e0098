dialect: swi
fail-on: warning
