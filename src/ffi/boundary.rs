//! The panic guard, and the only code that touches the caller's pointers.
//!
//! Outputs may be uninitialised and may alias inputs, so they are written last and through raw
//! pointers.

use super::{AQ_OK, aq_status};
use crate::error::require;
use crate::input::MOST_POINTS;
use crate::{Error, ErrorAt, Result};
use std::alloc::{Layout, alloc};
use std::ffi::c_char;
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Runs the body of an exported function, and turns its failure or panic into a status.
#[inline(always)]
pub fn guard(body: impl FnOnce() -> Result<()>) -> aq_status {
    match catch_unwind(AssertUnwindSafe(body)).unwrap_or(Err(Error::InternalError)) {
        Ok(()) => AQ_OK,
        Err(error) => error as aq_status,
    }
}

/// A Rust value that can be handed to C as a `C`.
pub trait Output<C> {
    /// `out` is valid for writes.
    unsafe fn write_to(self, out: *mut C);
}

/// Two values fill two places.
impl<C, T: Output<C>> Output<C> for (T, T) {
    #[inline(always)]
    unsafe fn write_to(self, out: *mut C) {
        unsafe {
            self.0.write_to(out);
            self.1.write_to(out.add(1));
        }
    }
}

/// Declares that Rust types have the layout of their C counterparts.
macro_rules! same_layout {
    ($($rust:ty => $c:ty),*) => {$(
        const _: () = assert!(size_of::<$rust>() == size_of::<$c>());
        impl $crate::ffi::boundary::Output<$c> for $rust {
            #[inline(always)]
            unsafe fn write_to(self, out: *mut $c) {
                unsafe { out.cast::<Self>().write(self) }
            }
        }
    )*};
}

/// A C struct of opaque bytes that holds a Rust value, for which any bytes are memory-safe.
pub trait Opaque {
    type Value;
    fn is_created(value: &Self::Value) -> bool;
}

/// Declares the value that an opaque C struct holds. The spare bytes are written as zeros.
macro_rules! opaque {
    ($rust:ty => $c:ty) => {
        const _: () = assert!(size_of::<$rust>() <= size_of::<$c>());
        impl $crate::ffi::boundary::Opaque for $c {
            type Value = $rust;
            #[inline(always)]
            fn is_created(value: &$rust) -> bool {
                value.is_created()
            }
        }
        impl $crate::ffi::boundary::Output<$c> for $rust {
            #[inline(always)]
            unsafe fn write_to(self, out: *mut $c) {
                let (out, spare) = (out.cast::<Self>(), size_of::<$c>() - size_of::<Self>());
                unsafe {
                    out.write(self);
                    out.add(1).cast::<u8>().write_bytes(0, spare);
                }
            }
        }
    };
}

/// [`answer`] for calls that take nanoseconds. The named arguments stay in registers on their way
/// to the `quick` formula, which gives an `Option`. If that is `None`, the `full` call decides.
macro_rules! answer_quickly {
    (|$($name:ident: $type:ty),*| $out:ident: *mut $c:ty, quick: $quick:expr, full: $full:expr) => {{
        use $crate::ffi::boundary::{guard, not_null, put, try_put};
        #[cold]
        #[inline(never)]
        fn in_full($($name: $type,)* $out: *mut $c) -> $crate::Result<()> {
            not_null($out)?;
            unsafe { put($out, $full?) }
        }
        guard(|| {
            $crate::num::fused_call!(|$($name: $type,)* $out: *mut $c| -> $crate::Result<()> {
                let is_done = unsafe { try_put($out, #[inline(always)] || $quick) };
                if is_done { Ok(()) } else { in_full($($name,)* $out) }
            })
        })
    }};
}

pub(super) use {answer_quickly, opaque, same_layout};

/// Writes the result of `compute` to `out`, if there are both.
#[inline(always)]
pub unsafe fn try_put<C, T: Output<C>>(out: *mut C, compute: impl FnOnce() -> Option<T>) -> bool {
    if !out.is_null()
        && let Some(result) = compute()
    {
        unsafe { result.write_to(out) };
        return true;
    }
    false
}

#[inline(always)]
pub fn not_null<T>(pointer: *const T) -> Result<()> {
    require(!pointer.is_null(), Error::NullPointer)
}

/// Whether the output shares memory with the input.
#[inline(always)]
pub fn aliases<O, I>(out: *const O, input: *const I) -> bool {
    let from_first_overlap = out.addr().wrapping_sub(input.addr()).wrapping_add(size_of::<O>() - 1);
    from_first_overlap < size_of::<O>() + size_of::<I>() - 1
}

/// The value inside an opaque struct.
#[inline(always)]
pub unsafe fn value<'a, C: Opaque>(pointer: *const C) -> Result<&'a C::Value> {
    let value = unsafe { pointer.cast::<C::Value>().as_ref() }.ok_or(Error::NullPointer)?;
    require(C::is_created(value), Error::NotCreated)?;
    Ok(value)
}

/// Writes one result to `out`.
#[inline(always)]
pub unsafe fn put<C, T: Output<C>>(out: *mut C, result: T) -> Result<()> {
    not_null(out)?;
    unsafe { result.write_to(out) };
    Ok(())
}

/// The guarded call that computes one result and writes it to `out`.
#[inline(always)]
pub unsafe fn answer<C, T: Output<C>>(
    out: *mut C,
    compute: impl FnOnce() -> Result<T>,
) -> aq_status {
    guard(|| {
        not_null(out)?;
        unsafe { put(out, compute()?) }
    })
}

/// The guarded call that computes `N` results and writes them to `out`.
pub unsafe fn answer_array<C, T: Output<C>, const N: usize>(
    out: *mut C,
    compute: impl FnOnce() -> Result<[T; N]>,
) -> aq_status {
    guard(|| {
        not_null(out)?;
        unsafe { write_all(out, compute()?) };
        Ok(())
    })
}

/// The guarded call that changes a copy of an opaque value, and keeps it on success.
pub unsafe fn update<C: Opaque>(
    target: *mut C,
    change: impl FnOnce(&mut C::Value) -> Result<()>,
) -> aq_status
where
    C::Value: Copy + Output<C>,
{
    unsafe {
        answer(target, || {
            let mut copy = *value(target)?;
            change(&mut copy)?;
            Ok(copy)
        })
    }
}

/// Accepts an array of `count` elements, which may be null if there are none.
pub fn check_array<T>(pointer: *const T, count: usize) -> Result<()> {
    require(count <= MOST_POINTS, Error::TooManyPoints)?;
    require(count == 0 || !pointer.is_null(), Error::NullPointer)
}

/// The caller's array, as elements of the Rust type with the same layout.
pub unsafe fn slice<'a, C, T: Output<C>>(pointer: *const C, count: usize) -> Result<&'a [T]> {
    check_array(pointer, count)?;
    Ok(if count == 0 { &[] } else { unsafe { std::slice::from_raw_parts(pointer.cast(), count) } })
}

/// Writes `items` to the start of `out`, which has room for them.
#[inline(always)]
pub unsafe fn write_all<C, T: Output<C>>(out: *mut C, items: impl IntoIterator<Item = T>) {
    for (index, item) in items.into_iter().enumerate() {
        unsafe { item.write_to(out.add(index)) };
    }
}

/// The caller's array of `count` results, which may be uninitialised.
pub unsafe fn places<'a, C, T: Output<C>>(
    out: *mut C,
    count: usize,
) -> Result<&'a mut [MaybeUninit<T>]> {
    check_array(out, count)?;
    Ok(if count == 0 {
        &mut []
    } else {
        unsafe { std::slice::from_raw_parts_mut(out.cast(), count) }
    })
}

/// A copy of the caller's fixed-size input.
pub unsafe fn array<const N: usize>(pointer: *const f64) -> Result<[f64; N]> {
    unsafe { pointer.cast::<[f64; N]>().as_ref() }.copied().ok_or(Error::NullPointer)
}

/// The guarded call that computes a list of unknown length for `(out, capacity, count)`.
///
/// A null `out` with no capacity asks for the count alone. With too little room only the count is
/// written.
pub unsafe fn answer_list<C, T: Output<C>>(
    out: *mut C,
    capacity: usize,
    count: *mut usize,
    compute: impl FnOnce() -> Result<Vec<T>>,
) -> aq_status {
    unsafe {
        fill_list(out, capacity, count, || {
            let items = compute()?;
            Ok((items.len(), move || {
                write_all(out, items);
                Ok(())
            }))
        })
    }
}

/// [`answer_list`] without a list in between: `prepare` gives the length, and the call that writes
/// that many elements to `out`.
pub unsafe fn fill_list<C, Fill: FnOnce() -> Result<()>>(
    out: *mut C,
    capacity: usize,
    count: *mut usize,
    prepare: impl FnOnce() -> Result<(usize, Fill)>,
) -> aq_status {
    guard(|| {
        not_null(count)?;
        require(capacity == 0 || !out.is_null(), Error::NullPointer)?;
        let (length, fill) = prepare()?;
        unsafe { count.write(length) };
        if out.is_null() {
            return Ok(());
        }
        require(length <= capacity, Error::BufferTooSmall)?;
        fill()
    })
}

/// The guarded call that computes a value and gives the caller a handle to it, for [`free`].
pub unsafe fn answer_handle<H>(out: *mut *mut H, compute: impl FnOnce() -> Result<H>) -> aq_status {
    const { assert!(size_of::<H>() > 0) };
    guard(|| {
        not_null(out)?;
        let owned = compute()?;
        // `Box::new` would abort the process where this reports.
        let place = unsafe { alloc(Layout::new::<H>()) }.cast::<H>();
        require(!place.is_null(), Error::OutOfMemory)?;
        unsafe {
            place.write(owned);
            out.write(place);
        }
        Ok(())
    })
}

/// The value behind a handle.
pub unsafe fn handle<'a, H>(pointer: *const H) -> Result<&'a H> {
    unsafe { pointer.as_ref() }.ok_or(Error::NullPointer)
}

/// Releases a handle made by [`answer_handle`], or does nothing with null.
pub unsafe fn free<H>(pointer: *mut H) {
    if !pointer.is_null() {
        drop(unsafe { Box::from_raw(pointer) });
    }
}

/// The element at the caller's index.
pub fn element<T>(list: &[T], index: usize) -> Result<&T> {
    list.get(index).ok_or(Error::IndexOutOfRange)
}

/// The cause of a refusal. The place at fault, if any, goes to `index` unless that is null.
pub unsafe fn placed<T>(index: *mut usize, result: std::result::Result<T, ErrorAt>) -> Result<T> {
    result.map_err(|fault| {
        if let (Some(place), false) = (fault.index, index.is_null()) {
            unsafe { index.write(place) };
        }
        fault.error
    })
}

/// The caller's text, or the offset of the first byte that is no UTF-8.
pub unsafe fn utf8<'a>(
    text: *const c_char,
    length: usize,
) -> std::result::Result<&'a str, ErrorAt> {
    let text = std::str::from_utf8(unsafe { bytes(text, length) }?);
    text.map_err(|fault| Error::BadText.at(fault.valid_up_to()))
}

/// The caller's text, which may be null if it is empty.
pub unsafe fn bytes<'a>(text: *const c_char, length: usize) -> Result<&'a [u8]> {
    if length == 0 {
        return Ok(&[]);
    }
    not_null(text)?;
    require(isize::try_from(length).is_ok(), Error::TooLarge)?;
    Ok(unsafe { std::slice::from_raw_parts(text.cast(), length) })
}

/// [`answer_list`] for text, which gets a final NUL.
pub unsafe fn answer_text(
    out: *mut c_char,
    capacity: usize,
    count: *mut usize,
    compute: impl FnOnce() -> Result<String>,
) -> aq_status {
    unsafe {
        fill_list(out, capacity, count, || {
            let text = compute()?;
            Ok((text.len() + 1, move || {
                out.copy_from_nonoverlapping(text.as_ptr().cast(), text.len());
                out.add(text.len()).write(0);
                Ok(())
            }))
        })
    }
}

/// A copy of an options struct that begins with its size in bytes.
///
/// That of a later release is accepted if it leaves every field unknown here at zero.
pub unsafe fn growable<C: Copy>(options: *const C) -> Result<C> {
    /// No release will come near this, so a larger size is a field that was never set.
    const LARGEST_SIZE: usize = 1024;
    not_null(options)?;
    let size = unsafe { options.cast::<usize>().read() };
    require((size_of::<C>()..=LARGEST_SIZE).contains(&size), Error::BadOptions)?;
    let unknown = unsafe { bytes(options.add(1).cast(), size - size_of::<C>()) }?;
    require(unknown.iter().all(|&byte| byte == 0), Error::BadOptions)?;
    Ok(unsafe { options.read() })
}
