version: 2
stubs:
  library(geocode): stubs/geocode.pl
  foreign(clock): stubs/clock.pl
  present: stubs/present.pl
