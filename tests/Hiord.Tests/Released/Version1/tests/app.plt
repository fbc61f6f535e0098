smoke :- test_helper.
