//! Rigid motions of a surface.

use super::{Hom, Quadric};
use crate::error::require;
use crate::num::{Dd, EPS};
use crate::{Error, Point3, Result, Vector3, input};
use nalgebra::{Matrix3, Matrix3x4};

/// How far from orthonormal a rotation's columns may be: a few dozen products of rounded rotations.
const RIGID: f64 = 64.0 * EPS;

impl Quadric {
    /// Moves the surface by `offset`.
    pub fn translate(&mut self, offset: Vector3) -> Result<()> {
        input::point3(offset.into())?;
        self.apply(Hom::AXES, Point3::origin(), offset)
    }

    /// Turns the surface by `angle` about the line through `point`, counter-clockwise as seen from
    /// the tip of `axis`.
    pub fn rotate(&mut self, point: Point3, axis: Vector3, angle: f64) -> Result<()> {
        input::point3(point)?;
        input::angle(angle)?;
        let axis = Hom::direction(input::direction3(axis)?).unit();
        let (sin, cos) = Dd::from(angle).sin_cos();
        let turned = |v: Hom| v * cos + axis.cross(v) * sin + axis * (axis.dot(v) * (-cos + 1.0));
        self.apply(Hom::AXES.map(turned), point, point.coords)
    }

    /// Applies p ↦ Rp + t, given as the matrix (R | t). R must be a rotation to within 64 eps.
    pub fn transform(&mut self, motion: Matrix3x4<f64>) -> Result<()> {
        motion.iter().try_for_each(|&entry| input::numbers([entry]))?;
        let rotation = motion.fixed_columns::<3>(0);
        let is_orthonormal = (rotation.tr_mul(&rotation) - Matrix3::identity()).amax() <= RIGID;
        require(is_orthonormal && rotation.determinant() > 0.0, Error::NotRigid)?;
        let columns = [0, 1, 2].map(|i| Hom::direction(rotation.column(i).into()));
        self.apply(columns, Point3::origin(), motion.column(3).into())
    }

    /// p ↦ R (p − `pivot`) + `shift`, for R with these columns, rounded once.
    fn apply(&mut self, columns: [Hom; 3], pivot: Point3, shift: Vector3) -> Result<()> {
        let turned = |v: Hom| Hom::combination(&columns, &v.coordinates());
        let mut moved = *self;
        moved.origin =
            (turned(Hom::between(pivot, self.origin)) + Hom::direction(shift)).vector().into();
        for mut axis in moved.axes.column_iter_mut() {
            axis.copy_from(&turned(Hom::direction(axis.clone_owned())).vector());
        }
        input::point3(moved.origin)?;
        *self = moved;
        Ok(())
    }
}
