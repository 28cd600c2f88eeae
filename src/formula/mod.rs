//! Formulas: one tree shape for what is typed, what is evaluated and what is printed.

mod lexer;
mod math;
mod parser;
mod symbol;
mod term;

pub use math::{Atom, Math, Spelling};
pub use parser::{Formula, Leaf, Name, Token, parse, parse_name};
pub use symbol::Symbol;
pub use term::{Function, Junction, Level, Operator, Relation, Sign, Term};
