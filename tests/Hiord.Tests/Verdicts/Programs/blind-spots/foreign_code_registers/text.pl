:- module(text, [fresh_name/1, stale/1]). %~ finding undefined-export
