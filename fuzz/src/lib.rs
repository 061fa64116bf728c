//! What the targets over the C interface share.

mod calls;
mod draw;
mod faults;
mod residual;

pub use calls::{Answer, accepted};
pub use draw::Draw;
pub use faults::{run, trace};
pub use residual::*;
