//! Quadrics as the caller defines them.

mod anchor;
mod diagonal;
mod motion;
mod placed;
mod query;
mod space;
mod surface_type;

pub use diagonal::Diagonal;
pub use placed::{LocalFrame, Placed};
pub use query::Chart;
pub use space::{Hom, Matrix, Path};
pub use surface_type::SurfaceType;

use crate::error::require;
use crate::input::{self, LARGEST};
use crate::num::{Dd, EPS, max, unit_scale};
use crate::{Error, Point3, Result, Vector3};
use anchor::{find_anchor, find_bound};
use nalgebra::{Matrix3, Matrix4};

/// The least tolerance, as a multiple of L.
pub const LEAST_TOLERANCE: f64 = 64.0 * EPS;

/// What double-double rounding can leave of a quantity that is exactly zero, relative to its terms:
/// 2^-104 for each operation, with 20 bits for their number and for cancellation on the way.
pub const NOISE: f64 = 1.0 / (1u128 << 84) as f64;

/// A plane, sphere, cylinder, cone or any other quadric surface.
///
/// It is a plain value that keeps its defining numbers as they were given, so that special
/// positions stay exact. Only the calls that return or search a [`Section`](crate::quadric::Section)
/// allocate.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Quadric {
    /// The point, centre or apex; or the origin of the coefficients.
    pub(super) origin: Point3,
    /// The local axes, as columns. The last is the axis or normal, of any length.
    pub(super) axes: Matrix3<f64>,
    /// The radius or slope; or an estimate of the radius of curvature at `anchor`.
    pub(super) size: f64,
    pub(super) limits: [f64; 2],
    /// xx yy zz xy xz yz x y z 1, in the local axes.
    coefficients: [f64; 10],
    /// A place on or near a surface given by coefficients, in the local axes.
    anchor: Vector3,
    /// For an ellipsoid, how far it reaches from `anchor` at most; else zero.
    pub(super) bound: f64,
    /// [`Self::CREATED`] plus the [`Kind`].
    tag: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(super) enum Kind {
    Cylinder,
    Sphere,
    Cone,
    General,
    Plane,
}

impl Quadric {
    /// As an axial limit, it or its negative leaves that side open.
    pub const NO_LIMIT: f64 = LARGEST;
    const CREATED: u64 = 0x7175_6164_7269_6300;

    /// The plane through `point`. The normal may have any length.
    pub fn plane(point: Point3, normal: Vector3) -> Result<Self> {
        Self::new(Kind::Plane, point, normal, 1.0)
    }

    /// The sphere about `center`.
    pub fn sphere(center: Point3, radius: f64) -> Result<Self> {
        Self::new(Kind::Sphere, center, Vector3::z(), radius)
    }

    /// The circular cylinder about the line through `point`. The axis may have any length.
    pub fn cylinder(point: Point3, axis: Vector3, radius: f64) -> Result<Self> {
        Self::new(Kind::Cylinder, point, axis, radius)
    }

    /// Both nappes of the circular cone whose radius is `slope` times the height from `apex`.
    pub fn cone(apex: Point3, axis: Vector3, slope: f64) -> Result<Self> {
        Self::new(Kind::Cone, apex, axis, slope)
    }

    /// The cone with this `radius` at `point` of its axis, which widens along `axis` by `half_angle`,
    /// as STEP gives it. Limits and heights count from its apex, `radius` / tan `half_angle` before
    /// the point. With a radius, an angle below 2⁻²⁶ is refused: an apex that far away would leave
    /// the radius less than half its digits.
    pub fn cone_with_angle(
        point: Point3,
        axis: Vector3,
        radius: f64,
        half_angle: f64,
    ) -> Result<Self> {
        input::point3(point)?;
        input::numbers([radius, half_angle])?;
        require(radius >= 0.0 && half_angle > 0.0, Error::NotPositive)?;
        let angles = if radius > 0.0 { EPS.sqrt() } else { 0.0 }..std::f64::consts::FRAC_PI_2;
        require(angles.contains(&half_angle), Error::ParameterOutOfRange)?;
        // The apex follows the rounded slope, so that the radius at the point stays as given.
        let slope = libm::tan(half_angle);
        input::size(slope)?;
        let back =
            Hom::direction(input::direction3(axis)?).unit() * (Dd::from(radius) / slope.into());
        Self::cone((Hom::direction(point.coords) - back).vector().into(), axis, slope)
    }

    /// The ellipsoid with these semi-axes along x, y and z. Its value is -1 at the centre.
    pub fn ellipsoid(center: Point3, semi_axes: Vector3) -> Result<Self> {
        semi_axes.iter().try_for_each(|&size| input::size(size))?;
        let [xx, yy, zz] = semi_axes.map(|size| 1.0 / (size * size)).into();
        let surface = Self::new(Kind::General, center, Vector3::z(), semi_axes.max())?;
        let coefficients = [xx, yy, zz, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0];
        Ok(Self { coefficients, bound: surface.size, ..surface })
    }

    /// The zeros of the polynomial with these coefficients of xx, yy, zz, xy, xz, yz, x, y, z and 1.
    pub fn from_coefficients(coefficients: [f64; 10]) -> Result<Self> {
        Self::from_coefficients_at(coefficients, Point3::origin())
    }

    /// As [`from_coefficients`](Self::from_coefficients), for a polynomial in `p - origin`. Far
    /// from the coordinate origin, that keeps digits which plain coefficients cannot hold.
    pub fn from_coefficients_at(coefficients: [f64; 10], origin: Point3) -> Result<Self> {
        input::numbers(coefficients)?;
        require(coefficients != [0.0; 10], Error::ZeroCoefficients)?;
        let mut surface =
            Self { coefficients, ..Self::new(Kind::General, origin, Vector3::z(), 1.0)? };
        let matrix = surface.local_matrix(surface.coefficient_scale());
        (surface.anchor, surface.size) = find_anchor(&matrix);
        surface.bound = find_bound(&matrix, surface.anchor);
        input::point3(surface.anchor())?;
        Ok(surface)
    }

    /// The zeros of qᵀ `matrix` q, for q = (`p - origin`, 1). Only the symmetric part matters.
    pub fn from_matrix(matrix: Matrix4<f64>, origin: Point3) -> Result<Self> {
        matrix.iter().try_for_each(|&entry| input::numbers([entry]))?;
        let coefficient =
            |(i, j)| if i == j { matrix[(i, i)] } else { matrix[(i, j)] + matrix[(j, i)] };
        Self::from_coefficients_at(ENTRIES.map(coefficient), origin)
    }

    /// Keeps only the part of a cylinder or cone between two heights, measured along the unit axis
    /// from its point or apex. So (0, [`NO_LIMIT`](Self::NO_LIMIT)) leaves one nappe of a cone.
    pub fn set_axial_limits(&mut self, low: f64, high: f64) -> Result<()> {
        input::numbers([low, high])?;
        self.require_axis()?;
        require(low <= high, Error::InvertedLimits)?;
        self.limits = [low, high];
        Ok(())
    }

    fn new(kind: Kind, origin: Point3, axis: Vector3, size: f64) -> Result<Self> {
        input::point3(origin)?;
        let axis = input::direction3(axis)?;
        input::size(size)?;
        let [first, second] = Hom::direction(axis).unit().across().map(|v| v.vector());
        let axes = Matrix3::from_columns(&[first, second, axis]);
        let (limits, tag) = ([-Self::NO_LIMIT, Self::NO_LIMIT], Self::CREATED + kind as u64);
        let (coefficients, anchor) = ([0.0; 10], Vector3::zeros());
        Ok(Self { origin, axes, size, limits, coefficients, anchor, bound: 0.0, tag })
    }

    /// Whether these bytes came from a constructor.
    pub(crate) fn is_created(&self) -> bool {
        self.tag.wrapping_sub(Self::CREATED) <= Kind::Plane as u64
    }

    pub(super) fn kind(&self) -> Kind {
        let kinds = [Kind::Cylinder, Kind::Sphere, Kind::Cone, Kind::General, Kind::Plane];
        kinds[(self.tag - Self::CREATED) as usize]
    }

    pub(super) fn require_axis(&self) -> Result<()> {
        require(matches!(self.kind(), Kind::Cylinder | Kind::Cone), Error::NoAxis)
    }

    /// The radius of a sphere or cylinder, the largest semi-axis given to an ellipsoid, else zero.
    pub(super) fn radius(&self) -> f64 {
        if self.kind() <= Kind::Sphere || self.bound == self.size { self.size } else { 0.0 }
    }

    /// A place on, near or central to the surface.
    pub(super) fn anchor(&self) -> Point3 {
        self.origin + self.axes * self.anchor
    }

    /// Roughly how far a surface of coefficients is from their origin.
    pub(super) fn remoteness(&self) -> f64 {
        if self.kind() != Kind::General {
            return 0.0;
        }
        let gap = self.local_matrix(self.coefficient_scale()).clearance(Hom::point(self.anchor));
        self.anchor.norm() + gap.abs().min(self.size)
    }

    pub(super) fn axis(&self) -> Hom {
        Hom::direction(self.axes.column(2).into()).unit()
    }

    /// The power of two that brings the largest coefficient near 1.
    pub(super) fn coefficient_scale(&self) -> f64 {
        unit_scale(self.coefficients.iter().fold(f64::MIN_POSITIVE, |size, k| max(k.abs(), size)))
    }

    /// The coefficients times a power of two, as a matrix in the local axes.
    pub(super) fn local_matrix(&self, scale: f64) -> Matrix {
        let mut entries = [[Dd::ZERO; 4]; 4];
        for (&(i, j), k) in ENTRIES.iter().zip(self.coefficients) {
            let entry = Dd::from(k * scale * if i == j { 1.0 } else { 0.5 });
            (entries[i][j], entries[j][i]) = (entry, entry);
        }
        Matrix::new(entries)
    }

    /// An order of surfaces by value, the thinnest first.
    pub(super) fn rank(&self) -> impl PartialOrd + use<> {
        let radius = if self.radius() > 0.0 { self.radius() } else { f64::INFINITY };
        let Self { size, coefficients, origin, axes, .. } = self;
        (radius, self.kind(), *size, *coefficients, origin.coords.data.0, axes.data.0)
    }
}

/// Where each coefficient stands in the matrix.
const ENTRIES: [(usize, usize); 10] =
    [(0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2), (0, 3), (1, 3), (2, 3), (3, 3)];
