//! Offsets and similarity transforms.

use arcquad::{Arc, Point};
use nalgebra::Matrix2x3;

use crate::compare::{Marks, edited};
use crate::support::families::for_each_case;
use crate::support::real::{Xy, real, rounded};

#[test]
fn offsets_keep_their_distance() {
    for_each_case(421, 20, |case, dice, report| {
        let (marks, carrier) = (Marks::of(&case.exact), &case.exact.carrier);
        let curvature = rounded(&carrier.curvature());
        let mut distance = case.exact.chord * dice.signed_decades(-6.0, 2.0);
        if distance * curvature > 0.9 {
            distance = (1.0 - dice.decades(-4.0, 0.0)) / curvature;
        }
        report.set_input((case, distance));
        let factor = (1.0 - distance * curvature).max(1.0);
        let want = marks.map(factor, |p| p.step(&real(distance), &carrier.normal(p)));
        want.check("offset", case.arc.offset(distance), report);
    });
}

#[test]
fn similarities_move_every_point() {
    for_each_case(422, 12, |case, dice, report| {
        let (marks, arc) = (Marks::of(&case.exact), case.arc);
        let reach = marks.scale * dice.decades(-2.0, 3.0);
        let (pivot, direction) = (Point::from(dice.vector(reach)), dice.vector(3.0));
        let (angle, factor) = (dice.between(-7.0, 7.0), dice.decades(-3.0, 3.0));
        report.set_input((case, pivot, direction, angle, factor));
        let (center, axis) = (Xy::from(pivot), Xy::from(Point::from(direction)));

        let got = edited(arc, |arc| arc.translate(pivot.coords));
        marks.map(1.0, |p| p + &center).check("translate", got, report);
        let got = edited(arc, |arc| arc.rotate(pivot, angle));
        marks
            .map(1.0, |p| &center + &(p - &center).turned(&real(angle)))
            .check("rotate", got, report);
        let got = edited(arc, |arc| arc.scale(pivot, factor));
        marks
            .map(factor, |p| center.step(&real(factor), &(p - &center)))
            .check("scale", got, report);
        let got = edited(arc, |arc| arc.mirror(pivot, direction));
        let normal = axis.unit().left();
        let image = |p: &Xy| p.step(&(normal.dot(&(&center - p)) * real(2.0)), &normal);
        marks.map(1.0, image).check("mirror", got, report);

        let (x, y, side) = (direction.x, direction.y, dice.pick(&[-1.0, 1.0]));
        let matrix = Matrix2x3::new(x, -y * side, pivot.x, y, x * side, pivot.y);
        let got = edited(arc, |arc| arc.transform(matrix));
        let image = |p: &Xy| center.step(&p.0, &axis).step(&(&p.1 * real(side)), &axis.left());
        marks.map(direction.norm(), image).check("transform", got, report);
    });
}

#[test]
fn road_of_length_zero_can_be_shrunk_and_offset() {
    for start in [Point::origin(), Point::new(3.0, 4.0)] {
        let road = Arc::create_with_heading(start, 0.0, 0.125, 0.0).unwrap();
        let small = edited(road, |arc| arc.scale(start, 1e-3)).unwrap();
        assert_eq!((small.end(), small.length(), small.get_curvature()), (start, 0.0, 125.0));
        let beside = road.offset(6.0).unwrap();
        assert_eq!(
            (beside.end().y, beside.length(), beside.get_curvature()),
            (start.y + 6.0, 0.0, 0.5)
        );
    }
}

#[test]
fn an_end_that_was_rounded_on_the_map_is_still_met_after_a_move_to_the_origin() {
    for turn in 1..20 {
        let sweep = 0.1 * f64::from(turn);
        let mut arc = Arc::create_with_angles(Point::new(5e5, 5e6), 9.0, 0.0, sweep).unwrap();
        arc.translate([-5e5, -5e6].into()).unwrap();
        let spoke = Arc::create_segment(arc.end(), Point::origin()).unwrap();
        let hits = arc.intersect(&spoke, 0.0).unwrap();
        assert_eq!(hits.hits().iter().map(|hit| hit.point).collect::<Vec<_>>(), [arc.end()]);
    }
}
