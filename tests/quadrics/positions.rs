//! The special positions of planes, spheres, cylinders and cones.

use std::f64::consts::FRAC_PI_3;

use crate::support::shapes::Shape::{self, Cone, Cylinder, Plane, Sphere};
use crate::support::shapes::{O, X, Xyz, Y, Z, tilted};

/// Stands for a structure that the test does not predict.
pub const ANY: &str = "?";

const LOOP: &str = "Quartic";
const LOOPS: &str = "Quartic Quartic";
const EIGHT: &str = "Quartic Singular";
const LINES: &str = "Line Line";
const CIRCLES: &str = "Circle Circle";
const BRANCHES: &str = "Hyperbola Hyperbola";
const CROSSED: &str = "Ellipse Ellipse Singular Singular";

const PIPE: Shape = Cylinder(O, Z, 2.0);
const BALL: Shape = Sphere(O, 2.0);
const CONE: Shape = Cone(O, Z, 0.5);

/// Two surfaces at some offset from a special position.
pub struct Position {
    pub name: &'static str,
    pub shapes: [Shape; 2],
    /// Where small features appear.
    pub focus: Xyz,
    /// The structure at a negative offset, at none, and at a positive one.
    pub structures: [&'static str; 3],
}

type Row = (&'static str, Shape, Shape, [&'static str; 3]);

fn about<const N: usize>(focus: Xyz, rows: [Row; N]) -> impl Iterator<Item = Position> {
    rows.into_iter().map(move |(name, a, b, structures)| Position {
        name,
        shapes: [a, b],
        focus,
        structures,
    })
}

/// A surface of radius `r` below 2, a distance `d` from touching one of radius 2.
pub fn tangencies(d: f64, r: f64, angle: f64) -> Vec<Position> {
    let (inside, outside) = ([2.0 - r + d, 0.0, 0.0], [2.0 + r + d, 0.0, 0.0]);
    let (axis, point) = (tilted(angle), "Isolated");
    let wall = Plane([2.0, 0.0, 0.0], X);
    let slant = Cone([2.0, 0.0, -4.0], [-0.6, 0.0, 0.8], 0.75);
    let rows = [
        ("pipe inside pipe", PIPE, Cylinder(inside, axis, r), [LOOPS, EIGHT, LOOP]),
        ("pipe outside pipe", PIPE, Cylinder(outside, axis, r), [LOOP, point, ""]),
        ("ball inside pipe", PIPE, Sphere(inside, r), ["", point, LOOP]),
        ("ball outside pipe", PIPE, Sphere(outside, r), [LOOP, point, ""]),
        ("pipe inside ball", BALL, Cylinder(inside, axis, r), [LOOPS, EIGHT, LOOP]),
        ("pipe outside ball", BALL, Cylinder(outside, axis, r), [LOOP, point, ""]),
        ("ball inside ball", BALL, Sphere(inside, r), ["", point, "Circle"]),
        ("ball outside ball", BALL, Sphere(outside, r), ["Circle", point, ""]),
        ("pipe along inside", PIPE, Cylinder(inside, Z, r), ["", "Line*", LINES]),
        ("pipe along outside", PIPE, Cylinder(outside, Z, r), [LINES, "Line*", ""]),
        ("ball on plane", wall, Sphere(outside, r), ["Circle", point, ""]),
        ("pipe on plane", wall, Cylinder(outside, axis, r), [LINES, "Line*", ""]),
        ("ball outside cone", slant, Sphere(outside, r), [LOOP, point, ""]),
        ("pipe outside cone", slant, Cylinder(outside, Y, r), [LOOP, point, ""]),
        ("pipe inside cone", slant, Cylinder(inside, Y, r), [LOOPS, EIGHT, LOOP]),
    ];
    about([2.0, 0.0, 0.0], rows).collect()
}

/// Surfaces a distance `d` from a common axis, radius or inscribed sphere.
pub fn alignments(d: f64, r: f64, angle: f64) -> Vec<Position> {
    let (aside, axis, center) = ([d, 0.0, 0.0], tilted(angle), [0.0, 0.0, 5.0]);
    let funnel = Cone(O, Z, 0.75);
    let rows = [
        ("equal radii", PIPE, Cylinder(O, axis, 2.0 + d), [LOOPS, CROSSED, LOOPS]),
        ("crossing axes", PIPE, Cylinder(aside, axis, 2.0), [LOOP, CROSSED, LOOP]),
        ("coaxial ball", BALL, Cylinder(aside, Z, r), [LOOPS, CIRCLES, LOOPS]),
        ("coaxial cone", CONE, Cylinder(aside, Z, r), [LOOPS, CIRCLES, LOOPS]),
        ("coaxial cones", CONE, Cone([d, 0.0, 3.0], Z, 1.0), [LOOPS, CIRCLES, LOOPS]),
        ("ball fills pipe", PIPE, Sphere(O, 2.0 + d), ["", "Circle*", CIRCLES]),
        ("ball shifts in pipe", PIPE, Sphere(aside, 2.0), [LOOP, "Circle*", LOOP]),
        ("pipe swells", PIPE, Cylinder(Z, Z, 2.0 + d), ["", "Shared", ""]),
        ("pipe shifts", PIPE, Cylinder(aside, Z, 2.0), [LINES, "Shared", LINES]),
        ("ball shifts", BALL, Sphere(aside, 2.0), ["Circle", "Shared", "Circle"]),
        ("plane shifts", Plane(Y, X), Plane(aside, X), ["", "Shared", ""]),
        ("ball fills cone", funnel, Sphere(center, 3.0 + d), ["", "Circle*", CIRCLES]),
        ("ball shifts in cone", funnel, Sphere([d, 0.0, 5.0], 3.0), [LOOP, "Circle*", LOOP]),
        ("inscribed sphere", funnel, Cylinder(center, X, 3.0 + d), [LOOPS, CROSSED, LOOPS]),
    ];
    about([2.0, 0.0, 0.0], rows).collect()
}

/// A cone's apex a distance `d` from another apex or surface.
pub fn apexes(d: f64, _: f64, _: f64) -> Vec<Position> {
    let (apex, near) = ([2.0 + d, 0.0, 0.0], [0.6 * d, 0.64 * d, 0.48 * d]);
    let on_surface = [
        ("apex on ball", BALL, Cone(apex, X, 1.5), [CIRCLES, "Circle Isolated", CIRCLES]),
        ("apex on pipe", PIPE, Cone(apex, [1., 0.2, 0.1], 0.3), [LOOPS, "Isolated Quartic", LOOPS]),
        ("apex as node", BALL, Cone(apex, [0.1, 0.2, 1.0], 0.5), [LOOPS, EIGHT, LOOPS]),
        ("apex as cusp", BALL, Cone(apex, [1.0, 0.0, 2.0], 0.5), [LOOPS, EIGHT, LOOP]),
        ("common ruling", PIPE, Cone(apex, [0., 1., 2.], 0.5), [ANY, "Cubic Line Singular", ANY]),
        (
            "tangent ruling",
            PIPE,
            Cone(apex, [1., 0., 2.], 0.5),
            [ANY, "Ellipse Line* Singular", ANY],
        ),
    ];
    let four = "Line Line Line Line Singular";
    let at_origin = [
        ("one apex, four lines", Cone(O, Z, 2.0), Cone(near, X, 2.0), [ANY, four, ANY]),
        (
            "one apex, two lines",
            CONE,
            Cone(near, tilted(0.5), 0.5),
            [ANY, "Line Line Singular", ANY],
        ),
        ("one apex, touching", CONE, Cone(near, X, 2.0), [ANY, "Line* Line* Singular", ANY]),
        ("one apex, no line", CONE, Cone(near, X, 0.3), [ANY, "Isolated", ANY]),
        ("cone shifts", CONE, Cone([d, 0.0, 0.0], Z, 0.5), [BRANCHES, "Shared", BRANCHES]),
        ("plane cuts apex", CONE, Plane(near, X), [BRANCHES, "Line Line Singular", BRANCHES]),
        ("plane meets apex", CONE, Plane(near, [0.3, 0.0, 1.0]), [ANY, "Isolated", ANY]),
        ("plane on cone", CONE, Plane(near, [1.0, 0.0, 0.5]), ["Parabola", "Line*", "Parabola"]),
    ];
    about([2.0, 0.0, 0.0], on_surface).chain(about(O, at_origin)).collect()
}

/// Directions an angle of about `d` from a special one.
pub fn angles(d: f64, r: f64, _: f64) -> Vec<Position> {
    let (lean, rim, behind) = ([0.0, d, 1.0], [2.0, 0.0, 0.0], [0.0, -3.0, 0.0]);
    let flush = 2f64.atan() - 0.5f64.atan();
    let rows = [
        ("parallel pipes", PIPE, Cylinder(rim, lean, r), [LOOP, LINES, LOOP]),
        ("parallel and tangent", PIPE, Cylinder([2. + r, 0., 0.], lean, r), [ANY, "Line*", ANY]),
        ("pipe leans", PIPE, Cylinder(O, lean, 2.0), [CROSSED, "Shared", CROSSED]),
        ("pipe leans in cone", CONE, Cylinder(Z, lean, 2.0), [LOOPS, CIRCLES, LOOPS]),
        ("plane along pipe", PIPE, Plane(X, [1.0, 0.0, d]), ["Ellipse", LINES, "Ellipse"]),
        ("plane across pipe", PIPE, Plane(Z, lean), [ANY, "Circle", ANY]),
        ("parallel planes", Plane(O, Z), Plane(Z, lean), ["Line", "", "Line"]),
        ("parabola", CONE, Plane(Z, [1.0, 0.0, 0.5 + d]), [BRANCHES, "Parabola", "Ellipse"]),
        ("equal slopes", CONE, Cone(X, Z, 0.5 + d), [ANY, BRANCHES, ANY]),
        ("parallel cones", CONE, Cone(X, lean, 0.5), [ANY, BRANCHES, ANY]),
        ("critical angle", CONE, Cone(behind, tilted(FRAC_PI_3 + d), 2.0), [ANY; 3]),
        ("parallel rulings", CONE, Cone([1.0, -3.0, 0.0], tilted(flush + d), 2.0), [ANY; 3]),
        ("pipe along ruling", CONE, Cylinder(rim, [0.0, 0.5 + d, 1.0], r), [ANY; 3]),
        ("ruling leans", PIPE, Cone(rim, [0., 1. + d, 2.], 0.5), [ANY, "Cubic Line Singular", ANY]),
    ];
    about(rim, rows).collect()
}
