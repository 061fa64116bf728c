//! The C interface. `include/arcquad.h` is generated from this module.
//!
//! # Safety
//!
//! Every function takes C's terms: a pointer is null, or aligned and valid for the stated number of
//! elements; a value or handle came from this library and is not being changed by another thread.

#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc)]

mod arc;
mod arc_forms;
mod arc_intersect;
mod arc_project;
mod arc_tools;
mod boundary;
mod conic;
mod fit;
mod quadric;
mod region;
mod section;
mod spline;
mod spline_queries;
mod spline_text;
mod status;
mod types;

pub use arc::*;
pub use arc_forms::*;
pub use arc_intersect::*;
pub use arc_project::*;
pub use arc_tools::*;
pub use conic::*;
pub use fit::*;
pub use quadric::*;
pub use region::*;
pub use section::*;
pub use spline::*;
pub use spline_queries::*;
pub use spline_text::*;
pub use status::*;
pub use types::*;
