# Sets arcquad_crate_version and arcquad_crate_description from Cargo.toml, the one place that
# states them.

set(arcquad_manifest "${CMAKE_CURRENT_SOURCE_DIR}/Cargo.toml")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${arcquad_manifest}")
foreach(arcquad_key version description)
    file(STRINGS "${arcquad_manifest}" arcquad_line REGEX "^${arcquad_key} *=" LIMIT_COUNT 1)
    string(REGEX REPLACE "^[^\"]*\"(.*)\".*" "\\1" arcquad_crate_${arcquad_key} "${arcquad_line}")
endforeach()
# CMake has no place for a pre-release suffix.
string(REGEX MATCH "^[0-9.]+" arcquad_crate_version "${arcquad_crate_version}")
