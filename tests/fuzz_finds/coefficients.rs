//! Finds on quadrics that are held as coefficients.

use crate::EPS;
use crate::quadrics::{passes, passes_within};
use arcquad::{Box3, Error, Point3, Quadric, Vector3};

#[test]
fn an_almost_flat_quadric_does_not_blur_a_sphere() {
    let floor = [0.0, 0.0, 0.0, 0.0, 0.0, 1e-100, 0.0, 0.0, 1.0, 0.3];
    let floor = Quadric::from_coefficients(floor).unwrap();
    let ball = Quadric::sphere(Point3::new(0.1, 0.1, 0.1), 0.1).unwrap();
    assert!(!floor.meets(&ball, None, 0.0).unwrap());
}

#[test]
fn a_needle_whose_curve_is_mostly_rounding_noise_has_its_true_length_or_none() {
    let (center, n) = (Point3::new(-0.1, 0.1, 0.1), 6.500000000000053);
    let semi_axes = [8.034939880108281e-9, 6.5, 27917287423.9];
    let mut needle = Quadric::ellipsoid(center, semi_axes.into()).unwrap();
    needle.rotate(center, [6.5; 3].into(), 6.5).unwrap();
    let k = [6.5, 6.5, 0.0999999999999991, -27917287423.9, n, n, n, n, n, n];
    let origin = Point3::new(1.6965791616796164e-53, -8.034939880108281e-9, n);
    let other = Quadric::from_coefficients_at(k, origin).unwrap();
    let section = match needle.intersect(&other, None, 0.0) {
        Ok(section) => section,
        Err(error) => return assert_eq!(error, Error::Undecided),
    };
    // Each loop runs out and back along one arc, so chords fall short only at its two tips.
    for curve in section.curves() {
        let Ok(points) = curve.sample(65) else { continue };
        let chords: f64 = points.windows(2).map(|step| (step[1] - step[0]).norm()).sum();
        assert!((1.0..1.05).contains(&(curve.length().unwrap() / chords)));
    }
}

#[test]
fn an_almost_flat_quadric_does_not_blur_a_pipe_or_a_cone() {
    for bend in [1e-9, 1e-13] {
        // z = 1 + bend (x² − y²) cuts both in a loop of radius 1, as a plane would.
        let saddle = [bend, -bend, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0, 1.0];
        let saddle = Quadric::from_coefficients(saddle).unwrap();
        let pipe = Quadric::cylinder(Point3::origin(), Vector3::z(), 1.0).unwrap();
        for other in [pipe, Quadric::cone(Point3::origin(), Vector3::z(), 1.0).unwrap()] {
            let section = saddle.intersect(&other, None, 0.0).unwrap();
            assert!(section.vertices().is_empty());
            let feet = section
                .curves()
                .iter()
                .map(|curve| curve.project_point(Point3::new(2.0, 0.0, 1.0)));
            let foot = feet.map(Result::unwrap).find(|foot| foot.coords.amax() < 2.0).unwrap();
            assert!((foot.z - 1.0 - bend * foot.x * foot.x).abs() <= 64.0 * EPS, "{foot}");
            assert!(other.value(foot).unwrap().abs() <= 64.0 * EPS, "{foot}");
        }
    }
}

#[test]
fn a_point_that_double_double_cannot_place_is_refused() {
    let axis = Vector3::new(257.00000000000523, 257.00000000000824, 4210689.000000135);
    let hair = Quadric::cylinder(Point3::new(7.205759403792864e16, 257.0, 257.0), axis, 3e-33);
    let semi_axes = Vector3::new(257.00000000000665, 7.205759403792896e16, 4398046511104.0625);
    let blade = Quadric::ellipsoid(Point3::new(1.0, 1.0, 257.0), semi_axes).unwrap();
    // The axis passes the ellipsoid at a distance of 7e16.
    let found = blade.intersect(&hair.unwrap(), None, 0.0);
    let count = found.map(|section| section.vertices().len() + section.curves().len());
    assert!(matches!(count, Ok(0) | Err(Error::Undecided)), "{count:?}");
}

#[test]
fn a_curve_stays_within_the_tolerance_of_a_flat_box() {
    let pipe =
        Quadric::cylinder(Point3::new(1.0, 1.0, 1.0), Vector3::repeat(1.0), 1.0000019).unwrap();
    let other = Quadric::from_coefficients([1.0, 0.0, 0.0, 0.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0]);
    let clip = Box3 { min: Point3::new(0.0, -4.0, 0.0), max: Point3::new(0.0, 1.0, 4.0) };
    for tolerance in [0.5, 1.0] {
        let section = pipe.intersect(&other.unwrap(), Some(clip), tolerance).unwrap();
        let samples = section.curves().iter().flat_map(|curve| curve.sample(9).unwrap());
        let points: Vec<_> = samples.chain(section.vertices().iter().map(|v| v.point)).collect();
        // The curve crosses the box at (0, -1, 0.37), which a tolerance of the pipe's radius can undo.
        assert!(!points.is_empty() || tolerance == 1.0);
        for p in points {
            assert!((clip.min - p).sup(&(p - clip.max)).max() <= tolerance, "{p}");
        }
    }
}

#[test]
fn a_slab_is_not_sought_along_its_middle() {
    // All but the planes y = ±1, of which each cuts the cone in a hyperbola.
    let slab = [5.0, 1e31, -1.0, 0.0, -8.9, -1.0, 8.9, 0.0, 1.0, -1e31];
    let slab = Quadric::from_coefficients(slab).unwrap();
    let cone = Quadric::cone(Point3::new(-5.0, 0.0, -2.0), Vector3::z(), 1.0).unwrap();
    assert!(passes(&slab.intersect(&cone, None, 0.0).unwrap(), [-5.0, 1.0, -1.0]));
}

#[test]
fn a_branch_that_comes_back_from_beyond_the_horizon_is_followed_on() {
    let r = 2f64.powi(84);
    let cone = Quadric::cone(Point3::new(r, 0.0, 0.0), Vector3::new(1.0, 0.0, 1.0), 1.0).unwrap();
    let k = [0.0, 0.0, -5.0, -r, 2.0, 0.0, 0.0, 3.0, 1.0, 0.0];
    let planes = Quadric::from_coefficients_at(k, Point3::new(1.0, -1.0, -r)).unwrap();
    // The plane y = 0 holds the cone's ruling along z.
    let section = cone.intersect(&planes, None, 0.0).unwrap();
    assert!(passes_within(&section, [r, 0.0, 0.4 * r], 1e-9 * r));
}

#[test]
fn a_ruling_within_one_rounding_of_the_parameter_is_not_left_out() {
    let apex = Point3::new(1.0000000000000062, 1.0000000000000124, 1.000000000000008);
    let axis = Vector3::new(1.0000000000000062, 0.0, 1.0000000000000018);
    let cone = Quadric::cone(apex, axis, 1.0000000000000018).unwrap();
    let k = [5.0, 0.0, -4398046511104.055, -3.0, -1.0, -2.2667359117774297e23, 0.0, 1.0, 0.0, 0.0];
    let planes = Quadric::from_coefficients_at(k, Point3::new(apex.x, 1.0, 2.000000000000006));
    // The plane y = 1 all but holds the cone's rulings along x and z.
    match cone.intersect(&planes.unwrap(), None, 0.0) {
        Ok(section) => {
            assert!(passes(&section, [0.39, 1.0, 1.0]) && passes(&section, [1.0, 1.0, 0.39]))
        }
        Err(error) => assert_eq!(error, Error::Undecided),
    }
}

#[test]
fn a_foot_is_exact_where_the_parameter_is_coarse() {
    let (one, y) = (1.0000000000000062, 1.0000000000000027);
    let apex = Point3::new(one, 1.0000000000000124, 1.000000000000008);
    let slope = 1.0000000000000018;
    let cone = Quadric::cone(apex, Vector3::new(one, 0.0, slope), slope).unwrap();
    let k = [0.25, 2.1, 0.0, 1.0, 1.0, 7.737125245533723e25, one, -y, -one, -slope];
    let planes = Quadric::from_coefficients_at(k, Point3::new(one, y, -one)).unwrap();
    // The plane y = 1 holds the cone's ruling along z.
    assert!(passes(&cone.intersect(&planes, None, 0.0).unwrap(), [1.0, 1.0, 0.0]));
}

#[test]
fn a_hyperbola_whose_vertex_is_beyond_the_horizon_still_passes_the_scene() {
    // At x = 1 this is y = 9e-16 z (z − y), which runs along the z axis.
    let saddle = [0.0, 0.0, -9e-16, 1.0, 0.0, 9e-16, 0.0, 0.0, 0.0, 0.0];
    let wall = Quadric::plane(Point3::new(1.0, 1.0, 0.0), Vector3::x()).unwrap();
    let section = Quadric::from_coefficients(saddle).unwrap().intersect(&wall, None, 0.0);
    assert!(passes(&section.unwrap(), [1.0, 0.0, 0.5]));
}

#[test]
fn planes_that_bend_only_by_noise_cut_a_pipe_in_a_whole_ellipse() {
    let r = 2f64.powi(92);
    let axis = Vector3::new(1.0, 17592186044416.0, 1.0);
    let pipe = Quadric::cylinder(Point3::new(0.015625, r, axis.y), axis, r).unwrap();
    let k = [17592186044416.113, 1.0, r, -1.0, 1.0, -r, r, 0.0, 0.0, 0.0];
    let planes = Quadric::from_coefficients_at(k, Point3::new(-r, 1.0, -1.0)).unwrap();
    // The plane y = z cuts the pipe in an ellipse.
    let section = pipe.intersect(&planes, None, 0.0).unwrap();
    assert!(passes_within(&section, [-0.8 * r, 0.6 * r, 0.6 * r], 1e-9 * r));
}

#[test]
fn planes_that_bend_only_by_noise_keep_both_rulings_of_a_cone() {
    let apex = Point3::new(0.9999999999999939, 0.999999999999997, 1.0000000000000098);
    let slope = 1.0000000000000036;
    let cone = Quadric::cone(apex, Vector3::new(apex.x, 0.0, slope), slope).unwrap();
    let k = [-apex.x, 0.0, slope, 1.0, apex.y, 7.7371252455336035e25, -3.7, -1.0, 0.0, 0.0];
    let planes = Quadric::from_coefficients_at(k, Point3::new(-3.7, 1.0000000000000002, 3.7));
    let section = cone.intersect(&planes.unwrap(), None, 0.0).unwrap();
    assert!(passes(&section, [-0.8, 1.0, 1.0]) && passes(&section, [1.0, 1.0, -0.8]));
}

#[test]
fn a_ruling_squeezed_out_of_the_parameter_is_found_or_refused() {
    let (r, tilt) = (2f64.powi(92), 2f64.powi(44));
    let pipe = Quadric::cylinder(Point3::new(0.015625, r, tilt), Vector3::new(1.0, -tilt, 1.0), r);
    let k = [17592186044416.113, -12.5, -tilt, 1.0, r, -r, r, 0.0, 0.0, 0.0];
    let planes = Quadric::from_coefficients_at(k, Point3::new(-r, r, 1.0)).unwrap();
    // The plane z = 0 holds the pipe's ruling x = -r.
    match pipe.unwrap().intersect(&planes, None, 0.0) {
        Ok(section) => assert!(passes_within(&section, [-r, 0.0, 0.0], 1e-9 * r)),
        Err(error) => assert_eq!(error, Error::Undecided),
    }
}

#[test]
fn a_noisy_curve_gives_the_foot_of_a_point_on_it() {
    let a = [
        0.0,
        0.0,
        0.0,
        0.0,
        5.0,
        671088640.0,
        175921860444160.0,
        5.4,
        724775731.2,
        9.727775195120272e16,
    ];
    let b = [0.0, 0.0, 0.0, 0.0, 0.0, 671088640.0, 2f64.powi(53), 2f64.powi(80), 5.4, 0.0];
    let a = Quadric::from_coefficients_at(a, Point3::new(5.0, 0.0, 0.0)).unwrap();
    let section = a.intersect(&Quadric::from_coefficients(b).unwrap(), None, 0.0).unwrap();
    assert!(passes(&section, [-547.9599999906992, 4.0826201438210845e-6, -0.002257525556857508]));
}

#[test]
fn a_far_foot_is_exact_where_the_parameter_runs_out() {
    let (big, e) = (4398046511103.986, 7.523163845262616e-37);
    let a = [e, 2.3283064365386963e-10, e, e, big, e, -2.1, e, big, e];
    let a =
        Quadric::from_coefficients_at(a, Point3::new(1.000000000000015, 0.9999999999999968, 2.1));
    let b = [0.0, 0.0, -0.1, 0.0, 0.0, e, 0.1, big, 4.0, 4398046511103.9253];
    let b = Quadric::from_coefficients_at(b, Point3::new(-e, 65535.99999999979, -5.0));
    // Far along x, the first is the plane z = 2.1 and the second y = 65535 − 0.1 x / big.
    let section = a.unwrap().intersect(&b.unwrap(), None, 0.0).unwrap();
    assert!(passes_within(&section, [big, 65534.9, 2.1], 64.0 * EPS * big));
}

#[test]
fn a_leftover_does_not_blur_a_scene_that_has_a_length_of_its_own() {
    let planes = [0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 8e-22, 0.0, 0.0, 0.0];
    let planes = Quadric::from_coefficients_at(planes, Point3::new(1.0, -3.0, 0.0)).unwrap();
    let wall = Quadric::from_coefficients([0.0, 0.0, 3e-21, 0.0, 0.0, 0.0, -3.0, 0.0, 0.0, 0.0]);
    let section = planes.intersect(&wall.unwrap(), None, 0.0).unwrap();
    // The planes y = -3 and y + z = -3 cross the wall x = 0.
    assert!(passes(&section, [0.0, -3.0, 1.0]) && passes(&section, [0.0, -4.0, 1.0]));
    assert!(section.vertices().iter().all(|vertex| vertex.point.x.abs() < 1e-9));
}

#[test]
fn a_curve_that_stands_still_has_a_unit_tangent_or_none() {
    let (far, long) = (2f64.powi(90), 2f64.powi(110));
    let center = Point3::new(1.0, 33.0, far);
    let blade = Quadric::ellipsoid(center, [long, 34603008.0, 6.103515625e-5].into()).unwrap();
    let apex = Point3::new(-0.00201416015625, -34603008.0, -far);
    let flat = Quadric::cone(apex, Vector3::new(-far / 2048.0, 1.0, far), 256.0 * far).unwrap();
    let section = blade.intersect(&flat, None, 0.0).unwrap();
    for tangent in section.curves().iter().map(|curve| curve.tangent_at(0.3)) {
        let is_unit = tangent.is_ok_and(|tangent| (tangent.norm() - 1.0).abs() <= 4.0 * EPS);
        assert!(is_unit || tangent == Err(Error::Undecided), "{tangent:?}");
    }
}

#[test]
fn a_branch_does_not_stop_where_its_next_stretch_is_mostly_beyond_the_horizon() {
    let k = [-4.1, -4.1, 0.25, 4.1, -4.1, 2.9, 1.9826383441679917e25, 4.1, 4.1, 4.1];
    let place = Point3::new(3.2, 1.0, 4.1);
    let mut wall = Quadric::from_coefficients_at(k, place).unwrap();
    wall.rotate(place, Vector3::repeat(4.1), 17196646.4).unwrap();
    let (xy, xz, yz) = (5.4763884168982035e17, 2.8712047303187253e23, 1.5053381856493439e29);
    let (x, y) = (3.5890059128984067e22, 3.7633454641233597e28);
    let k = [3.8, 1992298.5, 1044538195972.1, xy, xz, yz, x, y, 4.1, 4.1];
    let planes = Quadric::from_coefficients_at(k, Point3::new(4.1, 4.1, 0.0)).unwrap();
    let section = wall.intersect(&planes, None, 0.0).unwrap();
    assert!(passes_within(&section, [1053833.56295, 2.08998, 1285978.82934], 1e-4));
}

#[test]
fn a_needle_that_begins_infinitely_far_out_does_not_blur_the_scene() {
    // y² + 10 z² + 1 = -2e-55 x has no point before x = -5e54.
    let needle = Quadric::from_coefficients([0.0, 1.0, 10.0, 0.0, 0.0, 0.0, 2e-55, 0.0, 0.0, 1.0]);
    let cone = Quadric::cone(Point3::new(0.1, 0.0, 0.0), Vector3::repeat(1.0), 6.5).unwrap();
    assert_eq!(needle.unwrap().meets(&cone, None, 0.0), Ok(false));
}

#[test]
fn a_foot_is_exact_on_a_hyperbola_whose_centre_is_far_away() {
    let e = 2f64.powi(-38);
    let wall = Quadric::plane(Point3::new(e, e * e, e * e * e), Vector3::new(1.0, e, e * e));
    let k = [-e, e, -e, -1.0, -e, 0.0, 1.0, -1.0, -1.0 / e, e];
    let saddle = Quadric::from_coefficients_at(k, Point3::new(e.powi(4), e.powi(4), e * e));
    let section = wall.unwrap().intersect(&saddle.unwrap(), None, 0.0).unwrap();
    // There the saddle is the plane z = 3e², and L is 16 eps times its radius of 1 / e.
    assert!(passes_within(&section, [e, 0.0, 3.0 * e * e], 64.0 * EPS * 16.0 * EPS / e));
}

#[test]
fn a_line_that_glances_off_a_box_is_as_long_as_its_ends_are_apart() {
    let (m, n) = (1046528.9980468699, 1046528.998046875);
    let axis = Vector3::new(0.998046875, n, -0.9999999999999951);
    let cone = Quadric::cone(Point3::new(1.0, -1.0, -1.000000000000005), axis, m).unwrap();
    let (x, y, z) = (34292662206.999832, 1123701955198969.5, 3.238850372294129e32);
    let k = [m, 0.998046875, 1.0, n, -m, m, x, y, z, 6.955378212820355e41];
    let other = Quadric::from_coefficients_at(k, Point3::new(m, m, m)).unwrap();
    let min = Point3::new(-2.475880078570773e27, -1.0633823966279381e37, -8.71122859317607e40);
    let clip = Box3 { min, max: Point3::new(-6.0, 1.0000000000000027, 7.555786372591471e22) };
    let section = cone.intersect(&other, Some(clip), 0.0).unwrap();
    assert!(!section.curves().is_empty());
    for curve in section.curves() {
        let ends = curve.sample(2).unwrap();
        let excess = (ends[1] - ends[0]).norm() - curve.length().unwrap();
        assert!(excess <= 128.0 * 64.0 * EPS * -min.z, "{excess}");
    }
}

#[test]
fn a_subnormal_coefficient_keeps_its_last_bit_in_the_value() {
    let (k, side) = (f64::from_bits(11), 2f64.powi(100));
    let planes = Quadric::from_coefficients([0.0, 0.0, 0.0, k, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]);
    assert_eq!(planes.unwrap().value(Point3::new(side, side, 0.0)), Ok(k * side * side));
}

#[test]
fn a_plane_with_leftovers_cuts_a_pair_of_planes_with_leftovers() {
    let k = 7.7e-34;
    let wall = Quadric::plane(Point3::new(0.0, -12.0, -6.0), Vector3::new(2.78e-17, 1.0, k));
    let planes = Quadric::from_coefficients([k, k, -k, -1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]);
    let section = wall.unwrap().intersect(&planes.unwrap(), None, 0.0).unwrap();
    assert!(passes(&section, [0.0, -12.0, 0.0]) && passes(&section, [0.0, -12.0, 7.0]));
}

#[test]
fn a_sheet_that_begins_far_away_has_no_point_at_its_origin() {
    // 3z² = 3e-33 x − 2.5e-21 has no point before x = 8e11.
    let sheet = [0.0, 0.0, -3.0, 0.0, 0.0, 0.0, 3e-33, 0.0, 0.0, -2.5e-21];
    let hits = Quadric::from_coefficients(sheet).unwrap();
    let hits = hits.intersect_line(Point3::new(1e-4, 1e-4, 1e-4), Vector3::new(1.0, 1.0, 1.0));
    assert_eq!(hits.unwrap().count, 0);
}

#[test]
fn a_blade_ends_at_its_rim_on_a_flat_cone() {
    let (long, wide) = (70368744177665.0, 2199023255553.0);
    let center = Point3::new(1.0, 1.0, long - 1.5);
    let blade = Quadric::ellipsoid(center, Vector3::new(long, 1.0, wide)).unwrap();
    let flat = Quadric::cone(Point3::new(1.0, 1.0, long), Vector3::new(wide, 1.0, 0.0), long);
    let feet = |section: arcquad::Section| -> Result<Vec<_>, _> {
        section.curves().iter().map(|c| c.project_point(Point3::new(1.0, long, -5.0))).collect()
    };
    match blade.intersect(&flat.unwrap(), None, 0.0).and_then(feet) {
        Ok(feet) => assert!(feet.iter().all(|foot| (foot.z - center.z).abs() <= wide + 2.0)),
        Err(error) => assert_eq!(error, Error::Undecided),
    }
}

#[test]
fn a_slice_whose_centre_is_beyond_all_digits_keeps_its_near_line() {
    // On x = 0 this is y (3z + 1.35e28) = 0.
    let (e, tilt) = (3.009265538105056e-36, 2.2737367544323206e-13);
    let k = [-1.0, -e, 0.0, e, e, -3.0, 0.0, -1.3476555094338099e28, -e, -e * e];
    let saddle = Quadric::from_coefficients_at(k, Point3::new(0.0, 0.0, -3.0)).unwrap();
    let normal = Vector3::new(tilt, -0.25 * e * tilt, e * e);
    let plane = Quadric::plane(Point3::new(0.0, -3.0, e), normal).unwrap();
    assert!(passes(&saddle.intersect(&plane, None, e).unwrap(), [0.0; 3]));
}

#[test]
fn a_flat_surface_does_not_widen_a_box_without_size() {
    // On y = 0 this is z (e x − 5) + e x = 0, which passes the origin along the x axis.
    let e = 1.4426529090290212e-129;
    let flat = Quadric::from_coefficients([0.0, 0.0, 0.0, 3.8e-65, e, e, e, e, -5.0, 0.0]).unwrap();
    let plane = Quadric::plane(Point3::origin(), Vector3::new(0.0, -5.0, 0.0)).unwrap();
    let corner = Point3::new(e, e, e);
    let section = plane.intersect(&flat, Some(Box3 { min: corner, max: corner }), e).unwrap();
    let ends = section.curves().iter().map(|curve| curve.point_at(0.0).unwrap());
    let points: Vec<_> = ends.chain(section.vertices().iter().map(|v| v.point)).collect();
    assert!(!points.is_empty() && points.iter().all(|p| p.coords.amax() <= 128.0 * EPS));
}

#[test]
fn a_fit_that_ran_out_of_splits_gives_points_of_the_cone_or_none() {
    let k = [1.792602390958647e-308, 0.0, 0.0, 0.0, 1.0, 5.0, 1.000000000000008, 1.0, 0.0, 0.0];
    let (far, one) = (3.0948500982134493e26, 0.9999999999999996);
    let saddle =
        Quadric::from_coefficients_at(k, Point3::new(far, -0.4, 0.2000000000000035)).unwrap();
    let axis = Vector3::new(1.0, 1.0000000000000018, 1.0000000000000013);
    let cone = Quadric::cone(Point3::new(one, -0.4, one), axis, 1.0000000000000036);
    let section = cone.unwrap().intersect(&saddle, None, 0.0).unwrap();
    for p in section.curves().iter().flat_map(|curve| curve.point_at(0.3)) {
        let (height, radius) = (p.coords.dot(&axis).abs(), p.coords.cross(&axis).norm());
        assert!((radius / height - 1.0).abs() < 256.0 * EPS, "{p}");
    }
}

#[test]
fn a_corner_a_few_tolerances_wide_is_followed_or_refused() {
    // Two planes but for a gap of 8 t, at which a loop turns from y = 0 into z = 0.
    let radius = 4.835703278458517e24;
    let k = [0.0, 0.0, 0.0, 3.0, -2.0, radius, radius / 16.0, 3.0, 2.0816681711721685e-17, 3.0];
    let saddle = Quadric::from_coefficients_at(k, Point3::new(3.0, 3.0, 3.0)).unwrap();
    let sphere = Quadric::sphere(Point3::new(3.0, 1.0, 0.0), radius).unwrap();
    let section = sphere.intersect(&saddle, None, 0.0).unwrap();
    match section.curves()[0].point_at(1.1444091796875e-5) {
        Ok(p) => assert!(p.y.abs().min(p.z.abs()) <= 64.0 * EPS * radius, "{p}"),
        Err(error) => assert_eq!(error, Error::Undecided),
    }
}

#[test]
fn a_line_that_settling_has_moved_all_along_is_not_returned() {
    let (a, b, c) = (2.61012178719941e-54, 7.174648137343064e-43, 3.3881317890172014e-21);
    #[rustfmt::skip]
    let k = [
        1.2924697071141057e-26, a, 9.495567745759799e-66, 7.703719777548943e-34,
        8.077935669463161e-28, a, 3.0814879110195774e-33, a, 6.525304467998525e-55,
        8.043058733543795e-87,
    ];
    let first = Quadric::from_coefficients_at(k, Point3::new(8.470329472543003e-22, b, b)).unwrap();
    let k = [-3.5, b, c, 0.0, -3.5, -1.2732925824820995e-11, c, 0.0, 0.0, 0.0];
    let origin = Point3::new(1.88079096131566e-37, 5.147557589468029e-85, 3.814697265625e-6);
    let second = Quadric::from_coefficients_at(k, origin).unwrap();
    let section = first.intersect(&second, None, 0.0).unwrap();
    for p in section.curves().iter().flat_map(|curve| curve.point_at(0.3)) {
        // Near x = 0, where it is thin, the first surface changes its sign within a few t.
        let step = Vector3::x() * (1024.0 * EPS * p.coords.amax());
        let crosses = |s: &Quadric| s.value(p + step).unwrap() * s.value(p - step).unwrap() <= 0.0;
        assert!(p.x.abs() > 1e-12 || crosses(&first), "{p}");
    }
}
