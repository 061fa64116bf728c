//! Surfaces as plain data, which print as the input that makes them.

use arcquad::{Box3, Point3, Quadric, Result, Section, Vector3};
use nalgebra::Rotation3;

use super::families::Dice;

/// Three coordinates.
pub type Xyz = [f64; 3];

/// The origin.
pub const O: Xyz = [0.0; 3];
/// The first unit vector.
pub const X: Xyz = [1.0, 0.0, 0.0];
/// The second unit vector.
pub const Y: Xyz = [0.0, 1.0, 0.0];
/// The third unit vector.
pub const Z: Xyz = [0.0, 0.0, 1.0];

/// The z axis, leaning towards y by `angle`.
pub fn tilted(angle: f64) -> Xyz {
    [0.0, angle.sin(), angle.cos()]
}

/// The box that reaches `half` from `center` along each axis.
pub fn cube(center: Point3, half: f64) -> Box3 {
    Box3 { min: center - Vector3::repeat(half), max: center + Vector3::repeat(half) }
}

/// A constructor with its arguments.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// A point and the normal.
    Plane(Xyz, Xyz),
    /// The centre and the radius.
    Sphere(Xyz, f64),
    /// A point, the axis and the radius.
    Cylinder(Xyz, Xyz, f64),
    /// The apex, the axis and the slope.
    Cone(Xyz, Xyz, f64),
    /// An origin and the coefficients about it.
    Polynomial(Xyz, [f64; 10]),
}

impl Shape {
    /// The library's surface, or its refusal.
    pub fn try_build(self) -> Result<Quadric> {
        match self {
            Self::Plane(p, normal) => Quadric::plane(p.into(), normal.into()),
            Self::Sphere(p, radius) => Quadric::sphere(p.into(), radius),
            Self::Cylinder(p, axis, radius) => Quadric::cylinder(p.into(), axis.into(), radius),
            Self::Cone(p, axis, slope) => Quadric::cone(p.into(), axis.into(), slope),
            Self::Polynomial(p, k) => Quadric::from_coefficients_at(k, p.into()),
        }
    }

    /// The library's surface.
    pub fn build(self) -> Quadric {
        self.try_build().unwrap_or_else(|error| panic!("{error} {self:?}"))
    }

    /// The intersection with `other` at tolerance zero.
    pub fn cut(self, other: Self, clip: Option<Box3>) -> Section {
        let section = self.build().intersect(&other.build(), clip, 0.0);
        section.unwrap_or_else(|error| panic!("{error} {self:?} {other:?}"))
    }

    /// The defining point.
    pub fn anchor(self) -> Point3 {
        let (Self::Plane(p, _)
        | Self::Sphere(p, _)
        | Self::Cylinder(p, ..)
        | Self::Cone(p, ..)
        | Self::Polynomial(p, _)) = self;
        p.into()
    }

    /// The largest coordinate or radius.
    pub fn size(self) -> f64 {
        let reach = self.anchor().coords.amax();
        match self {
            Self::Sphere(_, radius) | Self::Cylinder(_, _, radius) => reach.max(radius),
            _ => reach,
        }
    }

    /// Every length multiplied by `factor`.
    pub fn scaled(self, factor: f64) -> Self {
        let p = (self.anchor() * factor).into();
        match self {
            Self::Plane(_, normal) => Self::Plane(p, normal),
            Self::Sphere(_, radius) => Self::Sphere(p, radius * factor),
            Self::Cylinder(_, axis, radius) => Self::Cylinder(p, axis, radius * factor),
            Self::Cone(_, axis, slope) => Self::Cone(p, axis, slope),
            Self::Polynomial(_, mut k) => {
                k[..6].iter_mut().for_each(|square| *square /= factor);
                k[9] *= factor;
                Self::Polynomial(p, k)
            }
        }
    }
}

/// A rotation followed by a shift.
#[derive(Clone, Copy, Debug, Default)]
pub struct Frame {
    /// The rotation.
    pub turn: Rotation3<f64>,
    /// Where the origin goes.
    pub origin: Point3,
}

impl Frame {
    /// The image of a point.
    pub fn point(&self, p: Xyz) -> Point3 {
        self.origin + self.turn * Vector3::from(p)
    }

    /// The image of a plane, sphere, cylinder or cone, rounded.
    pub fn shape(&self, shape: Shape) -> Shape {
        let p = self.point(shape.anchor().into()).into();
        let turned = |v: Xyz| (self.turn * Vector3::from(v)).into();
        match shape {
            Shape::Plane(_, normal) => Shape::Plane(p, turned(normal)),
            Shape::Sphere(_, radius) => Shape::Sphere(p, radius),
            Shape::Cylinder(_, axis, radius) => Shape::Cylinder(p, turned(axis), radius),
            Shape::Cone(_, axis, slope) => Shape::Cone(p, turned(axis), slope),
            Shape::Polynomial(..) => panic!("rounding would change the polynomial's type"),
        }
    }
}

impl Dice {
    /// Coordinates up to `size`.
    pub fn xyz(&mut self, size: f64) -> Xyz {
        [(); 3].map(|()| self.between(-size, size))
    }

    /// Any rotation, and a shift to `origin`.
    pub fn frame(&mut self, origin: Xyz) -> Frame {
        Frame { turn: Rotation3::new(self.xyz(3.0).into()), origin: origin.into() }
    }

    /// A plane, sphere, cylinder or cone in general position near the origin.
    pub fn named_shape(&mut self) -> Shape {
        let (p, axis, size) = (self.xyz(2.0), self.xyz(1.0), self.decades(-0.8, 0.5));
        let (cylinder, cone) = (Shape::Cylinder(p, axis, size), Shape::Cone(p, axis, size));
        let (plane, sphere) = (Shape::Plane(p, axis), Shape::Sphere(p, size + 1.0));
        self.pick(&[plane, sphere, cylinder, cylinder, cone, cone])
    }

    /// Like `named_shape`, or any polynomial.
    pub fn shape(&mut self) -> Shape {
        let polynomial = Shape::Polynomial(self.xyz(1.0), [(); 10].map(|()| self.between(-1., 1.)));
        let named = self.named_shape();
        self.pick(&[named, named, polynomial])
    }
}
