//! Finds the outputs that transform feedback captures (OpenGL 3.3, section 2.11.6).

use tilegl_pipeline::shader::varying;

use super::{LinkedStage, Request, Result};
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::types::{Scalar, Type};
use crate::limits::{CAPTURED_COMPONENTS, SEPARATE_CAPTURES};

/// An output, or a part of one.
#[derive(Clone, Debug)]
pub struct Capture {
    /// As the program gave it.
    pub name: String,
    pub ty: Type,
    /// The first of its varying slots.
    pub slot: usize,
}

impl Capture {
    pub fn slots(&self) -> std::ops::Range<usize> {
        self.slot..self.slot + self.ty.size()
    }
}

/// Reads `[n]` at the start of a path.
fn subscript(path: &str) -> Option<(usize, &str)> {
    let (digits, rest) = path.strip_prefix('[')?.split_once(']')?;
    Some((digits.parse().ok().filter(|_| !digits.starts_with('+'))?, rest))
}

/// The type and the first scalar of the part that a path such as `[2].a` leads to. It cannot be a structure.
fn follow<'a>(mut ty: &'a Type, mut path: &str) -> Option<(&'a Type, usize)> {
    let mut offset = 0;
    while !path.is_empty() {
        (ty, offset, path) = match ty {
            Type::Array(element, length) => {
                let (index, rest) = subscript(path).filter(|it| it.0 < *length)?;
                (&**element, offset + index * element.size(), rest)
            }
            Type::Struct(structure) => {
                let path = path.strip_prefix('.')?;
                let (name, rest) = path.split_at(path.find(['.', '[']).unwrap_or(path.len()));
                structure.layout().find(|it| it.0 == name).map(|(_, ty, at)| (ty, offset + at, rest))?
            }
            _ => return None,
        };
    }
    ty.innermost().basic().map(|_| (ty, offset))
}

/// The part of a variable that a name stands for, if the name is that variable's.
fn part<'a>(variable: &'a Variable, name: &str) -> Option<(&'a Type, usize)> {
    let Some((block, member)) = variable.name.split_once('.').filter(|_| variable.is_arrayed) else {
        return follow(&variable.ty, name.strip_prefix(&variable.name)?);
    };
    // In `Block[1].member`, the index of the member's outer array stands before its name.
    let (index, rest) = subscript(name.strip_prefix(block)?)?;
    follow(&variable.ty, &format!("[{index}]{}", rest.strip_prefix('.')?.strip_prefix(member)?))
}

/// `code` is the last stage that works on vertices.
pub fn place(code: &mut LinkedStage, request: &Request) -> Result<Vec<Capture>> {
    let mut captures: Vec<Capture> = Vec::new();
    for name in &request.captures {
        let mut outputs = code.symbols.iter().enumerate().filter(|(_, it)| it.variable.storage == Storage::Output);
        let found = outputs.find_map(|(symbol, it)| part(&it.variable, name).map(|(ty, at)| (symbol, ty.clone(), at)));
        let capture = match (found, name.as_str()) {
            (Some((symbol, ty, at)), _) => Capture { name: name.clone(), ty, slot: code.output_slot(symbol)? + at },
            // These two exist even if no source mentions them.
            (None, "gl_Position") => {
                Capture { name: name.clone(), ty: Type::vector(Scalar::Float, 4), slot: varying::POSITION }
            }
            (None, "gl_PointSize") => Capture { name: name.clone(), ty: Type::FLOAT, slot: varying::POINT_SIZE },
            _ => {
                return Err(format!("`{name}` is to be captured, but the {:?} stage has no such output", code.stage()));
            }
        };
        if captures.iter().any(|other| other.slot < capture.slots().end && capture.slot < other.slots().end) {
            return Err(format!("`{name}` is captured twice"));
        }
        captures.push(capture);
    }
    let sizes = captures.iter().map(|capture| capture.ty.size());
    let largest = if request.captures_separately { sizes.max().unwrap_or(0) } else { sizes.sum() };
    if largest > CAPTURED_COMPONENTS || request.captures_separately && captures.len() > SEPARATE_CAPTURES {
        return Err(format!(
            "transform feedback has {SEPARATE_CAPTURES} buffers, of {CAPTURED_COMPONENTS} components each"
        ));
    }
    Ok(captures)
}
