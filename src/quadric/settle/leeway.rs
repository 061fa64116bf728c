//! How much a surface's form, or a member of a pencil, may change within a given distance.
//!
//! A change E of the form moves its zeros by E over the gradient, and where that vanishes by the
//! root of E over the least curvature of the form.

use super::scene::Scene;
use crate::num::{Dd, fused};
use crate::quadric::surface::{Diagonal, Hom, Kind, Matrix, NOISE, Placed};

#[derive(Clone, Copy)]
pub struct Leeway {
    /// For the value of the form, anywhere in the region.
    pub form: f64,
    /// For the place of a plane.
    pub distance: f64,
    pub reach: f64,
    /// Beyond this, a plane or a point is at infinity for a change that is allowed.
    pub horizon: f64,
    /// t, by which an ellipse is named a circle.
    pub tolerance: f64,
}

impl Leeway {
    pub fn of(surface: &Placed, scene: &Scene, distance: f64) -> Self {
        let (size, weight, reach) = (surface.size.hi, surface.weight, scene.reach);
        let (slope, bend) = match surface.kind {
            Kind::Plane => (weight, 0.0),
            // Shrinking by d changes the form by d (2r − d).
            Kind::Sphere | Kind::Cylinder => {
                (weight * (size - 0.5 * distance).max(0.5 * size * size / distance.max(size)), 0.0)
            }
            Kind::Cone => {
                let from_apex = (surface.point.length() - reach).max(0.0);
                (weight * size * from_apex, weight * size.min(1.0).powi(2))
            }
            Kind::General => least_slope_and_bend(&surface.matrix, reach),
        };
        let form = distance * (2.0 * slope + bend * distance) + noise(surface);
        Self { form, distance, reach, horizon: scene.horizon, tolerance: scene.tolerance }
    }

    /// Without bounds the curve may pass an apex beyond the region, where the slope is only the gap.
    pub fn beside_apex(self, surface: &Placed, scene: &Scene) -> Self {
        let apex = || Diagonal::new(&surface.matrix, 4).vectors[3].within(self.horizon);
        let gap = (!scene.is_bound).then(apex).flatten().map_or(f64::MAX, |p| scene.gap(p));
        let form = self.distance * (2.0 * gap + self.distance) + noise(surface);
        Self { form: self.form.min(form), ..self }
    }

    /// Takes a change of the form, if there is room for it.
    pub fn takes(&mut self, change: f64) -> bool {
        spend(&mut self.form, change)
    }
}

/// What rounding can have left in a surface's form. Beside an apex or across a thin ellipsoid its
/// root counts, which must stay below t. Bare coefficients take more steps to settle.
pub fn noise(surface: &Placed) -> f64 {
    let is_bare = surface.kind == Kind::General && surface.ball.is_none();
    surface.matrix.size() * NOISE / if is_bare { 64.0 } else { 4096.0 }
}

/// Takes `cost` from `budget`, if it is there.
pub fn spend(budget: &mut f64, cost: f64) -> bool {
    let fits = cost.abs() <= *budget;
    *budget -= if fits { cost.abs() } else { 0.0 };
    fits
}

/// Lower bounds of half the gradient on the surface within `reach`, and of the form's curvature.
///
/// Along an axis on which the centre is far, the slope keeps most of its value at the origin. With z
/// the centre along the others, F(p) − F(z) is (p − z) times the sum of the half gradients at both.
/// With z the centre itself, the squared half gradient Σ λ² q² is at least |λ| |F(z)| for the least λ.
fn least_slope_and_bend(matrix: &Matrix, reach: f64) -> (f64, f64) {
    let diagonal = Diagonal::new(matrix, 3);
    let (mut center, mut slope, mut bend) = (Hom::ORIGIN, 0.0f64, f64::INFINITY);
    let mut level = matrix.at(3, 3);
    for (&axis, &value) in diagonal.vectors.iter().zip(&diagonal.values).take(3) {
        let polar = matrix.apply(axis);
        let (own, change) = (polar.w().hi.abs(), polar.length() * reach);
        slope = slope.max((own - change) / axis.length());
        bend = bend.min(value.hi.abs() / (3.0 * axis.length().powi(2)));
        let step = if value.hi == 0.0 { Dd::ZERO } else { fused!(polar.w() / value) };
        level = fused!(level - step * polar.w());
        if own < 2.0 * change {
            center = center - axis * step;
        }
    }
    let polar = matrix.apply(center);
    let beside_center = polar.dot(center).hi.abs() / (reach + center.length()) - polar.length();
    (slope.max(beside_center).max((bend * level.hi.abs()).sqrt()), bend)
}

/// A member of the pencil of two surfaces, which may change by what they lend it.
#[derive(Clone, Copy)]
pub struct Member {
    pub matrix: Matrix,
    /// How much of each surface it holds.
    pub weights: [f64; 2],
}

impl Member {
    pub fn given(pair: [&Placed; 2]) -> [Self; 2] {
        [0, 1].map(|i| Self { matrix: pair[i].matrix, weights: [[1.0, 0.0], [0.0, 1.0]][i] })
    }

    pub fn mixed(&self, own: Dd, other: &Self, theirs: Dd) -> Self {
        let weights = [0, 1].map(|i| self.weights[i] * own.hi + other.weights[i] * theirs.hi);
        Self { matrix: self.matrix.mixed(own, &other.matrix, theirs), weights }
    }

    /// The change that it gets from the leeway of each surface.
    pub fn room(&self, leeways: &[Leeway; 2]) -> [f64; 2] {
        [0, 1].map(|i| self.weights[i].abs() * leeways[i].form)
    }

    /// The leeway of the surface `partner` while this member stays as it is, for which the other
    /// surface must follow.
    pub fn leeway_of(&self, partner: usize, leeways: &[Leeway; 2]) -> Leeway {
        let followed = self.room(leeways)[1 - partner] / self.weights[partner].abs();
        Leeway { form: leeways[partner].form.min(followed), ..leeways[partner] }
    }
}
