//! Hill-climbing on the error of one call.

use std::str::FromStr;
use std::time::Instant;

use crate::input::Input;
use crate::support::families::{Dice, case_count};

/// The steps for each call when no time is given.
const STEPS: usize = 40_000;

/// A call under test.
pub struct Search {
    pub name: &'static str,
    pub limit: f64,
    /// Draws the start of a climb.
    pub start: fn(&mut Dice) -> Input,
    /// The error by the fast reference.
    pub steer: fn(&Input) -> Option<f64>,
    /// The error by the 512-bit oracle.
    pub judge: fn(&Input) -> Option<f64>,
}

fn setting<T: FromStr>(name: &str) -> Option<T> {
    let text = std::env::var(name).ok()?;
    Some(text.parse().unwrap_or_else(|_| panic!("{name} cannot be {text:?}")))
}

impl Search {
    /// Climbs until the steps or the time are spent, and requires every summit within the limit.
    pub fn run(&self) {
        let seed = setting("ARCQUAD_CLIMB_SEED").unwrap_or(1);
        let (seconds, most) = (setting::<f64>("ARCQUAD_CLIMB_SECONDS"), case_count(STEPS));
        let (mut dice, began) = (Dice::new(seed), Instant::now());
        let (mut steps, mut climbs, mut worst) = (0, 0, (0.0, Input::default()));
        while seconds.map_or(steps < most, |seconds| began.elapsed().as_secs_f64() < seconds) {
            let summit = self.climb(&mut dice, &mut steps);
            if let Some((error, input)) = summit.and_then(|at| Some(((self.judge)(&at)?, at))) {
                climbs += 1;
                if error > worst.0 {
                    worst = (error, input);
                }
            }
        }
        let (Self { name, limit, .. }, (error, input)) = (self, worst);
        println!("\n{name}: worst {error:.2} of {limit}, {steps} steps, {climbs} climbs{input}");
        assert!(climbs > 0, "no summit was judged");
        assert!(error <= *limit, "{name} is over its limit with seed {seed}");
    }

    /// The summit above a fresh start, unless that start is outside the search.
    fn climb(&self, dice: &mut Dice, steps: &mut usize) -> Option<Input> {
        *steps += 1;
        let mut input = (self.start)(dice).snapped();
        let (mut error, mut stalled) = ((self.steer)(&input)?, 0);
        while stalled < self.patience(error) {
            let next = input.nudged(dice);
            match (self.steer)(&next) {
                Some(higher) if higher > error => {
                    // Creeping up by ever smaller gains counts as a stall.
                    stalled = if higher > 1.001 * error { 0 } else { stalled + 1 };
                    (input, error) = (next, higher);
                }
                _ => stalled += 1,
            }
            *steps += 1;
        }
        Some(input)
    }

    /// How many steps without a gain end a climb. The nearer the limit, the more it is worth.
    fn patience(&self, error: f64) -> u32 {
        (60.0 * 200f64.powf((error / self.limit).min(1.0))) as u32
    }
}
