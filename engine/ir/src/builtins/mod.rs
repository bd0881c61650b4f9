//! Built-in relations: infinite ones that are computed once enough arguments are known.
//!
//! A [`Function`] is named after its first argument's type, as in `string.charAt`, and lists the
//! [`Mode`]s in which it can run. Front ends look functions up by name, and evaluators call
//! their modes, so adding one touches only the table that it belongs in.

use std::hash::{Hash, Hasher};
use std::sync::LazyLock;

use quarry_database::{Pool, Tag, Value};
use rustc_hash::FxHashMap;

use crate::Sort;

/// Adds a function whose body gives its results as an `Option` or another iterable.
macro_rules! partial {
    ($table:expr, $name:expr, |$($arg:ident: $ty:ty),*| -> $result:ty $body:block) => {{
        let sorts = [$(<$ty as $crate::builtins::Cell>::SORT,)* <$result as $crate::builtins::Cell>::SORT];
        let inputs = (1 << (sorts.len() - 1)) - 1;
        $table.add($name, &sorts).mode(inputs, 1.0, |call| {
            let mut position = 0..;
            $(let $arg: $ty = call.get(position.next().unwrap_or_default());)*
            #[allow(clippy::redundant_closure_call, reason = "lets the body use `?`")]
            let results = (|| $body)();
            call.each::<$result>(position.start, results);
        })
    }};
}

/// Adds a function that has exactly one result.
macro_rules! total {
    ($table:expr, $name:expr, |$($arg:ident: $ty:ty),*| -> $result:ty $body:block) => {
        partial!($table, $name, |$($arg: $ty),*| -> $result { Some($body) })
    };
}

/// Adds a predicate with no result.
macro_rules! test {
    ($table:expr, $name:expr, |$($arg:ident: $ty:ty),*| $body:expr) => {{
        let sorts = [$(<$ty as $crate::builtins::Cell>::SORT),*];
        $table.add($name, &sorts).without_result().mode((1 << sorts.len()) - 1, 0.3, |call| {
            let mut position = 0..;
            $(let $arg: $ty = call.get(position.next().unwrap_or_default());)*
            if $body {
                call.emit();
            }
        })
    }};
}

mod cell;
mod datalog;
mod date;
mod number;
mod regex;
mod string;

pub(crate) use cell::Cell;
pub use datalog::check_pattern;
pub(crate) use date::Date;
pub(crate) use number::format_float;
pub use regex::check_regex;

/// A relation that is computed rather than stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Builtin {
    /// The two arguments are the same value. Either binds the other.
    Equal,
    /// The two arguments are different values.
    NotEqual,
    /// The first argument is less than the second.
    Less(Sort),
    /// The first argument is not greater than the second.
    AtMost(Sort),
    /// Holds for any one argument, but something else has to bind it.
    Bound,
    /// The last argument is the number of the tuple of the others. Runs both ways.
    Tuple(Tag),
    /// A function from the table.
    Function(&'static Function),
}

impl Builtin {
    /// Returns the function with this name, which must exist.
    pub fn named(name: &str) -> Self {
        Builtin::Function(&functions_named(name)[0])
    }

    /// Tells whether the built-in can run when the arguments that `is_bound` accepts are known.
    pub fn can_run(self, is_bound: impl Fn(usize) -> bool, arity: usize) -> bool {
        match self {
            Builtin::Equal => is_bound(0) || is_bound(1),
            Builtin::Tuple(_) => is_bound(arity - 1) || (0..arity - 1).all(is_bound),
            Builtin::Function(function) => function.mode_for(is_bound).is_some(),
            _ => (0..arity).all(is_bound),
        }
    }
}

/// A built-in with fixed argument sorts.
#[derive(Debug)]
pub struct Function {
    /// The name.
    pub name: &'static str,
    /// The sorts of the arguments, the result's last.
    pub sorts: Vec<Sort>,
    /// Whether the last argument is a result.
    pub has_result: bool,
    /// The ways to run it, cheapest first.
    pub modes: Vec<Mode>,
}

/// One direction in which a function can run.
#[derive(Debug)]
pub struct Mode {
    /// A bit for each argument that must be known.
    pub inputs: u8,
    /// A guess at the number of solutions per call.
    pub fanout: f64,
    /// Fills in the other arguments and emits, once per solution.
    pub run: fn(&mut Call),
}

impl Function {
    /// Returns the cheapest mode that needs only arguments that `is_bound` accepts.
    pub fn mode_for(&self, is_bound: impl Fn(usize) -> bool) -> Option<&Mode> {
        let fits =
            |mode: &&Mode| (0..self.sorts.len()).all(|i| mode.inputs >> i & 1 == 0 || is_bound(i));
        self.modes.iter().find(fits)
    }

    /// Returns every function.
    pub fn all() -> impl Iterator<Item = &'static Function> {
        TABLE.0.values().flatten()
    }

    fn mode(&mut self, inputs: u8, fanout: f64, run: fn(&mut Call)) -> &mut Self {
        self.modes.push(Mode { inputs, fanout, run });
        self
    }

    fn fanout(&mut self, fanout: f64) -> &mut Self {
        self.modes.iter_mut().for_each(|mode| mode.fanout = fanout);
        self
    }

    fn without_result(&mut self) -> &mut Self {
        self.has_result = false;
        self
    }
}

impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Function {}

impl Hash for Function {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

/// One call of a [`Mode`].
pub struct Call<'a, 'b> {
    /// The pool that the arguments refer to.
    pub pool: &'a Pool,
    /// The arguments. Those that are not inputs are overwritten.
    pub args: &'b mut [Value],
    /// Takes a solution, and answers whether to go on.
    pub sink: &'b mut dyn FnMut(&[Value]) -> bool,
    /// Set if the arguments are so wrong that evaluation should stop.
    pub error: Option<String>,
}

impl<'a> Call<'a, '_> {
    fn get<T: Cell<'a>>(&self, position: usize) -> T {
        T::decode(self.args[position], self.pool)
    }

    fn set<T: Cell<'a>>(&mut self, position: usize, value: T) -> &mut Self {
        self.args[position] = value.encode(self.pool);
        self
    }

    fn emit(&mut self) -> bool {
        (self.sink)(self.args)
    }

    fn each<T: Cell<'a>>(&mut self, position: usize, values: impl IntoIterator<Item = T>) {
        values.into_iter().all(|value| self.set(position, value).emit());
    }
}

#[derive(Default)]
struct Table(FxHashMap<&'static str, Vec<Function>>);

impl Table {
    fn add(&mut self, name: &'static str, sorts: &[Sort]) -> &mut Function {
        let function =
            Function { name, sorts: sorts.to_vec(), has_result: true, modes: Vec::new() };
        self.0.entry(name).or_default().push_mut(function)
    }
}

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    let mut table = Table::default();
    for register in
        [number::register, string::register, regex::register, date::register, datalog::register]
    {
        register(&mut table);
    }
    table
});

/// Returns the functions with this name, which differ in their number of arguments.
pub fn functions_named(name: &str) -> &'static [Function] {
    TABLE.0.get(name).map_or(&[], Vec::as_slice)
}
