# Sets arcquad_crate_version from Cargo.toml, the one place that states it.

set(arcquad_manifest "${CMAKE_CURRENT_SOURCE_DIR}/Cargo.toml")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${arcquad_manifest}")
file(STRINGS "${arcquad_manifest}" arcquad_version_line REGEX "^version *=" LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" arcquad_crate_version "${arcquad_version_line}")
