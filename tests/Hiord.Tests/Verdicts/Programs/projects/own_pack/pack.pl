name(shapes).
version('1.0').
requires(geocode >= '0.2').
requires(prolog >= "9").
