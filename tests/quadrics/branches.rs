//! A special position is recognised only if that loses no branch.

use arcquad::{Point3, Quadric, Vector3};

use crate::contract::{assert_passes, structure};
use crate::limits::limited;
use crate::support::shapes::Shape::{Cone, Cylinder, Plane, Polynomial, Sphere};
use crate::support::shapes::{O, Shape, Z};

#[test]
fn a_plane_two_tolerances_from_a_ruling_cuts_a_parabola() {
    let (cone, plane) = (Cone(O, Z, 0.5), Plane([2e-4, 0.0, 0.0], [2.0, 0.0, -1.0]));
    let section = cone.build().intersect(&plane.build(), None, 1e-4).unwrap();
    // The plane x = z/2 + 2e-4 meets the opposite ruling x = -z/2 here.
    assert_passes(&section, [1e-4, 0.0, -2e-4], 1e-4);
}

#[test]
fn pipes_that_touch_inside_at_a_small_angle_cross_in_a_figure_of_eight() {
    let (inner, outer) = (0.001617274428802532, 0.001863512181027333);
    let axis = [0.005576601737362867, 0.0, 0.99998445063564];
    let pipes = [Cylinder(O, Z, inner), Cylinder([0.0, inner - outer, 0.0], axis, outer)];
    let [a, b] = pipes.map(Shape::build);
    assert_eq!(structure(&a.intersect(&b, None, 1e-7).unwrap()), "Quartic Singular");
}

#[test]
fn a_cone_that_all_but_touches_a_pipe_along_a_ruling_keeps_that_line() {
    let (apex, slope) = ([-2.0, 5.0, -1.0], 0.6534172779023522);
    let cone = Cone(apex, [-0.01397874694698743, 0.5384007109279206, -0.8425730052085112], slope);
    let ruling = [0.23308755454679314, 0.8647456028739265, -0.4448429320845786];
    let point = [-1.8252022019891505, 5.155072201804086, -0.6069597080087212];
    let pipe = Cylinder(point, ruling, 0.4572552122069149);
    let section = cone.build().intersect(&pipe.build(), None, 1e-12).unwrap();
    // Surfaces that touch stay within t of each other over the root of t times their radius.
    let far = Point3::from(apex) - Vector3::from(ruling) * 20.0;
    assert_passes(&section, far.into(), 4.0 * 1e-12f64.sqrt());
}

#[test]
fn a_dished_end_just_off_centre_keeps_the_half_of_its_curve_within_the_limit() {
    let shift = 8e-13f64;
    let dome = Sphere([shift, 0.0, -0.5 * shift], 1.0).build();
    let section = limited(Cylinder(O, Z, 1.0), 0.0, 6.0).intersect(&dome, None, 0.0).unwrap();
    assert_passes(&section, [1.0, 0.0, (2.0 * shift).sqrt()], shift);
}

#[test]
fn a_curve_that_touches_a_limit_from_outside_is_a_point() {
    let (pipe, plane) = (limited(Cylinder(O, Z, 2.0), 0.0, 1.0), Plane([0., 0., 3.], [1., 0., 1.]));
    let section = pipe.intersect(&plane.build(), None, 0.0).unwrap();
    assert_eq!(structure(&section), "Isolated");
    assert_passes(&section, [2.0, 0.0, 1.0], 8.0 * f64::EPSILON);
}

#[test]
fn an_apex_on_the_wall_of_an_almost_coaxial_pipe_is_found() {
    let axis = [0.9374264506487882, -0.1879583419681818, -0.2930926667601679];
    let point = [-1.035872764590038, -2.972772636953454, -1.4067124834638431];
    let along = [0.9374504225332296, -0.18802244298173418, -0.2929748559645513];
    let pipe = limited(Cylinder(point, along, 3.4480791096741985), 0.0, 76.2);
    let section = Cone(O, axis, 1.0395577242985377).build().intersect(&pipe, None, 1e-7).unwrap();
    assert_passes(&section, O, 1e-7);
}

#[test]
fn a_tolerance_does_not_swallow_a_loop_that_is_fifty_times_as_deep() {
    let trough = Polynomial(O, [1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0, 0.0]).build();
    let spindle = Quadric::ellipsoid(Point3::new(2.0, 0.0, 2.0), Vector3::new(0.3, 0.3, 2.0));
    let section = trough.intersect(&spindle.unwrap(), None, 1.5e-3).unwrap();
    // On z = x², the spindle has y² = 0.09 (1 − (z − 2)²/4) − (x − 2)².
    let y = (0.09 * (1.0 - 1.61 * 1.61 / 4.0) - 0.01f64).sqrt();
    assert_passes(&section, [1.9, y, 3.61], 1.5e-3);
}
