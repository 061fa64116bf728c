//! Projection in double-double.

use crate::Point;
use crate::arc::Arc;
use crate::arc::frame::{Frame, Ray};
use crate::num::{Dd, Xy, fused};

/// The point of an arc nearest to a query, in double-double.
pub(crate) struct Landing {
    pub local: Xy<Dd>,
    /// The end on which the query lands, as the caller gave it, with its parameter.
    pub end: Option<(Point, f64)>,
    pub distance: f64,
}

impl Arc {
    /// Whether `ray` passes between the ends, in the [`precise`](Self::precise) frame. Either the
    /// ends or the frame may be closed alone, where the gap is only rounding.
    #[inline(always)]
    pub(in crate::arc) fn spans(&self, frame: &Frame<Dd>, ray: Ray<Dd>) -> bool {
        frame.depth(ray).hi > 0.0 || self.is_closed() || frame.is_whole()
    }

    /// Projects `query` on the arc whose [`precise`](Self::precise) frame is `frame`.
    pub(crate) fn land(&self, frame: &Frame<Dd>, query: Xy<Dd>) -> Landing {
        fused!({
            let q = frame.local(query);
            let ray = frame.ray(q);
            let is_end = query == self.start.into() || query == self.end.into();
            let foot = if self.spans(frame, ray) && !is_end { frame.meet(ray) } else { None };
            if let Some(local) = foot {
                Landing { local, end: None, distance: (q - local).norm().hi }
            } else {
                let later = if is_end { query != self.start.into() } else { q.x.hi > 0.0 };
                let (end, u) = if later { (self.end, 1.0) } else { (self.start, 0.0) };
                let local = Xy::new(if later { frame.l } else { -frame.l }, Dd::ZERO);
                Landing { local, end: Some((end, u)), distance: (query - end.into()).norm().hi }
            }
        })
    }
}

impl Landing {
    pub fn parameter(&self, frame: &Frame<Dd>) -> f64 {
        fused!(match self.end {
            Some((_, u)) => u,
            None => frame.parameter(frame.ray(self.local), Dd::ONE),
        })
    }

    #[inline(always)]
    pub fn point(&self, frame: &Frame<Dd>) -> Point {
        match self.end {
            Some((end, _)) => end,
            None => frame.world(self.local).point(),
        }
    }
}
