//! Chains of joints, which share their beginnings, and the arcs that they stand for.

use super::scan::Pose;
use crate::fit::leg::Leg;
use crate::fit::options::Ends;
use crate::num::Xy;
use crate::{Arc, Result};
use std::rc::Rc;

/// How a joint is reached from the one before.
#[derive(Clone, Copy)]
pub enum Link {
    /// By the arc that leaves along the tangent there.
    Arc,
    /// By a segment along that tangent.
    Segment,
    /// By a tiny arc with this exact chord, which the rounded joints could not tell.
    Pivot(Xy<f64>),
}

pub struct Joint {
    pub pose: Pose,
    /// The first gate that the chain has not passed.
    pub next: usize,
    /// The tangent with which the chain began.
    pub first_tangent: Xy<f64>,
    before: Option<(Rc<Joint>, Link)>,
}

/// A joint of the beam, with how far an arc from it reaches.
pub struct Kept {
    pub joint: Rc<Joint>,
    pub reach: f64,
}

impl Joint {
    /// The tangent with which a chain through this joint must end.
    pub fn end_tangent(&self, ends: Ends) -> Option<Xy<f64>> {
        if ends.is_loop { Some(self.first_tangent) } else { ends.end }
    }

    pub fn first(pose: Pose) -> Rc<Self> {
        Rc::new(Self { pose, next: 1, first_tangent: pose.tangent, before: None })
    }

    pub fn then(self: &Rc<Self>, link: Link, pose: Pose, next: usize) -> Rc<Self> {
        Rc::new(Self {
            pose,
            next,
            first_tangent: self.first_tangent,
            before: Some((Rc::clone(self), link)),
        })
    }

    /// The arcs from the first joint to this one.
    pub fn arcs(&self) -> Result<Vec<Leg>> {
        let chain = || std::iter::successors(Some(self), |joint| Some(&*joint.before.as_ref()?.0));
        let mut arcs = crate::error::with_room(chain().count() + 2)?;
        for joint in chain() {
            if let Some((before, link)) = &joint.before {
                arcs.push(Leg { arc: link.arc(&before.pose, joint.pose.at)?, next: joint.next });
            }
        }
        arcs.reverse();
        Ok(arcs)
    }
}

impl Link {
    pub fn arc(self, from: &Pose, to: Xy<f64>) -> Result<Arc> {
        let (ends, tangent) = ([from.at.point(), to.point()], from.tangent.vector());
        match self {
            Self::Arc => Arc::create_with_tangent_at_start(ends[0], ends[1], tangent),
            Self::Segment => Arc::along_chord(ends, tangent * from.local(to).x, None),
            Self::Pivot(chord) => Arc::along_chord(ends, chord.vector(), Some(tangent)),
        }
    }
}

impl Drop for Joint {
    /// Unlinks one joint at a time, as a long chain would overflow the stack.
    fn drop(&mut self) {
        let mut link = self.before.take();
        while let Some(mut joint) = link.and_then(|(joint, _)| Rc::into_inner(joint)) {
            link = joint.before.take();
        }
    }
}
