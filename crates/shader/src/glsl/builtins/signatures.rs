//! The notation in which the tables of built-in functions give their overloads.
//!
//! Each overload is `result=parameters`, with one letter for a type:
//!
//! - `f` a float, `2` to `4` a vector of that many, `g` a float or any vector of them, `b` a boolean
//! - `i` an integer, `j` an integer or any vector of them, `u` and `v` the same without a sign
//! - `c` a boolean or any vector of them
//! - `F`, `I`, `U` and `B` vectors of floats, integers, unsigned integers and booleans, all of one length
//! - `M` any matrix, `T` its transpose, `C` one of its columns, `R` one of its rows, `S` a square matrix
//! - `d` a double, `P` a pair of unsigned integers, `a` an atomic counter, `n` nothing
//!
//! The parameters after a `>` are outputs.

use crate::glsl::types::{Scalar, Type};

/// The result, and the parameters.
pub type Signature = (Type, Vec<Type>);

/// The type that a letter stands for, at one choice of rows and columns. `real` takes the place of floats.
fn letter_type(letter: char, real: Scalar, rows: usize, columns: usize) -> Type {
    let matrix = |columns, rows| Type::Basic { scalar: real, rows, columns };
    match letter {
        'n' => Type::Void,
        'a' => Type::AtomicCounter,
        'f' => Type::vector(real, 1),
        'd' => Type::vector(Scalar::Double, 1),
        'b' => Type::BOOL,
        '2'..='4' => Type::vector(real, letter as usize - '0' as usize),
        'i' => Type::INT,
        'I' | 'j' => Type::vector(Scalar::Int, rows),
        'u' => Type::UINT,
        'P' => Type::vector(Scalar::Uint, 2),
        'U' | 'v' => Type::vector(Scalar::Uint, rows),
        'B' | 'c' => Type::vector(Scalar::Bool, rows),
        'S' => matrix(rows, rows),
        'M' => matrix(columns, rows),
        'T' => matrix(rows, columns),
        'R' => Type::vector(real, columns),
        _ => Type::vector(real, rows),
    }
}

/// With `Scalar::Double`, it gives only the overloads that have floats, with doubles in their place.
pub fn expand(signatures: &'static str, real: Scalar) -> impl Iterator<Item = Signature> {
    let is_wanted = move |it: &&str| real == Scalar::Float || it.contains(['g', '3', 'F', 'M', 'S']);
    signatures.split(' ').filter(is_wanted).flat_map(move |signature| {
        let rows = match signature {
            _ if signature.contains(['g', 'j', 'v', 'c']) => 1..=4,
            _ if signature.contains(['B', 'M', 'S']) => 2..=4,
            _ => 1..=1,
        };
        let columns = if signature.contains('M') { 2..=4 } else { 1..=1 };
        rows.flat_map(move |rows| columns.clone().map(move |columns| (rows, columns))).map(move |(rows, columns)| {
            let letters = signature.chars().filter(char::is_ascii_alphanumeric);
            let mut types = letters.map(|it| letter_type(it, real, rows, columns));
            (types.next().unwrap_or(Type::Void), types.collect())
        })
    })
}
