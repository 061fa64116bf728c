//! Running a check, and telling of its faults.

use crate::Draw;
use std::collections::BTreeMap;
use std::panic::{catch_unwind, set_hook};
use std::sync::{LazyLock, Mutex};

static TRACING: LazyLock<bool> = LazyLock::new(|| std::env::var_os("TRACE").is_some());
static COUNTS: Mutex<BTreeMap<String, u64>> = Mutex::new(BTreeMap::new());
/// The name under which the input that has just failed is to be kept.
static WORTH_KEEPING: Mutex<Option<String>> = Mutex::new(None);

/// With `KEEP_GOING` set, faults are counted by source line and reported at each power of two.
static KEEP_GOING: LazyLock<bool> = LazyLock::new(|| {
    let keep_going = std::env::var_os("KEEP_GOING").is_some();
    if keep_going {
        set_hook(Box::new(|fault| {
            let line = fault.location().map_or(0, |place| place.line());
            let mut counts = COUNTS.lock().unwrap();
            let count = counts.entry(format!("{:?}", fault.location())).or_default();
            *count += 1;
            if count.is_power_of_two() {
                let name = format!("line-{line}-{count}");
                eprintln!("FAULT {name} {}", fault.to_string().replace('\n', " "));
                *WORTH_KEEPING.lock().unwrap() = Some(name);
            }
        }));
    }
    keep_going
});

/// Prints a call if `TRACE` is set.
pub fn trace(call: std::fmt::Arguments) {
    if *TRACING {
        eprintln!("  {call}");
    }
}

/// Runs the `check` of a target on one input.
pub fn run(target: &str, bytes: &[u8], check: fn(&mut Draw) -> Option<()>) {
    let attempt = || check(&mut Draw::new(bytes));
    if !*KEEP_GOING {
        attempt();
    } else if catch_unwind(attempt).is_err()
        && let Some(name) = WORTH_KEEPING.lock().unwrap().take()
    {
        std::fs::write(format!("artifacts/{target}/{name}"), bytes).expect("a folder for faults");
    }
}
