//! The index of stations: which arc holds each of a row of equally spaced marks.

use crate::Result;
use crate::error::with_room;

/// The number of marks for each arc. With arcs of like lengths, few stretches then hold two joints.
const DENSITY: usize = 2;

#[derive(Clone, Debug)]
pub struct Marks {
    per_length: f64,
    /// The number of joints in the stretches before each mark.
    joints_before: Vec<u32>,
}

impl Marks {
    /// For the stations of a spline's start, its joints and its end.
    pub fn new(stations: &[f64]) -> Result<Self> {
        let arcs = stations.len() - 1;
        let (count, length) = (DENSITY * arcs, stations[arcs]);
        let per_length = if length > 0.0 { count as f64 / length } else { 0.0 };
        let mut marks = Self { per_length, joints_before: with_room(count + 2)? };
        for (before, &joint) in (0..).zip(&stations[1..arcs]) {
            marks.joints_before.resize(marks.stretch_of(joint) + 1, before);
        }
        marks.joints_before.resize(count + 2, arcs as u32 - 1);
        Ok(marks)
    }

    /// The last arc that starts at or before `station`, which is within the spline.
    #[inline(always)]
    pub fn arc_at(&self, stations: &[f64], station: f64) -> usize {
        let stretch = self.stretch_of(station);
        let [first, last] = [stretch, stretch + 1].map(|i| self.joints_before[i] as usize);
        if last - first > 1 {
            return first + stations[first + 1..=last].partition_point(|&joint| joint <= station);
        }
        std::hint::select_unpredictable(stations[last] <= station, last, first)
    }

    /// It never falls as the station rises, which is all that the search needs of its rounding.
    #[inline(always)]
    fn stretch_of(&self, station: f64) -> usize {
        (station * self.per_length) as u32 as usize
    }
}
