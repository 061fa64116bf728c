//! The affine type of a surface.

use super::{Diagonal, Hom, Kind, Matrix, NOISE, Quadric};
use crate::num::unit_scale;

/// What a surface's real points form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum SurfaceType {
    /// Nothing.
    Empty = 0,
    /// A single point.
    Point,
    /// A single line.
    Line,
    /// A plane, single or double.
    Plane,
    /// Two parallel planes.
    ParallelPlanes,
    /// Two planes that cross.
    CrossingPlanes,
    /// Made by [`Quadric::sphere`].
    Sphere,
    /// An ellipsoid, or a sphere given by coefficients.
    Ellipsoid,
    /// Made by [`Quadric::cylinder`].
    Cylinder,
    /// A cylinder over an ellipse, or a circular one given by coefficients.
    EllipticCylinder,
    /// A cylinder over a parabola.
    ParabolicCylinder,
    /// A cylinder over a hyperbola.
    HyperbolicCylinder,
    /// Made by [`Quadric::cone`].
    Cone,
    /// A cone over an ellipse, or a circular one given by coefficients.
    EllipticCone,
    /// A bowl.
    EllipticParaboloid,
    /// A saddle.
    HyperbolicParaboloid,
    /// A hyperboloid of one sheet.
    OneSheetHyperboloid,
    /// A hyperboloid of two sheets.
    TwoSheetHyperboloid,
}

impl Quadric {
    /// The type of the surface, with its coefficients taken as exact.
    pub fn surface_type(&self) -> SurfaceType {
        use SurfaceType as Type;
        match self.kind() {
            Kind::Plane => Type::Plane,
            Kind::Sphere => Type::Sphere,
            Kind::Cylinder => Type::Cylinder,
            Kind::Cone => Type::Cone,
            // The rank and the count of the rarer sign, of the whole form and of its quadratic part.
            Kind::General => match [4, 3].map(|n| self.inertia(n)) {
                [(4, 1), (3, 0)] => Type::Ellipsoid,
                [(4, 1), (3, _)] => Type::TwoSheetHyperboloid,
                [(4, 1), _] => Type::EllipticParaboloid,
                [(4, 2), (3, _)] => Type::OneSheetHyperboloid,
                [(4, 2), _] => Type::HyperbolicParaboloid,
                [(3, 0), (3, _)] => Type::Point,
                [(3, 1), (3, _)] => Type::EllipticCone,
                [(3, 1), (2, 0)] => Type::EllipticCylinder,
                [(3, 1), (2, _)] => Type::HyperbolicCylinder,
                [(3, 1), _] => Type::ParabolicCylinder,
                [(2, 0), (2, _)] => Type::Line,
                [(2, 1), (2, _)] => Type::CrossingPlanes,
                [(2, 1), (1, _)] => Type::ParallelPlanes,
                [(2, 1), _] | [(1, _), (1, _)] => Type::Plane,
                _ => Type::Empty,
            },
        }
    }

    /// Of the leading `n` by `n` block of the coefficients.
    fn inertia(&self, n: usize) -> (usize, usize) {
        let matrix = self.local_matrix(self.coefficient_scale());
        // Scaling each axis to its own terms keeps a needle or a far surface from looking degenerate.
        let mut basis = Hom::BASIS;
        for _ in 0..BALANCING_ROUNDS {
            let gram = matrix.restricted(&basis[..n]);
            for (vector, row) in basis.iter_mut().zip(gram) {
                let size = row.iter().fold(0.0, |size, entry| entry.hi.abs().max(size));
                if size > 0.0 {
                    *vector = vector.scaled(unit_scale(size.sqrt()));
                }
            }
        }
        let diagonal = Diagonal::new(&Matrix::new(matrix.restricted(&basis[..n])), n);
        let rank = (0..n).take_while(|&k| diagonal.rest[k] > NOISE * diagonal.rest[0]).count();
        (rank, diagonal.minority(rank))
    }
}

/// Each round halves the spread of the rows' exponents, which is below 2^11.
const BALANCING_ROUNDS: usize = 11;
