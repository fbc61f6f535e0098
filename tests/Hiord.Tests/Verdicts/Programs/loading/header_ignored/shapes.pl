:- module(shapes, []).

shape_area(square(Side), Area) :- square(Side, Area).
shape_area(Width by Height, Area) :- Area is Width * Height.
