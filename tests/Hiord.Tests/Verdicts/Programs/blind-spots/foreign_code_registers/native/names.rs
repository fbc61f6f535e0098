predicates! {
    #[module("text")]
    semidet fn fresh_name(_context, name) { name.unify(helper()) }

    #[module("text")]
    semidet fn fresh_code(_context, _size, code) { code.unify(helper()) }
}

fn helper() -> &'static str { "stale" }
