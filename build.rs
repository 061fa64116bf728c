//! Generates `arcquad.h` in `OUT_DIR`.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "header")]
    generate_header();
}

#[cfg(feature = "header")]
const VERSION_MACROS: &str = concat!(
    "\n/* The release of this header. aq_version() gives that of the library in use. */",
    concat!("\n#define AQ_VERSION_MAJOR ", env!("CARGO_PKG_VERSION_MAJOR")),
    concat!("\n#define AQ_VERSION_MINOR ", env!("CARGO_PKG_VERSION_MINOR")),
    concat!("\n#define AQ_VERSION_PATCH ", env!("CARGO_PKG_VERSION_PATCH")),
    concat!("\n#define AQ_VERSION_STRING \"", env!("CARGO_PKG_VERSION"), "\""),
);

#[cfg(feature = "header")]
fn generate_header() {
    println!("cargo::rerun-if-changed=cbindgen.toml");
    let config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is valid");
    let mut builder =
        cbindgen::Builder::new().with_config(config).with_after_include(VERSION_MACROS);
    // Only these are parsed, so that no other public constant or type leaks into the header.
    for source in ["src/error.rs", "src/ffi/mod.rs"] {
        builder = builder.with_src(source);
    }
    println!("cargo::rerun-if-changed=src/error.rs");
    println!("cargo::rerun-if-changed=src/ffi");
    let mut header = Vec::new();
    builder.generate().expect("the sources parse").write(&mut header);
    // cbindgen prefixes a variant with its enum's name, but a status is plain AQ_NULL_POINTER.
    let header = String::from_utf8_lossy(&header).replace("AQ_ERROR_", "AQ_");
    let folder = std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    std::fs::write(std::path::Path::new(&folder).join("arcquad.h"), header)
        .expect("OUT_DIR is writable");
}
