//! Real data, from the folder that `ARCQUAD_ARC_DATA` names.

use std::path::Path;

/// The last `N` columns of every CSV file in `folder`, without the headings.
pub fn rows<const N: usize>(folder: &str) -> Vec<[f64; N]> {
    let root = std::env::var_os("ARCQUAD_ARC_DATA").expect("ARCQUAD_ARC_DATA names a folder");
    let folder = Path::new(&root).join(folder);
    let mut rows = Vec::new();
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "csv") {
            for line in std::fs::read_to_string(path).unwrap().lines().skip(1) {
                let cells: Vec<_> = line.split(',').collect();
                rows.push(cells.last_chunk::<N>().unwrap().map(|cell| cell.parse().unwrap()));
            }
        }
    }
    assert!(!rows.is_empty(), "no rows in {}", folder.display());
    rows
}
