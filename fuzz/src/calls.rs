//! Calls of C functions that may refuse, but neither fail nor write a NaN.

use arcquad::{Error, ffi::*};

/// What a call can write.
pub trait Answer {
    fn is_finite(&self) -> bool;
}

impl Answer for f64 {
    fn is_finite(&self) -> bool {
        f64::is_finite(*self)
    }
}

impl<T: Answer, const N: usize> Answer for [T; N] {
    fn is_finite(&self) -> bool {
        self.iter().all(T::is_finite)
    }
}

macro_rules! answers {
    ($($type:ty { $($field:ident)* })*) => {$(
        impl Answer for $type {
            fn is_finite(&self) -> bool {
                true $(&& Answer::is_finite(&self.$field))*
            }
        }
    )*};
}

answers! {
    aq_point { x y } aq_point3 { x y z } aq_box { min max } aq_hit { point u_a u_b }
    aq_overlap { u_a u_b } aq_intersection { hits overlaps } aq_nurbs { points weights knots }
    aq_line_hits { t points } aq_vertex { point } aq_foot { point station offset }
    aq_conic_info { center major_axis minor_axis major minor }
    aq_bezier3 { points weight } aq_spline_hit { point station_a station_b end_a end_b }
    aq_arc {} aq_conic {} aq_quadric {} aq_curve_info {} bool {} i32 {}
    *mut aq_section {} *mut aq_spline {}
}

/// Whether a call succeeded. It may refuse, but not fail.
#[track_caller]
pub fn accepted(status: aq_status) -> bool {
    assert_ne!(status, Error::InternalError as aq_status, "internal error");
    status == AQ_OK
}

/// Calls a C function, and says whether it succeeded.
#[macro_export]
macro_rules! call {
    ($function:ident($($argument:expr),*)) => {
        $crate::call!(@bind $function [] $($argument,)*)
    };
    (@bind $function:ident [$($bound:ident)*] $next:expr, $($rest:expr,)*) => {{
        let value = $next;
        $crate::call!(@bind $function [$($bound)* value] $($rest,)*)
    }};
    (@bind $function:ident [$($bound:ident)*]) => {{
        $crate::trace(format_args!("{}{:?}", stringify!($function), ($(&$bound,)*)));
        $crate::accepted(unsafe { $function($($bound),*) })
    }};
}

/// Calls a C function whose last argument is its answer, or `; N` of them, which must be finite.
#[macro_export]
macro_rules! ask {
    ($function:ident($($argument:expr),*)) => {
        $crate::ask!($function($($argument),*); 1).map(|[answer]| answer)
    };
    ($function:ident($($argument:expr),*); $count:expr) => {{
        let mut out: [_; $count] = unsafe { std::mem::zeroed() };
        let answered = $crate::call!($function($($argument,)* out.as_mut_ptr()));
        assert!($crate::Answer::is_finite(&out), "{} gave {out:?}", stringify!($function));
        answered.then_some(out)
    }};
}

/// Calls a C function whose answer is a list, with room for `$room` finite entries.
#[macro_export]
macro_rules! list {
    ($function:ident($($argument:expr),*); $room:expr) => {{
        let (mut out, mut count): ([_; $room], usize) = (unsafe { std::mem::zeroed() }, 0);
        let answered = $crate::call!($function($($argument,)* out.as_mut_ptr(), $room, &raw mut count));
        assert!($crate::Answer::is_finite(&out), "{} gave {out:?}", stringify!($function));
        answered.then(|| out[..count].to_vec())
    }};
}
