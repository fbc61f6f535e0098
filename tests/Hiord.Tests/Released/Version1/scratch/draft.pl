this is not Prolog.
