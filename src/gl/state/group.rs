//! Declares state once: its default, its queries, its enable and its named setter follow from one line.

use crate::gl::prelude::*;

/// Related pieces of state.
pub trait Group {
    fn get(&self, pname: u32) -> Option<Values>;

    /// Sets a field that was declared with `param`, and tells whether it changed.
    fn set(&mut self, pname: u32, params: Params) -> Result<bool>;

    /// The field that `glEnable(cap)` sets.
    fn flag(&mut self, cap: u32) -> Option<&mut bool>;

    /// Takes over every enable, and tells whether any changed.
    fn copy_flags(&mut self, from: &Self) -> bool;

    fn query(&self, pname: u32) -> Result<Values> {
        self.get(pname).ok_or_else(|| invalid_enum(pname))
    }
}

/// Declares a [`Group`]. After its default, a field may have one of these roles:
///
/// - `get(NAME)`: queries read it.
/// - `param(NAME, check)`: queries read it, and [`Group::set`] writes what the optional `check` makes of a value.
/// - `enable(NAME)`: queries read it, and `glEnable` writes it.
/// - `params(NAMES, check)` and `enables(NAMES)`: the same, for each element of an array.
/// - `indexed(NAME)`: an array of enables with one name. Queries read the first, and `set_enabled` writes them all.
macro_rules! state_group {
    (
        $(#[$doc:meta])* $name:ident;
        $($(#[$field_doc:meta])* $field:ident: $type:ty = $default:expr $(=> $role:ident $spec:tt)?,)*
    ) => {
        $(#[$doc])*
        #[derive(Clone, PartialEq)]
        pub struct $name {
            $($(#[$field_doc])* pub $field: $type,)*
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $default,)* }
            }
        }

        #[allow(unused_variables, unused_mut)]
        impl Group for $name {
            fn get(&self, pname: u32) -> Option<Values> {
                $($(state_group!(@get $role $spec, self.$field, pname);)?)*
                None
            }

            fn set(&mut self, pname: u32, params: Params) -> Result<bool> {
                $($(state_group!(@set $role $spec, self.$field, pname, params);)?)*
                Err(invalid_enum(pname))
            }

            #[inline(always)]
            fn flag(&mut self, cap: u32) -> Option<&mut bool> {
                $($(state_group!(@flag $role $spec, self.$field, cap);)?)*
                None
            }

            fn copy_flags(&mut self, from: &Self) -> bool {
                let mut changed = false;
                $($(state_group!(@copy $role, self.$field, from.$field, changed);)?)*
                changed
            }
        }
    };
    (@get enables $spec:tt, $($rest:tt)*) => { state_group!(@get params $spec, $($rest)*) };
    (@get indexed ($name:expr), $field:expr, $pname:ident) => { state_group!(@get get ($name), $field[0], $pname) };
    (@get params ($names:expr $(, $check:expr)?), $field:expr, $pname:ident) => {
        if let Some(index) = position(&$field, $names, $pname) {
            return Some($field[index].values());
        }
    };
    (@get $role:ident ($name:expr $(, $check:expr)?), $field:expr, $pname:ident) => {
        if $pname == $name {
            return Some($field.values());
        }
    };
    (@set param ($name:expr $(, $check:expr)?), $field:expr, $pname:ident, $params:ident) => {
        if $pname == $name {
            return Ok(assign(&mut $field, $params.to()$(.and_then($check))??));
        }
    };
    (@set params ($names:expr $(, $check:expr)?), $field:expr, $pname:ident, $params:ident) => {
        if let Some(index) = position(&$field, $names, $pname) {
            return Ok(assign(&mut $field[index], $params.to()$(.and_then($check))??));
        }
    };
    (@flag enable ($name:expr), $field:expr, $cap:ident) => {
        if $cap == $name {
            return Some(&mut $field);
        }
    };
    (@flag enables ($names:expr), $field:expr, $cap:ident) => {
        if let Some(index) = position(&$field, $names, $cap) {
            return Some(&mut $field[index]);
        }
    };
    (@copy enables, $($rest:tt)*) => { state_group!(@copy enable, $($rest)*) };
    (@copy indexed, $($rest:tt)*) => { state_group!(@copy enable, $($rest)*) };
    (@copy enable, $field:expr, $from:expr, $changed:ident) => { $changed |= assign(&mut $field, $from) };
    (@$other:ident $($rest:tt)*) => {};
}

/// Changes one field of a group of `Context::state`, and marks the group dirty if that made a difference.
macro_rules! update {
    ($gl:ident.$group:ident.$field:ident$([$index:expr])? = $value:expr) => {{
        let value = $value;
        let changed = assign(&mut $gl.state.$group.$field$([$index])?, value);
        $gl.mark_if(changed, $crate::gl::state::dirties::$group);
    }};
}

/// Sets a named parameter of a group of `Context::state`.
macro_rules! set_param {
    ($gl:ident.$group:ident, $pname:expr, $params:expr) => {
        $gl.state.$group.set($pname, $params).map(|changed| $gl.mark_if(changed, $crate::gl::state::dirties::$group))
    };
}

pub(crate) use {set_param, state_group, update};

/// Stores a value, and tells whether it differs from the old one.
#[inline]
pub fn assign<T: PartialEq>(place: &mut T, value: T) -> bool {
    let changed = *place != value;
    *place = value;
    changed
}

/// Consecutive enums.
#[inline(always)]
pub fn run<const N: usize>(first: u32) -> [u32; N] {
    std::array::from_fn(|index| first + index as u32)
}

#[inline(always)]
pub fn position<T, const N: usize>(_: &[T; N], names: [u32; N], name: u32) -> Option<usize> {
    names.iter().position(|&candidate| candidate == name)
}

pub fn one_of(accepted: &'static [u32]) -> impl Fn(u32) -> Result<u32> {
    move |value| if accepted.contains(&value) { Ok(value) } else { Err(invalid_enum(value)) }
}

/// A check that raises `GL_INVALID_VALUE` where `accepts` says no.
pub fn value_if<T: Copy + std::fmt::Display>(accepts: fn(T) -> bool) -> impl Fn(T) -> Result<T> {
    move |value| if accepts(value) { Ok(value) } else { Err(gl_error!(INVALID_VALUE, "{value} is out of range")) }
}

pub fn non_negative<T: Copy + Default + PartialOrd + std::fmt::Display>(value: T) -> Result<T> {
    value_if(|value| value >= T::default())(value)
}
